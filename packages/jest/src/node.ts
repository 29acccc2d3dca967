import type { TestEnvironment as NodeEnvironment } from 'jest-environment-node'
import { withStilltime } from './environment.ts'
import { requireJests } from './jests-packages.ts'

/** Jest's node environment, with stilltime. */
export const TestEnvironment: typeof NodeEnvironment = withStilltime(
  requireJests<typeof import('jest-environment-node')>('jest-environment-node').TestEnvironment,
)

export default TestEnvironment
