import { freeze, type Time } from '@stilltime/core'
import { startDefaultClock } from '@stilltime/core/adapter'

/** The functions with which a host starts clocks. */
export interface ClockStarters {
  readonly freeze: typeof freeze
  readonly startDefaultClock: typeof startDefaultClock
}

/** The starters of this copy of the engine, whose errors, promises and arrays belong to the realm that loaded it. */
export const ownStarters: ClockStarters = { freeze, startDefaultClock }

/** What it takes to start a clock for a test. */
export interface ClockSource {
  /** The global object of the tests. */
  readonly global: typeof globalThis
  starters: ClockStarters
  /** Undoes the mocks that the runner is configured to undo before each test. */
  undoMocks?(): void
  /** Set while a `useFakeTimers` from outside the tests holds. Called with the clock on which each test starts. */
  startFakeTimers?: ((time: Time) => void) | undefined
  /** @deprecated The former name of `startFakeTimers`. */
  tune?: ((time: Time) => void) | undefined
}

/** Whether a clock was refused because of another tool's fake time. The error may be of any realm. */
export function isForeignFake(error: unknown): error is Error {
  return (error as { code?: unknown } | undefined)?.code === 'FOREIGN_FAKE'
}

/**
 * Starts a clock between tests. Runners undo a test's mocks only as the next test begins, so its stub of the date may
 * still be there. Mocks are undone early only if they are in the way.
 */
export function pastStaleMocks<Result>(source: ClockSource, start: () => Result): Result {
  try {
    return start()
  } catch (error) {
    if (!isForeignFake(error) || !source.undoMocks) throw error
    source.undoMocks()
    return start()
  }
}

/** Adds to a refusal why it has no line of the user's, and why a clean-up in `beforeEach` did not prevent it. */
export function explainDeclaredRefusal(error: unknown): unknown {
  if (!isForeignFake(error)) return error
  const message =
    `${error.message} This clock starts before the test's hooks, so the fake comes from a set-up file, the ` +
    "top of the file, a `beforeAll` or an earlier test. Undo a test's own in `afterEach`."
  return Object.assign(error, { stack: error.stack?.replace(error.message, () => message), message })
}
