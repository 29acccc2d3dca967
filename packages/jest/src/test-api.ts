import {
  extendTable,
  type FixtureTable,
  inProxyZone,
  NO_FIXTURES,
  parameterStyle,
  requireHost,
  type UserFunction,
  watchForProxyZone,
} from '@stilltime/adapter-kit'
import { StilltimeError } from '@stilltime/core'
import type { JestHost } from './jest-host.ts'
import type { Hook, TestApi } from './test-types.ts'
import { SETUP } from './use-time.ts'

/** The properties of a function of Jest's, such as `test.concurrent.only`, beside `each`. */
interface Shape {
  readonly [modifier: string]: Shape
}

const FAILING: Shape = { failing: {} }
const SELECTING: Shape = { ...FAILING, only: FAILING, skip: FAILING }
const TEST: Shape = { ...SELECTING, concurrent: SELECTING }

function findJests(path: string[]): { host: JestHost; target: UserFunction } {
  const name = `${path.join('.')}()`
  const host = requireHost<JestHost>(name, SETUP)
  const target = path.reduce<unknown>((holder, key) => holder && Reflect.get(holder as object, key), host.globals)
  if (typeof target === 'function') return { host, target: target as UserFunction }
  throw new StilltimeError(
    'UNSUPPORTED',
    `Jest has no ${name} here. If this is one of \`setupFiles\`, list it in \`setupFilesAfterEnv\` instead.`,
  )
}

function forward(path: string[], table: FixtureTable): UserFunction {
  return function add(...args: unknown[]): unknown {
    const { host, target } = findJests(path)
    watchForProxyZone(host.collecting())
    return host.define(table, add, () => target(...args.map((arg) => inProxyZone(arg))))
  }
}

/** Jest passes `done` after a row, and to a concurrent test nothing at all, so the fixtures are added here. */
function withFixturesAfterRow(host: JestHost, fn: unknown): unknown {
  if (typeof fn !== 'function' || parameterStyle(fn as UserFunction, fn.length - 1) === 'named') return fn
  return (...row: unknown[]) =>
    row.length < fn.length ? host.withFixtures((context) => fn(...row, context)) : fn(...row)
}

function forwardEach(path: string[], table: FixtureTable): UserFunction {
  return (...rows: unknown[]) => {
    const { host, target } = findJests([...path, 'each'])
    const addRows = target(...rows) as UserFunction
    return function add(name: unknown, fn: unknown, ...rest: unknown[]): unknown {
      watchForProxyZone(host.collecting())
      return host.define(table, add, () => addRows(name, withFixturesAfterRow(host, inProxyZone(fn, true)), ...rest))
    }
  }
}

function mirror(path: string[], shape: Shape, table: FixtureTable): UserFunction {
  const modifiers = Object.entries(shape).map(([key, inner]) => [key, mirror([...path, key], inner, table)])
  return Object.assign(forward(path, table), Object.fromEntries(modifiers), { each: forwardEach(path, table) })
}

function createTest(table: FixtureTable): TestApi {
  return Object.assign(mirror(['test'], TEST, table), {
    todo: forward(['test', 'todo'], table),
    extend: (fixtures: unknown) => createTest(extendTable(table, fixtures, inProxyZone)),
  }) as unknown as TestApi
}

/** Jest's `test`, typed for the `time` fixture, and with `extend` for fixtures of your own. */
export const test: TestApi = createTest(NO_FIXTURES)
/** Another name for `test`. */
export const it: TestApi = test
/** Jest's `beforeEach`, typed for fixtures. */
export const beforeEach: Hook = forward(['beforeEach'], NO_FIXTURES)
/** Jest's `afterEach`, typed for fixtures. */
export const afterEach: Hook = forward(['afterEach'], NO_FIXTURES)
/** Jest's `beforeAll`, typed for `time`, which there is the block's clock. */
export const beforeAll: Hook = forward(['beforeAll'], NO_FIXTURES)
/** Jest's `afterAll`, typed for `time`, which there is the block's clock. */
export const afterAll: Hook = forward(['afterAll'], NO_FIXTURES)
