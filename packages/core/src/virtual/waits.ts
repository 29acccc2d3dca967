import type { Schedule } from './schedule.ts'
import type { Timeline } from './timeline.ts'
import type { Callback, Timer, TimerKind } from './timer.ts'

/**
 * The part that a timer plays in a library's own waiting, as in Testing Library's `waitFor`.
 * - `deadline`: the wait gives up when it fires. Until it does, or is cleared, time passes even in `manual` mode.
 * - `poll`: the wait looks again when it fires.
 * - `pause`: the library sleeps on it. Time passes as for a `deadline`.
 * - `task`: it stands in for `setImmediate`, so it is not time and runs by itself. It must never be cleared.
 */
export type WaitRole = 'deadline' | 'poll' | 'pause' | 'task'

/** A call that asked for a timer. */
export interface TimerCall {
  /** The file of the calling code. */
  readonly file: string
  readonly kind: TimerKind
  readonly callback: Callback
  readonly delayMs: number
}

/** Picks out the timers with which libraries wait. */
export interface WaitFinder {
  /** Whether such a library may be in use. Every timer's caller is then looked up, which costs some microseconds. */
  isLikely(): boolean
  roleOf(call: TimerCall): WaitRole | undefined
}

/** The waits that libraries have under way on one clock. */
export class Waits {
  private readonly schedule: Schedule
  private readonly timeline: Timeline
  private readonly patienceMs: number
  private readonly onChange: () => void
  private readonly open = new Set<Timer>()
  /** The real time until which each deadline is held off. */
  private readonly deadlines = new Map<Timer, number>()
  private readonly polls = new WeakSet<Timer>()

  constructor(schedule: Schedule, timeline: Timeline, patienceMs: number, onChange: () => void) {
    this.schedule = schedule
    this.timeline = timeline
    this.patienceMs = patienceMs
    this.onChange = onChange
  }

  get underWay(): boolean {
    return this.open.size > 0
  }

  /** Starts a timer that has a role. */
  start(timer: Timer, role: WaitRole): void {
    const { runtime } = this.schedule
    if (role === 'task') {
      runtime.nextTask(() => timer.runUnwatched())
      return
    }
    this.schedule.arm(timer)
    if (role === 'poll') {
      this.polls.add(timer)
      return
    }
    this.open.add(timer)
    if (role === 'deadline') {
      this.deadlines.set(timer, runtime.realMonotonicMs() + Math.min(timer.delayMs, this.patienceMs))
    }
    timer.onLeave = () => {
      this.open.delete(timer)
      this.deadlines.delete(timer)
      this.onChange()
    }
    this.onChange()
  }

  /**
   * The real time before which the clock should not jump to `next`, having stood still since `sinceRealMs`.
   *
   * When the program has no timer before a wait's deadline, only real work can end the wait, and some of that cannot be
   * seen: a dynamic import, a worker's message. So the polls that are left share out the real time that is left.
   */
  notBeforeRealMs(next: Timer, sinceRealMs: number): number {
    if (!this.isOwn(next) || this.deadlines.size === 0) return 0
    const [{ dueMs }, endRealMs] = [...this.deadlines].reduce((a, b) => (b[0].dueMs < a[0].dueMs ? b : a))
    const programActsFirst = this.schedule.queue.unordered().some((timer) => timer.dueMs < dueMs && !this.isOwn(timer))
    if (programActsFirst) return 0
    const nowMs = this.timeline.nowMs()
    return sinceRealMs + ((endRealMs - sinceRealMs) * (next.dueMs - nowMs)) / (dueMs - nowMs)
  }

  private isOwn(timer: Timer): boolean {
    return this.polls.has(timer) || this.deadlines.has(timer)
  }
}
