import { StilltimeError } from '../../values/errors.ts'
import type { Now } from '../now.ts'
import type { Schedule } from './schedule.ts'
import { type Callback, Timer } from './timer.ts'

/** A way to be called back that is not time, by the name that the runners have for it. */
export type Queue = 'nextTick' | 'queueMicrotask' | 'setImmediate'

/** One callback, which runs once: when the platform comes to it, or when a runner's call flushes it. */
export interface QueuedCall {
  readonly timer: Timer
  /** On the clock's scale of elapsed time. */
  readonly dueMs: number
  /** Set while it is held back from the platform, and hands it over. */
  release?: () => void
}

/** The next-ticks, microtasks ("jobs") and immediates that have not run yet, for a runner's calls to flush. */
export class QueuedCalls {
  /** How many calls one flush makes before it takes them for a loop. */
  limit = 100_000
  private readonly schedule: Schedule
  private readonly now: Now
  private readonly jobs = new Set<QueuedCall>()
  private readonly immediates = new Set<QueuedCall>()

  constructor(schedule: Schedule, now: Now) {
    this.schedule = schedule
    this.now = now
  }

  get size(): number {
    return this.jobs.size + this.immediates.size
  }

  get hasJobs(): boolean {
    return this.jobs.size > 0
  }

  /** When the last immediate is due, if there is one. */
  get lastDueMs(): number | undefined {
    if (this.immediates.size === 0) return undefined
    return [...this.immediates].reduce((lastMs, { dueMs }) => Math.max(lastMs, dueMs), 0)
  }

  add(queue: Queue, callback: Callback, args: unknown[]): QueuedCall {
    const { schedule } = this
    const waiting = queue === 'setImmediate' ? this.immediates : this.jobs
    const once = (): void => {
      this.cancel(call)
      Reflect.apply(callback, timer.receiver, args)
    }
    const timer = new Timer(schedule, 'setTimeout', once, 0)
    const call = { timer, dueMs: this.now.elapsedMs() + (schedule.zeroMovesOn || schedule.firing ? 1 : 0) }
    waiting.add(call)
    return call
  }

  cancel(call: QueuedCall): void {
    this.jobs.delete(call)
    this.immediates.delete(call)
    call.timer.cancel()
  }

  /** Cancels every call. */
  clear(): void {
    for (const call of [...this.jobs, ...this.immediates]) this.cancel(call)
  }

  /** Leaves every call to the platform alone. */
  forget(): void {
    this.release()
    this.jobs.clear()
    this.immediates.clear()
  }

  /** Hands to the platform the jobs that were held back from it. */
  release(): void {
    for (const job of this.jobs) job.release?.()
  }

  /** Makes the calls of one kind, and those that they add. */
  flush(kind: 'jobs' | 'immediates'): void {
    let count = 0
    for (const { timer } of this[kind]) {
      if (count++ > this.limit) {
        // Left to the platform, the loop would never end.
        this.clear()
        throw new StilltimeError(
          'LOOP_LIMIT',
          `Aborting after running ${this.limit} timers, assuming an infinite loop! A next-tick, a microtask or an ` +
            'immediate keeps adding another. End that loop, or raise the limit in the options of `useFakeTimers`.',
        )
      }
      timer.run()
    }
  }

  /** During `step`, the first immediate waits on the clock, ahead of any timer that is due with it. */
  withFirstImmediate(step: () => boolean): boolean {
    const { schedule } = this
    let first: QueuedCall | undefined
    for (const call of this.immediates) {
      if (!first || call.dueMs < first.dueMs) first = call
      if (first.dueMs <= this.now.elapsedMs()) break
    }
    if (!first) return step()
    schedule.arm(first.timer)
    schedule.reschedule(first.timer, first.dueMs, -first.timer.order)
    try {
      return step()
    } finally {
      schedule.disarm(first.timer)
    }
  }
}
