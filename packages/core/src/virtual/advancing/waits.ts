import type { Callback, Timer, TimerKind } from '../timers/timer.ts'
import type { ClockParts } from './driver.ts'

/**
 * The part that a timer plays in a library's own waiting, as in Testing Library's `waitFor`.
 * - `deadline`: the wait gives up when it fires. Until it does, or is cleared, time passes even in `manual` mode.
 * - `poll`: the wait looks again when it fires.
 * - `pause`: the library sleeps on it. Time passes as for a `deadline`.
 * - `task`: it stands in for `setImmediate`, so it is not time and runs by itself. It must never be cleared.
 * - `flush`: the `pause` that ends a wait. If that was over at once, it lets no task in, as under Jest's fake timers.
 */
export type WaitRole = 'deadline' | 'poll' | 'pause' | 'task' | 'flush'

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
  /** @deprecated `roleOf` is asked about every timer. */
  isLikely?(): boolean
  roleOf(call: TimerCall): WaitRole | undefined
}

/** Whoever moves the clock. */
export interface WaitsOwner {
  /** A wait began or ended. */
  onChange(): void
  /** Whether timers are firing as real time passes. */
  isLive(): boolean
  /** Fires the timers that are due now, if nothing else would. */
  flush(): void
}

/** The waits that libraries have under way on one clock. */
export class Waits {
  private readonly clock: ClockParts
  private readonly owner: WaitsOwner
  private readonly open = new Set<Timer>()
  /** The real time until which each deadline is held off. */
  private readonly deadlines = new Map<Timer, number>()
  private readonly roles = new WeakMap<Timer, WaitRole>()
  /** Whether the last wait ended before any promise job had run. */
  private wasOverAtOnce = false

  constructor(clock: ClockParts, owner: WaitsOwner) {
    this.clock = clock
    this.owner = owner
  }

  get underWay(): boolean {
    return this.open.size > 0
  }

  /** Whether a timer has a role. */
  includes(timer: Timer): boolean {
    return this.roles.has(timer)
  }

  /** Starts a timer that has a role. */
  start(timer: Timer, role: WaitRole): void {
    const { schedule, settings } = this.clock
    if (role === 'task') {
      this.startTask(timer)
      return
    }
    this.roles.set(timer, role)
    schedule.arm(timer)
    if (role === 'poll' || schedule.leftovers) return
    let isAtOnce = true
    this.open.add(timer)
    if (role === 'deadline') {
      this.deadlines.set(timer, schedule.runtime.realMonotonicMs() + Math.min(timer.delayMs, settings.ioWaitMs))
    }
    timer.onLeave = () => {
      this.open.delete(timer)
      this.wasOverAtOnce = this.deadlines.delete(timer) && isAtOnce
      this.owner.onChange()
    }
    this.owner.onChange()
    const flushes = role === 'flush' && this.wasOverAtOnce
    Promise.resolve()
      .then(() => {
        isAtOnce = false
        if (flushes && timer.isWaiting) this.owner.flush()
      })
      .catch((error) => timer.report(error))
  }

  /**
   * The real time before which the clock should not jump to `next`, having stood still since `sinceRealMs`.
   *
   * When the program has no timer before a wait's deadline, only real work can end the wait, and some of that cannot be
   * seen: a dynamic import, a worker's message. So the polls that are left share out the real time that is left.
   */
  notBeforeRealMs(next: Timer, sinceRealMs: number): number {
    if (!this.isLooking(next) || this.deadlines.size === 0) return 0
    const [{ dueMs }, endRealMs] = [...this.deadlines].reduce((a, b) => (b[0].dueMs < a[0].dueMs ? b : a))
    const programActsFirst = this.clock.schedule.queue
      .unordered()
      .some((timer) => timer.dueMs < dueMs && !this.isLooking(timer))
    if (programActsFirst) return 0
    const nowMs = this.clock.now.elapsedMs()
    return sinceRealMs + ((endRealMs - sinceRealMs) * (next.dueMs - nowMs)) / (dueMs - nowMs)
  }

  private isLooking(timer: Timer): boolean {
    return this.roles.get(timer) === 'poll' || this.deadlines.has(timer)
  }

  /** A runtime would run it after the timers of up to 1 ms that were set before it, so while those fire by themselves it waits. */
  private startTask(task: Timer): void {
    const { schedule, now } = this.clock
    const { lastOrder } = schedule
    const dueMs = now.elapsedMs() + 1
    const run = (): void => {
      const first = this.owner.isLive() ? schedule.queue.first() : undefined
      const isBehind = first && first.order <= lastOrder && first.delayMs <= 1 && first.dueMs <= dueMs
      if (isBehind && schedule.broughtNearerMs(first) === 0) schedule.runtime.nextTask(run)
      else task.runUnwatched()
    }
    schedule.runtime.nextTask(run)
  }
}
