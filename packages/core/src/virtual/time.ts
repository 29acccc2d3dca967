import type { Clock, SleepOptions, TimerHandle } from '@stilltime/clock'
import type { Duration } from '../values/duration.ts'
import type { Moment, When } from '../values/when.ts'
import type { ZoneInput } from '../values/zone.ts'
import type { TimerKind } from './timers/timer.ts'

/** A timer that has yet to fire. */
export interface PendingTimer {
  /** The API that made it. */
  readonly kind: TimerKind
  /** Milliseconds until it is due. */
  readonly dueIn: number
  /** The file and line that made it. Without `trace`, it may be unknown after a clock's first 100 timers. */
  readonly site: string | undefined
}

/** One read of the wall clock. */
export interface ClockRead {
  /** For example `'Date.now'`, `'new Date'` or `'Clock.now'`. */
  readonly api: string
  /** The time that it was given. */
  readonly at: Date
  /** The nearest file and line in the project's own code. */
  readonly site: string | undefined
}

/** A clock under the test's control. Methods work when destructured. */
export interface Time extends Clock {
  sleep(duration: Duration, options?: SleepOptions): Promise<void>
  setTimeout<Args extends unknown[]>(callback: (...args: Args) => void, delay?: Duration, ...args: Args): TimerHandle
  setInterval<Args extends unknown[]>(callback: (...args: Args) => void, period?: Duration, ...args: Args): TimerHandle
  /** Changes the date, in either direction. No timer fires, and monotonic time stays. */
  set(when: When): void
  /** Changes the date by `duration`, which may be negative. No timer fires, and monotonic time stays. */
  shift(duration: Duration): void
  /** The same instant in another zone. */
  setZone(zone: ZoneInput): void
  /** The clock's locale, in its standard spelling: the machine's unless it was given one. */
  readonly locale: string
  /** Changes the default of `Intl` and the `toLocale…` methods. Takes what the option `locale` does. */
  setLocale(locale: string): void
  /** Lets time pass. Timers fire in order; promises, next-ticks and immediates settle before and after each. */
  advance(duration: Duration): Promise<void>
  /** As `advance`, up to a moment. */
  advanceTo(when: Moment | (() => Moment)): Promise<void>
  /** As `advance`, with nothing settling between timers. */
  advanceSync(duration: Duration): void
  /** As if the machine slept: time jumps, then each timer that fell due fires once. */
  skip(duration: Duration): Promise<void>
  /** Advances to the moment at which the next timer is due. */
  next(): Promise<void>
  /** Advances until no timer is left. Fails after `loopLimit` timers. */
  runAll(): Promise<void>
  /** Lets time pass as in `auto` mode until `work` settles, and gives its result. */
  until<Result>(work: PromiseLike<Result> | (() => Result | PromiseLike<Result>)): Promise<Result>
  /**
   * Lets time pass, and the real work of each timer finish, until `condition` is truthy, and gives its value. The condition
   * may be async. Fails once `within` (default `'1 day'`) has passed on the clock.
   */
  advanceUntil<Value>(
    condition: () => Value | PromiseLike<Value>,
    options?: { readonly within?: Duration | undefined },
  ): Promise<Exclude<Value, false | 0 | '' | null | undefined>>
  /**
   * Calls `hook` with the new date on every move, until the returned function is called or the clock ends. An asynchronous
   * move waits for its promise before the next timer fires, and before it returns. A synchronous move only calls it.
   */
  onMove(hook: (now: Date) => unknown): () => void
  /** The waiting timers, soonest first. */
  pending(): PendingTimer[]
  /** The newest 10,000 reads of the wall clock, oldest first; `dropped` counts earlier ones. Needs `trace: true`. */
  reads(): ClockRead[] & { readonly dropped: number }
  /** Ends the clock. Safe to repeat. */
  restore(): void
  /** Ends the clock at the end of a `using` block. */
  [Symbol.dispose](): void
}
