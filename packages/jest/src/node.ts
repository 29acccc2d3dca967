import { TestEnvironment as NodeEnvironment } from 'jest-environment-node'
import { withStilltime } from './environment.ts'

/** Jest's node environment, with stilltime. */
export const TestEnvironment: typeof NodeEnvironment = withStilltime(NodeEnvironment)

export default TestEnvironment
