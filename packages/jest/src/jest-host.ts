import type { Global } from '@jest/types'
import type { FixtureTable, Host, UserFunction } from '@stilltime/adapter-kit'

/** What the environment offers to the copy of this package that a test file loads into its sandbox. */
export interface JestHost extends Host {
  /** Jest's own `test` and hooks, whether or not they are globals. */
  readonly globals: Global.TestFrameworkGlobals | undefined
  /** Runs `add`, giving the tests that it adds these fixtures, and the line that called `caller` as their place. */
  define(table: FixtureTable, caller: UserFunction, add: () => unknown): unknown
  /** Calls `call` with the fixtures of the calling test. */
  withFixtures(call: (context: unknown) => unknown): unknown
}
