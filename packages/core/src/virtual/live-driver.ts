import { type RealTimer, setRealRef } from '../runtime/natives.ts'
import { type Driver, type Schedule, UNREFED_RUN } from './schedule.ts'
import type { Timeline } from './timeline.ts'
import type { Timer } from './timer.ts'
import type { TimerQueue } from './timer-queue.ts'

/** A zero delay takes up some of the line, or a loop of them would hold back every other timer. */
const LEAST_WAIT_MS = 0.5

/** How much real lateness an interval makes up on a fast clock. Beyond it ticks are lost, as a blocked host's are. */
const CATCH_UP_MS = 250

/** What the driver reports to, and asks of, its clock. */
export interface LiveClock {
  readonly schedule: Schedule
  readonly timeline: Timeline
  /** The turn of the event loop in which `timer` fired by itself is over. */
  turnEnded(armed: Timer | undefined): void
  turnBegan(): void
}

/**
 * Fires each timer once its delay has really passed.
 *
 * Under a frozen clock, monotonic time does not say how long a timer has waited, so timers also stand on a line of
 * their own. A timer joins that line when the turn of the event loop that made it is over: behind the timer that fired
 * in that turn, or else wherever real time has got to. So the order of a program without I/O never depends on the
 * machine's speed, while a time-out set late in a long wait for I/O still gets its whole delay.
 */
export class LiveDriver implements Driver {
  private readonly clock: LiveClock
  /** Set at the first look, which starts the wait of every timer up to `ticket` from what is left of it. */
  private start: { readonly ticket: number; readonly realLeadMs: number } | undefined
  /** Undefined until a later timer joins: up to then the schedule's own queue is the line. */
  private line: TimerQueue<Timer> | undefined
  private joining: Timer[] = []
  private lastArmed: Timer | undefined
  private positionMs = 0
  private positionRealMs = 0
  private inTurn = false
  private lookBooked = false
  private lastSeenTicket = 0
  private unrefedRun = 0
  private alarm: RealTimer | undefined
  private stopped = false

  constructor(clock: LiveClock) {
    this.clock = clock
  }

  changed(armed?: Timer): void {
    const { schedule } = this.clock
    if (this.start) {
      if (armed) this.joining.push(armed)
      this.line?.tidy(schedule.size)
      if (this.joining.length > 2 * schedule.size + 32) this.joining = this.stillJoining()
    }
    if (this.inTurn && armed && armed.kind !== 'setInterval') this.lastArmed = armed
    if (this.lookBooked) return
    this.lookBooked = true
    schedule.runtime.nextTask(this.look)
  }

  stop(): void {
    this.stopped = true
    this.line = this.lastArmed = undefined
    this.joining = []
    this.clock.schedule.runtime.clearTimeout(this.alarm)
  }

  private readonly look = (): void => {
    this.lookBooked = false
    if (this.stopped) return
    const { schedule, timeline } = this.clock
    const { runtime } = schedule
    runtime.clearTimeout(this.alarm)
    const realMs = runtime.realMonotonicMs()
    const queue = timeline.speed > 0 ? schedule.queue : this.updateLine(realMs)
    if (this.inTurn) this.clock.turnEnded(this.lastArmed)
    this.inTurn = false
    this.lastArmed = undefined
    const { lastSeenTicket } = this
    this.lastSeenTicket = schedule.lastTicket

    const timer = queue.first()
    if (!timer) return
    const waitMs = timeline.speed > 0 ? (timer.dueMs - timeline.nowMs()) / timeline.speed : this.waitMs(timer, realMs)
    if (waitMs > 0 || this.unrefedRun >= UNREFED_RUN) {
      this.unrefedRun = 0
      this.alarm = runtime.setTimeout(this.ring, Math.max(0, Math.ceil(waitMs)))
      setRealRef(this.alarm, schedule.refedCount > 0)
    } else if (timer.ticket > lastSeenTicket) {
      // As in Node, the immediates of the turn that made a timer run before it.
      this.changed()
    } else {
      this.unrefedRun = schedule.refedCount > 0 ? 0 : this.unrefedRun + 1
      this.positionMs = Math.max(this.positionMs, queue.firstKey())
      this.fire(timer)
    }
  }

  private readonly ring = (): void => {
    if (!this.lookBooked) this.look()
  }

  private waitMs(timer: Timer, realMs: number): number {
    const { ticket = 0, realLeadMs = 0 } = this.start ?? {}
    return (timer.ticket <= ticket ? timer.dueMs + realLeadMs : (timer.earliestRealMs ?? realMs)) - realMs
  }

  private stillJoining(): Timer[] {
    return [...new Set(this.joining)].filter((timer) => timer.ticket !== 0).sort((a, b) => a.ticket - b.ticket)
  }

  private updateLine(realMs: number): TimerQueue<Timer> {
    const { schedule, timeline } = this.clock
    if (!this.start) {
      this.positionMs = timeline.nowMs()
      this.start = { ticket: schedule.lastTicket, realLeadMs: Math.floor(realMs) - this.positionMs }
    } else {
      if (this.joining.length > 0) this.line ??= schedule.queue.copyUpTo(this.start.ticket)
      const firstMs = (this.line ?? schedule.queue).firstKey()
      const reachedMs = Math.min(this.positionMs + realMs - this.positionRealMs, firstMs)
      if (!this.inTurn) this.positionMs = Math.max(this.positionMs, reachedMs)
    }
    this.positionRealMs = realMs
    for (const timer of this.joining.length > 0 ? this.stillJoining() : []) {
      const delayMs = Math.max(timer.dueMs - timeline.nowMs(), LEAST_WAIT_MS)
      // Whole milliseconds, as hosts count them.
      timer.earliestRealMs = Math.floor(realMs) + Math.ceil(delayMs)
      this.line?.add(timer, this.positionMs + delayMs)
    }
    this.joining = []
    return this.line ?? schedule.queue
  }

  private fire(timer: Timer): void {
    const { schedule, timeline } = this.clock
    this.inTurn = true
    this.clock.turnBegan()
    const { dueMs } = timer
    timeline.passMonotonicTo(dueMs)
    try {
      schedule.fire(timer)
    } catch (error) {
      timer.report(error)
    }
    // Speed multiplies the host's lateness, which would cost an interval most of its ticks.
    if (timeline.speed > 1 && timer.kind === 'setInterval' && timer.ticket !== 0 && !this.stopped) {
      const earliestMs = timeline.nowMs() - CATCH_UP_MS * (timeline.speed - 1)
      schedule.reschedule(timer, Math.max(dueMs + (timer.delayMs || 1), earliestMs))
    }
    schedule.queue.tidy(schedule.size)
    if (!this.stopped) this.changed()
  }
}
