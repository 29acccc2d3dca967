import {
  type Extended,
  extendTable,
  type Fixtures,
  type FixtureTable,
  type Inferred,
  NO_FIXTURES,
  requireHost,
  type TimeContext,
  type UnstatedFixtures,
} from '@stilltime/adapter-kit'
import { StilltimeError } from '@stilltime/core'
import { findInterface, type MochaHost } from './mocha-host.ts'
import { SETUP } from './use-time.ts'

/** A test or hook. It destructures the fixtures that it wants, or takes `done`, or takes nothing. */
export type Body<Context> = (this: Mocha.Context, context: Context & ((error?: unknown) => void)) => unknown

type AddTest<Context> = (title: string, fn?: Body<Context>) => Mocha.Test

/** Mocha's `it`, with fixtures. */
export interface TestApi<Context = TimeContext> extends AddTest<Context> {
  only: AddTest<Context>
  skip: AddTest<Context>
  /** A `test` that has these fixtures too. One with a name already in use overrides the earlier. */
  extend<Added extends object = never>(
    fixtures: NoInfer<[Added] extends [never] ? never : Fixtures<Added, Context>>,
  ): TestApi<Extended<Context, Added>>
  /** The same, with each type taken from the value, or from an annotation such as `use: Use<Order>`. */
  extend<Given extends UnstatedFixtures<Context>>(fixtures: Given): TestApi<Extended<Context, Inferred<Given, Context>>>
}

/** One of Mocha's hooks. Name the fixtures of an extended `test` in `Context` to ask for them. */
interface Hook {
  <Context = object>(fn: Body<TimeContext & Context>): void
  <Context = object>(title: string, fn: Body<TimeContext & Context>): void
}

/** Mocha defines its functions anew for each file, so they are looked up at each call. */
function callMochas(names: string[], modifier: string | undefined, args: unknown[]): unknown {
  const found = findInterface(...names)
  const target = found && modifier ? Reflect.get(found, modifier) : found
  if (target) return target(...args)
  throw new StilltimeError(
    'UNSUPPORTED',
    `Mocha has no ${names[0]}() here. Call it from a test file, under the bdd or tdd interface.`,
  )
}

function createTest(table: FixtureTable): TestApi {
  const adding =
    (modifier?: string) =>
    (...args: unknown[]) => {
      const { tables } = requireHost<MochaHost>('test()', SETUP)
      const added = callMochas(['it', 'test'], modifier, args)
      if (added) tables.set(added, table)
      return added as Mocha.Test
    }
  const extend = (fixtures: unknown): TestApi => createTest(extendTable(table, fixtures))
  return Object.assign(adding(), { only: adding('only'), skip: adding('skip'), extend }) as TestApi
}

function createHook(...names: string[]): Hook {
  return (...args: unknown[]) => {
    requireHost(`${names[0]}()`, SETUP)
    return callMochas(names, undefined, args)
  }
}

/** Mocha's `it`, typed for the `time` fixture, and with `extend` for fixtures of your own. */
export const it: TestApi = createTest(NO_FIXTURES)
/** Another name for `it`. */
export const test: TestApi = it
/** Mocha's `beforeEach`, typed for fixtures. */
export const beforeEach: Hook = createHook('beforeEach', 'setup')
/** Mocha's `afterEach`, typed for fixtures. */
export const afterEach: Hook = createHook('afterEach', 'teardown')
/** Mocha's `before`, typed for `time`, which there is the block's clock. */
export const before: Hook = createHook('before', 'suiteSetup')
/** Mocha's `after`, typed for `time`, which there is the block's clock. */
export const after: Hook = createHook('after', 'suiteTeardown')
/** `before`, under the name that it has in Vitest and Jest. */
export const beforeAll: Hook = before
/** `after`, under the name that it has in Vitest and Jest. */
export const afterAll: Hook = after
