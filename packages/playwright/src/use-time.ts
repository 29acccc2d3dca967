import { test as base } from '@playwright/test'
import * as kit from '@stilltime/adapter-kit'
import { StilltimeError, type Time, type TimeOptions, type When } from '@stilltime/core'
import { type PlaywrightHost, SETUP } from './host.ts'
import { PACKAGE_NAME } from './package-name.ts'

/** Playwright's own `test` would neither start a clock nor end one. */
function requireOurTest(caller: string): void {
  const host = kit.requireHost<PlaywrightHost>(caller, SETUP)
  const check = (): void => {
    if (host.isInTest) return
    throw new StilltimeError(
      'NOT_CONFIGURED',
      `${caller} works only with the \`test\` of '${PACKAGE_NAME}'. Import that one, extend it, or add it to your ` +
        'own with `mergeTests`. Outside tests and their hooks, use `freeze` or `travel`.',
    )
  }
  if (!host.collecting()) {
    check()
    return
  }
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  const fixture = ({}, use: () => Promise<void>): Promise<void> => Promise.resolve(check()).then(use)
  base.use({ _stilltimeCheck: [fixture, { auto: true, box: true }] } as object)
}

/**
 * Stops time at `when` (default: the present) for the test, its pages and the server, and restores it for you.
 * In a `describe` body or at the top of a file, each test starts on a fresh clock. In a test or `beforeEach`, the clock
 * lasts until that test is over; in `beforeAll`, until the block is.
 */
export function useFrozenTime(when?: When, options?: TimeOptions): Time {
  requireOurTest('useFrozenTime()')
  return kit.useFrozenTime(SETUP, when, options)
}

/** As `useFrozenTime`, but time runs on from `when`. */
export function useRunningTime(when?: When, options?: TimeOptions): Time {
  requireOurTest('useRunningTime()')
  return kit.useRunningTime(SETUP, when, options)
}
