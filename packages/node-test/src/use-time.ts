import * as kit from '@stilltime/adapter-kit'
import { freeze, type Time, type TimeOptions, travel, type When } from '@stilltime/core'
import { host } from './host.ts'
import { PACKAGE_NAME } from './package-name.ts'

const SETUP: kit.Setup = { place: 'the top of the test file', line: `import '${PACKAGE_NAME}'` }

function forSubtestsToo(time: Time, start: typeof freeze, options: TimeOptions | undefined): Time {
  const kept = options && { ...options }
  return host.collecting() ? time : host.adopt(time, () => start(undefined, kept))
}

/**
 * Stops time at `when` (default: the present), and restores it for you.
 * In a `describe` body or at the top of a file, each test starts on a fresh clock. In a test or `beforeEach`, the clock
 * lasts until that test is over; in `before`, until the block is.
 */
export function useFrozenTime(when?: When, options?: TimeOptions): Time {
  return forSubtestsToo(kit.useFrozenTime(SETUP, when, options), freeze, options)
}

/** As `useFrozenTime`, but time runs on from `when`. */
export function useRunningTime(when?: When, options?: TimeOptions): Time {
  return forSubtestsToo(kit.useRunningTime(SETUP, when, options), travel, options)
}
