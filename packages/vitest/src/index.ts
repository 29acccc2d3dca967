import type { Time } from '@stilltime/core'

export type { TimeContext } from '@stilltime/adapter-kit'
export * from '@stilltime/core'
export { afterAll, afterEach, beforeAll, beforeEach, it, test } from 'vitest'
export { useFrozenTime, useRunningTime } from './use-time.ts'

declare module 'vitest' {
  interface TestContext {
    /** The test's current clock. Asking for it where there is none freezes the present. */
    time: Time
  }
}
