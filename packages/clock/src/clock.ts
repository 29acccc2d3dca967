/** A delay by its parts, such as `{ days: 1, hours: 2 }`. A `Temporal.Duration` and a Luxon one have this shape. */
export interface DelayParts {
  readonly years?: number | undefined
  readonly months?: number | undefined
  readonly weeks?: number | undefined
  readonly days?: number | undefined
  readonly hours?: number | undefined
  readonly minutes?: number | undefined
  readonly seconds?: number | undefined
  readonly milliseconds?: number | undefined
  readonly microseconds?: number | undefined
  readonly nanoseconds?: number | undefined
}

/**
 * How long to wait: milliseconds, text (`'1h30m'`, `'1 month'`, `'01:30:00'`, `'PT5M'`), `{ minutes: 5 }`, or a duration
 * of Temporal, Luxon, Moment or Day.js. Days and longer units follow the calendar in the clock's zone.
 */
export type Delay = number | string | DelayParts | { asMilliseconds(): number }

/** What a clock's `setTimeout` and `setInterval` return: an object in Node, perhaps a number elsewhere. */
export type TimerHandle = number | { ref(): unknown; unref(): unknown; hasRef(): boolean }

/** Options of {@link Clock.sleep}. */
export interface SleepOptions {
  /** Ends the sleep early: its promise rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined
}

/** A source of time that code is given, rather than one that it reaches for. Methods work when destructured. */
export interface Clock {
  /** The present moment, as a new `Date`. */
  now(): Date
  /** The date in this clock's zone, as `YYYY-MM-DD`. */
  today(): string
  /** Milliseconds from an arbitrary start, unmoved by changes to the date. For measuring how long things take. */
  monotonic(): number
  /** The clock's zone: an IANA name, or an offset such as `+05:30`. */
  readonly zone: string
  /** Resolves once `duration` has passed. */
  sleep(duration: Delay, options?: SleepOptions): Promise<void>
  /** Calls `callback` once after `delay` (default 0), which unlike the global's may be longer than 24.8 days. */
  setTimeout<Args extends unknown[]>(callback: (...args: Args) => void, delay?: Delay, ...args: Args): TimerHandle
  /** Calls `callback` every `period`. */
  setInterval<Args extends unknown[]>(callback: (...args: Args) => void, period?: Delay, ...args: Args): TimerHandle
  /** Cancels a timer of this clock. Does nothing for one that is over. */
  clearTimeout(handle: TimerHandle | undefined): void
  /** The same as `clearTimeout`. */
  clearInterval(handle: TimerHandle | undefined): void
}
