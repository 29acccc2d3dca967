import type { TimeContext } from '@stilltime/adapter-kit'
import type { Body } from './test-api.ts'

export type { Fixture, FixtureOptions, Fixtures, TimeContext, Use } from '@stilltime/adapter-kit'
export * from '@stilltime/core'
export { after, afterAll, afterEach, before, beforeAll, beforeEach, it, type TestApi, test } from './test-api.ts'
export { useFrozenTime, useRunningTime } from './use-time.ts'

// biome-ignore-start lint/style/useShorthandFunctionType: only an interface merges with the one in @types/mocha
declare global {
  namespace Mocha {
    interface TestFunction {
      (title: string, fn: Body<TimeContext>): Test
    }
    interface ExclusiveTestFunction {
      (title: string, fn: Body<TimeContext>): Test
    }
    interface PendingTestFunction {
      (title: string, fn: Body<TimeContext>): Test
    }
    interface HookFunction {
      (fn: Body<TimeContext>): void
      (title: string, fn: Body<TimeContext>): void
    }
    // Declared here too, so that our types stand without @types/mocha.
    interface Context {}
    interface Test {}
  }
}
// biome-ignore-end lint/style/useShorthandFunctionType: as above
