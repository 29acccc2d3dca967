import nodeTest from 'node:test'
import { extendTable, type FixtureTable, NO_FIXTURES } from '@stilltime/adapter-kit'
import { host } from './host.ts'
import type { TestApi } from './test-types.ts'

const ADDING_A_TEST = new Set<PropertyKey>(['test', 'it', 'only', 'skip', 'todo', 'expectFailure'])

/** `add`, one of Node's functions, giving these fixtures to the tests that it adds. */
function withFixtures(add: object, table: FixtureTable): TestApi {
  const handler: ProxyHandler<object> = {
    get(target, key) {
      if (key === 'extend') return (fixtures: unknown) => withFixtures(add, extendTable(table, fixtures))
      const value = Reflect.get(target, key)
      return value && ADDING_A_TEST.has(key) ? withFixtures(value, table) : value
    },
  }
  // Node reports a test at the line of its caller. A trap would be that caller; the look-up of a missing one is not.
  Object.defineProperty(handler, 'apply', { get: () => void host.defineNext(table) })
  return new Proxy(add, handler) as TestApi
}

/** Node's `test`, with the `time` fixture on its context, and with `extend` for fixtures of your own. */
export const test: TestApi = withFixtures(nodeTest, NO_FIXTURES)
/** Another name for `test`. */
export const it: TestApi = test
/** Node's `describe`. */
export const describe: TestApi['describe'] = test.describe
/** Another name for `describe`. */
export const suite: TestApi['describe'] = describe
/** Node's `before`, typed for `time`, which there is the block's clock. */
export const before: TestApi['before'] = test.before
/** Node's `after`, typed for `time`, which there is the block's clock. */
export const after: TestApi['after'] = test.after
/** Node's `beforeEach`, typed for fixtures. */
export const beforeEach: TestApi['beforeEach'] = test.beforeEach
/** Node's `afterEach`, typed for fixtures. */
export const afterEach: TestApi['afterEach'] = test.afterEach
/** Node's `mock`. */
export const mock: TestApi['mock'] = test.mock
/** Node's `only`, typed for fixtures. */
export const only: TestApi['only'] = test.only
/** Node's `skip`, typed for fixtures. */
export const skip: TestApi['skip'] = test.skip
/** Node's `todo`, typed for fixtures. */
export const todo: TestApi['todo'] = test.todo
/** Node's `run`. */
export const run: TestApi['run'] = test.run

/** One of the exports that came after Node 20. It has a type if the project's `@types/node` knows it. */
type Later<Name extends string> = Name extends keyof TestApi ? TestApi[Name] : undefined

/** Node's `snapshot`, from Node 22. */
export const snapshot: Later<'snapshot'> = Reflect.get(test, 'snapshot')
/** Node's `assert`, from Node 22. */
export const assert: Later<'assert'> = Reflect.get(test, 'assert')
/** Node's `expectFailure`, from Node 24. */
export const expectFailure: Later<'expectFailure'> = Reflect.get(test, 'expectFailure')
/** Node's `getTestContext`, from Node 24. */
export const getTestContext: Later<'getTestContext'> = Reflect.get(test, 'getTestContext')
