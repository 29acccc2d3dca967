/** The stable reasons for which stilltime refuses something. */
export type ErrorCode =
  | 'INVALID_TIME'
  | 'AMBIGUOUS_TIME'
  | 'SKIPPED_TIME'
  | 'INVALID_DURATION'
  | 'AMBIGUOUS_DURATION'
  | 'INVALID_ZONE'
  | 'INVALID_LOCALE'
  | 'UNKNOWN_OPTION'
  | 'INVALID_OPTION'
  | 'INVALID_ARGUMENT'
  | 'BACKWARDS'
  | 'CLOCK_ENDED'
  | 'ADVANCE_IN_PROGRESS'
  | 'LOOP_LIMIT'
  | 'CONDITION_NOT_MET'
  | 'PENDING_TIMERS'
  | 'STRICT_READ'
  | 'TRACE_OFF'
  | 'FOREIGN_FAKE'
  | 'TEST_ENDED'
  | 'CONCURRENT_CLOCKS'
  | 'NOT_CONFIGURED'
  | 'NO_CLOCK'
  | 'INVALID_FIXTURE'
  | 'CANNOT_WRITE'
  | 'CLOCK_HELD'
  | 'FOLLOWER_LOST'
  | 'UNSUPPORTED'

const BRAND = Symbol.for('stilltime.error')

/** Every error that stilltime raises. The message gives the value, the cause and the way out. */
export class StilltimeError extends Error {
  /** Stays the same between releases, while the message may not. */
  readonly code: ErrorCode

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options)
    this.code = code
  }
}

Object.defineProperties(StilltimeError.prototype, {
  name: { value: 'StilltimeError', writable: true, configurable: true },
  [BRAND]: { value: true },
})

// A sandbox, or the ESM and CommonJS builds side by side, each load a class of their own.
Object.defineProperty(StilltimeError, Symbol.hasInstance, {
  value(this: object, value: unknown): boolean {
    if (this !== StilltimeError) return Function.prototype[Symbol.hasInstance].call(this, value)
    return typeof value === 'object' && value !== null && BRAND in value
  },
})
