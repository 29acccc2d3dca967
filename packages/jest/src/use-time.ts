import * as kit from '@stilltime/adapter-kit'
import type { Time, TimeOptions, When } from '@stilltime/core'
import { PACKAGE_NAME } from './package-name.ts'

const ENVIRONMENT = `${PACKAGE_NAME}/${'document' in globalThis ? 'jsdom' : 'node'}`

/** The line of configuration that this adapter needs. */
export const SETUP: kit.Setup = {
  place: 'the Jest configuration',
  line: `setupFilesAfterEnv: ['${PACKAGE_NAME}/setup']`,
  caveat:
    'List it before your own set-up files. ' +
    `If you use \`testEnvironment: '${ENVIRONMENT}'\` instead, a docblock that names an environment wins over it: ` +
    `make that \`@jest-environment ${ENVIRONMENT}\`.`,
}

/**
 * Stops time at `when` (default: the present), and restores it for you.
 * In a `describe` body or at the top of a file, each test starts on a fresh clock. In a test or `beforeEach`, the clock
 * lasts until that test is over; in `beforeAll`, until the block is.
 */
export function useFrozenTime(when?: When, options?: TimeOptions): Time {
  return kit.useFrozenTime(SETUP, when, options)
}

/** As `useFrozenTime`, but time runs on from `when`. */
export function useRunningTime(when?: When, options?: TimeOptions): Time {
  return kit.useRunningTime(SETUP, when, options)
}
