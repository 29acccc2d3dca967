import { TestEnvironment as JsdomEnvironment } from 'jest-environment-jsdom'
import { withStilltime } from './environment.ts'

/** Jest's jsdom environment, with stilltime. */
export const TestEnvironment: typeof JsdomEnvironment = withStilltime(JsdomEnvironment)

export default TestEnvironment
