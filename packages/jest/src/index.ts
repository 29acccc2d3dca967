import { findHost, ownStarters } from '@stilltime/adapter-kit'
import type { Time } from '@stilltime/core'

export type { Fixture, FixtureOptions, Fixtures, TimeContext, Use } from '@stilltime/adapter-kit'
export * from '@stilltime/core'
export { afterAll, afterEach, beforeAll, beforeEach, it, test } from './test-api.ts'
export type { TestApi } from './test-types.ts'
export { useFrozenTime, useRunningTime } from './use-time.ts'

// This copy runs in the test's sandbox, so what its clocks return and throw passes `instanceof` there.
const host = findHost()
if (host) host.starters = ownStarters

declare global {
  namespace jest {
    interface DoneCallback {
      /** The test's current clock. Asking for it where there is none freezes the present. */
      time: Time
    }
    interface It {
      // biome-ignore lint/style/useShorthandFunctionType: only an interface merges with the one in @types/jest
      (name: string, fn: (context: DoneCallback) => unknown, timeout?: number): void
    }
  }
}
