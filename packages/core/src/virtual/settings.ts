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

/** A clock's options, checked and with defaults filled in. */
export interface Settings {
  readonly timers: TimerMode
  /** Undefined follows the mode. */
  readonly pending: PendingPolicy | undefined
  /** 0 when frozen. */
  readonly speed: number
  readonly step: Span | undefined
  readonly ignore: ((file: string) => boolean) | undefined
  readonly strict: boolean
  readonly trace: boolean
  readonly ioWaitMs: number
  readonly loopLimit: number
}
