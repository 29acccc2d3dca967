// Playwright tells a fixture neither which `describe` a test is in, nor which hook is about to run.
import { test as base, type TestInfo } from '@playwright/test'
import { expectPart } from './version.ts'

/** A file or a `describe`, as it was loaded. */
export interface Suite {
  readonly parent: Suite | undefined
  allTests(): { readonly parent: Suite; titlePath(): string[] }[]
}

/** A `beforeAll` or `afterAll`. */
export interface Hook {
  readonly suite: Suite
  readonly phase: 'before' | 'after' | 'end'
}

interface HookEntry {
  readonly type: string
  readonly title: string
  readonly location: object
  readonly fn: () => void
}

interface TestType {
  _currentSuite(location: undefined, title: string): Suite & { _hooks: HookEntry[] }
  _hook(type: string, location: object, ...rest: unknown[]): void
}

interface RunningInfo {
  readonly _timeoutManager?: { readonly _running?: { readonly runnable?: { readonly location?: object } } }
}

function testType(): TestType {
  const key = Object.getOwnPropertySymbols(base).find((symbol) => symbol.description === 'testType')
  const found: Partial<TestType> | undefined = key && Reflect.get(base, key)
  expectPart(found?._currentSuite && found._hook, 'TestTypeImpl')
  return found as TestType
}

// Shared by the ESM and CommonJS builds, which one project may both load.
const HOOKS = Symbol.for('stilltime.playwright.hooks')

/** The suite whose body is being read, if any. */
export function loadingSuite(): Suite | undefined {
  const type = testType()
  try {
    return type._currentSuite(undefined, '')
  } catch {
    return undefined
  }
}

/**
 * Notes the `beforeAll` and `afterAll` hooks of every `test` that is made from now on. A suite that has any gets a
 * last, empty one, whose phase is `end`.
 */
export function watchHooks(): void {
  if (HOOKS in globalThis) return
  const hooks = new WeakMap<object, Hook>()
  Object.defineProperty(globalThis, HOOKS, { value: hooks })
  const prototype: TestType = Object.getPrototypeOf(testType())
  const { _hook: addHook } = prototype

  prototype._hook = function (type, location, ...rest) {
    addHook.call(this, type, location, ...rest)
    if (type !== 'beforeAll' && type !== 'afterAll') return
    const suite = this._currentSuite(undefined, '')
    expectPart(suite._hooks?.at(-1)?.location === location, 'Suite._hooks')
    const end: HookEntry = { type: 'afterAll', title: 'stilltime', location: { ...location }, fn() {} }
    suite._hooks = [...suite._hooks.filter((hook) => hooks.get(hook.location)?.phase !== 'end'), end]
    hooks.set(location, { suite, phase: type === 'beforeAll' ? 'before' : 'after' })
    hooks.set(end.location, { suite, phase: 'end' })
  }
}

/** The hook for which a fixture is being set up. Undefined for a test. */
export function hookOf(info: TestInfo): Hook | undefined {
  const runnable = (info as RunningInfo)._timeoutManager?._running?.runnable
  expectPart(runnable, 'TimeoutManager')
  return Reflect.get(globalThis, HOOKS).get(runnable.location)
}

/** The option of a fixture that is automatic in `beforeAll` and `afterAll` too. */
export const IN_ALL_HOOKS = 'all-hooks-included' as unknown as true
