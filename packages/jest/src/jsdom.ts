import type { TestEnvironment as JsdomEnvironment } from 'jest-environment-jsdom'
import { withStilltime } from './environment.ts'
import { requireJests } from './jests-packages.ts'

/** Jest's jsdom environment, with stilltime. */
export const TestEnvironment: typeof JsdomEnvironment = withStilltime(
  requireJests<typeof import('jest-environment-jsdom')>('jest-environment-jsdom').TestEnvironment,
)

export default TestEnvironment
