import type { Span } from '../values/duration.ts'

/**
 * When a timer fires.
 * - `live`: when time is advanced to it, or when its delay has really passed.
 * - `manual`: only when the test moves time.
 * - `auto`: as soon as the test has nothing else to do.
 * - `real`: on the real clock.
 */
export type TimerMode = 'live' | 'manual' | 'auto' | 'real'

/** What becomes of timers still waiting when a clock ends. */
export type PendingPolicy = 'keep' | 'drop' | 'fail'

/** Whether a file may read the global clock, under `strict: { in }`. */
export type FileRule = 'strict' | 'free' | 'as its caller'

/** A clock's options, checked and with defaults filled in. */
export interface Settings {
  readonly timers: TimerMode
  /** Undefined follows the mode. */
  readonly pending: PendingPolicy | undefined
  /** 0 when frozen. */
  readonly speed: number
  readonly step: Span | undefined
  readonly ignore: ((file: string) => boolean) | undefined
  readonly strict: boolean | ((file: string) => FileRule)
  readonly trace: boolean
  readonly awaitIo: boolean
  readonly webWorkers: boolean
  readonly ioWaitMs: number
  readonly loopLimit: number
}

/** A group of globals that a runner's `useFakeTimers` can be told to leave real, by the runner's name for it. */
export type Source =
  | 'Date'
  | 'Intl'
  | 'Temporal'
  | 'performance'
  | 'hrtime'
  | 'setTimeout'
  | 'setInterval'
  | 'requestAnimationFrame'
  | 'requestIdleCallback'

/**
 * Why a clock ends.
 * - `restored`: by `restore()`, or with the function given to `withTime`.
 * - `test over`: with its test or block.
 * - `hooks over`, `file loaded`: it served on the way to a test, so a timer left on it is no test's failure.
 */
export type Ending = 'restored' | 'test over' | 'hooks over' | 'file loaded'
