import { createClock, StilltimeError } from '@stilltime/core'

/** The instant at which a clock starts, as ISO text. */
export function instantOf(when, zone?) {
  return createClock(when, zone === undefined ? {} : { zone })
    .now()
    .toISOString()
}

/** Where a clock that starts at `from` is after moving by `duration`, as ISO text. */
export function shifted(from, duration, zone?) {
  const time = createClock(from, zone === undefined ? {} : { zone })
  time.shift(duration)
  return time.now().toISOString()
}

/** The StilltimeError that `action` throws. Anything else fails the test. */
export function refusalOf(action) {
  let result: unknown
  try {
    result = action()
  } catch (error) {
    if (error instanceof StilltimeError) return error
    throw error
  }
  throw new Error(`Expected a refusal, but got ${String(result)}`)
}
