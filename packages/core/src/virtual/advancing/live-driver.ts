import { MAX_DELAY_MS, type RealTimer, setRealRef } from '../../runtime/natives.ts'
import type { Timer } from '../timers/timer.ts'
import { type ClockParts, type Driver, UNREFED_RUN } from './driver.ts'
import { HORIZON_MS, LiveOrder } from './live-order.ts'

/** How much real lateness an interval makes up on a fast clock. Beyond it ticks are lost, as a blocked runtime's are. */
const CATCH_UP_MS = 250

/** Fires timers as real time passes. One real timer, the alarm, stands for them all. */
export class LiveDriver implements Driver {
  private readonly clock: ClockParts
  private readonly onFiring: (timer: Timer) => void
  /** Undefined while the clock runs, since its timers are then due as real time passes. */
  private frozenOrder: LiveOrder | undefined = undefined
  private alarm: RealTimer | undefined = undefined
  private alarmRealMs = Number.POSITIVE_INFINITY
  private looksBooked = 0
  private firing: { readonly timer: Timer; readonly realMs: number } | undefined = undefined
  /** Timers up to this one have seen the immediates of the turn that set them. */
  private settledOrder = 0
  private unrefedRun = 0
  private stopped = false

  constructor(clock: ClockParts, onFiring: (timer: Timer) => void) {
    this.clock = clock
    this.onFiring = onFiring
    this.bookLook()
  }

  changed(armed?: Timer): void {
    const { schedule, now } = this.clock
    const { firing } = this
    if (armed) {
      // As in Node, an interval waits from the start of its last tick, and no delay is under 1 ms.
      const fromMs = armed === firing?.timer ? firing.realMs : schedule.runtime.realMonotonicMs()
      const waitMs =
        now.speed > 0 ? armed.delayMs / now.speed : Math.max(armed.delayMs, schedule.runtime.process ? 1 : 0)
      // A whole number takes no memory of its own.
      armed.realDueMs = waitMs > HORIZON_MS ? Math.ceil(fromMs + waitMs) : fromMs + waitMs
      this.frozenOrder?.add(armed)
      if (!firing && armed.realDueMs < this.alarmRealMs) this.lookIn(waitMs, fromMs)
    }
    setRealRef(this.alarm, schedule.refedCount > 0)
  }

  makeWay(dueMs: number): void {
    const realMs = this.clock.schedule.runtime.realMonotonicMs()
    this.next(realMs)
    this.frozenOrder?.makeWay(dueMs, realMs, false)
  }

  stop(): void {
    this.stopped = true
    if (this.alarm !== undefined) this.clock.schedule.runtime.clearTimeout(this.alarm)
  }

  /** A task of its own for each look lets promises settle between two timers. */
  private bookLook(settledOrder: number = 0): void {
    this.looksBooked++
    this.clock.schedule.runtime.nextTask(() => {
      this.looksBooked--
      this.settledOrder = Math.max(this.settledOrder, settledOrder)
      this.look(0)
    })
  }

  private lookIn(waitMs: number, realMs: number): void {
    const { runtime, refedCount } = this.clock.schedule
    const delayMs = Math.round(waitMs)
    if (this.looksBooked > 0) return
    if (delayMs <= 0) {
      this.bookLook()
      return
    }
    runtime.clearTimeout(this.alarm)
    const dueRealMs = realMs + waitMs
    this.alarmRealMs = dueRealMs
    this.alarm = runtime.setTimeout(() => {
      this.alarmRealMs = Number.POSITIVE_INFINITY
      this.unrefedRun = 0
      // Runtimes count whole milliseconds. To wait on for the fraction would make each timer of a chain later.
      this.look(delayMs >= waitMs && waitMs <= MAX_DELAY_MS ? dueRealMs : 0)
    }, delayMs)
    setRealRef(this.alarm, refedCount > 0)
  }

  /** The timer to fire now, or how long to wait. */
  private next(realMs: number): Timer | number {
    const { schedule, now } = this.clock
    const first = schedule.queue.first()
    if (!first || now.speed > 0) this.frozenOrder = undefined
    if (!first) return MAX_DELAY_MS
    if (now.speed > 0) return schedule.dueInMs(first) / now.speed || first
    this.frozenOrder ??= new LiveOrder(this.clock)
    return this.frozenOrder.next(realMs)
  }

  private look(leastRealMs: number): void {
    if (this.stopped) return
    const { schedule, now } = this.clock
    const { runtime } = schedule
    const realMs = Math.max(runtime.realMonotonicMs(), leastRealMs)
    const next = this.next(realMs)
    if (typeof next === 'number') this.lookIn(next, realMs)
    else if (this.unrefedRun >= UNREFED_RUN) this.lookIn(1, realMs)
    else if (next.delayMs <= 1 && next.order > this.settledOrder) {
      // As in Node, the immediates of the turn that made it run first.
      this.bookLook(schedule.lastOrder)
    } else {
      // Timers that are due together fire in one trip round the event loop, however long other work makes that.
      const dueCount = this.frozenOrder?.countDue(realMs) ?? schedule.queue.countUpTo(now.elapsedMs())
      while (this.looksBooked < dueCount - 1) this.bookLook()
      this.fire(next, realMs)
      if (this.stopped || this.looksBooked > 0) return
      const afterMs = runtime.realMonotonicMs()
      const after = this.next(afterMs)
      this.lookIn(typeof after === 'number' ? after : 0, afterMs)
    }
  }

  private fire(timer: Timer, realMs: number): void {
    const { schedule, now } = this.clock
    const { dueMs } = timer
    this.unrefedRun = schedule.refedCount > 0 ? 0 : this.unrefedRun + 1
    this.frozenOrder?.makeWayFor(timer, realMs)
    this.onFiring(timer)
    this.firing = { timer, realMs }
    schedule.fireByItself(timer)
    this.firing = undefined
    if (this.stopped) return
    // Speed multiplies the runtime's lateness, which would cost an interval most of its ticks.
    if (now.speed > 1 && timer.kind === 'setInterval' && timer.isWaiting) {
      const earliestMs = now.elapsedMs() - CATCH_UP_MS * (now.speed - 1)
      schedule.reschedule(timer, Math.max(dueMs + (timer.delayMs || 1), earliestMs))
    }
    schedule.queue.tidy(schedule.size)
  }
}
