import { type RealTimer, setRealRef } from '../../runtime/natives.ts'
import type { Timer } from '../timers/timer.ts'
import { type ClockParts, type Driver, UNREFED_RUN } from './driver.ts'
import { IdleTime } from './idle-time.ts'
import { LiveOrder, LONGEST_HOLD_UP_MS } from './live-order.ts'

/** How much real lateness an interval makes up on a fast clock. Beyond it ticks are lost, as a blocked runtime's are. */
const CATCH_UP_MS = 250

/**
 * Fires timers as real time passes. After each turn of the event loop that changed the schedule, it looks at the next
 * timer, and fires it or sets an alarm for another look.
 *
 * On a running clock that timer waits for its due time. On a frozen one it waits for its delay to really pass; or, if
 * an advance has brought it nearer, for the program to be idle for what is left.
 */
export class LiveDriver implements Driver {
  private readonly clock: ClockParts
  private readonly onFiring: (timer: Timer) => void
  private readonly order: LiveOrder
  private idleTime: IdleTime | undefined
  private lookBooked = false
  private lastSeenTicket = 0
  private unrefedRun = 0
  private alarm: RealTimer | undefined
  private stopped = false

  constructor(clock: ClockParts, onFiring: (timer: Timer) => void) {
    this.clock = clock
    this.onFiring = onFiring
    this.order = new LiveOrder(clock)
  }

  changed(armed?: Timer): void {
    if (armed) this.order.noteArmed(armed)
    if (this.lookBooked) return
    this.lookBooked = true
    this.clock.schedule.runtime.nextTask(() => this.look(false))
  }

  stop(): void {
    this.stopped = true
    if (this.alarm !== undefined) this.clock.schedule.runtime.clearTimeout(this.alarm)
  }

  private look(isSettled: boolean): void {
    this.lookBooked = false
    if (this.stopped) return
    const { order, lastSeenTicket } = this
    const { schedule, now, settings } = this.clock
    const { runtime } = schedule
    runtime.clearTimeout(this.alarm)
    const realMs = runtime.realMonotonicMs()
    order.endTurn(realMs)
    this.lastSeenTicket = schedule.lastOrder

    const first = schedule.queue.first()
    if (!first) return
    const timer = now.speed > 0 ? first : order.next(first)
    const leftMs = schedule.dueInMs(timer)
    const isNew = timer.order > lastSeenTicket
    if (now.speed > 0) this.fireAfter(leftMs / now.speed, timer, isNew)
    else if (schedule.broughtNearerMs(timer) === 0) {
      const waitMs = order.dueRealMs(timer) - realMs
      const overdue = waitMs > 0 ? order.overdue(realMs) : undefined
      if (overdue) this.fire(overdue)
      else this.fireAfter(Math.min(waitMs, LONGEST_HOLD_UP_MS), timer, isNew)
    } else if (leftMs === 0) this.fireAfter(0, timer, isNew)
    else if (isSettled) {
      this.idleTime ??= new IdleTime(runtime, settings.ioWaitMs)
      this.fireAfter(this.idleTime.waitMs(leftMs), timer, isNew)
    } else {
      this.lookBooked = true
      runtime.settler.whenSettled(() => this.look(true))
    }
  }

  /** Fires the timer if there is no more to wait. Otherwise looks again after `waitMs`. */
  private fireAfter(waitMs: number, timer: Timer, isNew: boolean): void {
    const { schedule } = this.clock
    if (waitMs > 0 || this.unrefedRun >= UNREFED_RUN) {
      this.unrefedRun = 0
      this.alarm = schedule.runtime.setTimeout(
        () => this.lookBooked || this.look(false),
        Math.max(0, Math.ceil(waitMs)),
      )
      setRealRef(this.alarm, schedule.refedCount > 0)
    } else if (isNew) {
      // As in Node, the immediates of the turn that made a timer run before it.
      this.changed()
    } else this.fire(timer)
  }

  private fire(timer: Timer): void {
    const { schedule, now } = this.clock
    const { dueMs } = timer
    this.unrefedRun = schedule.refedCount > 0 ? 0 : this.unrefedRun + 1
    this.order.noteFiring(timer)
    this.onFiring(timer)
    if (dueMs > now.elapsedMs()) this.idleTime?.restart()
    now.waitUntil(dueMs)
    try {
      schedule.fire(timer)
    } catch (error) {
      timer.report(error)
    }
    if (this.stopped) return
    // Speed multiplies the runtime's lateness, which would cost an interval most of its ticks.
    if (now.speed > 1 && timer.kind === 'setInterval' && timer.order !== 0) {
      const earliestMs = now.elapsedMs() - CATCH_UP_MS * (now.speed - 1)
      schedule.reschedule(timer, Math.max(dueMs + (timer.delayMs || 1), earliestMs))
    }
    schedule.queue.tidy(schedule.size)
    this.changed()
  }
}
