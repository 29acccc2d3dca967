import { errorsOf } from '@stilltime/adapter-kit'
import { StilltimeError } from '@stilltime/core'
import * as vitest from 'vitest'

/** A `describe` or a file. */
export type Suite = vitest.RunnerTestSuite
/** A test, with the list behind its `onTestFinished`. */
export type Test = vitest.RunnerTestCase & { onFinished?: (() => unknown)[] }
/** A hook as the runner calls it, with its time-out and fixtures already wrapped around the user's function. */
export type RawHook = (...args: never[]) => unknown

/** A suite's hooks. The `around` kinds came with Vitest 4.1. */
export type Hooks = Record<'beforeAll' | 'afterAll' | 'beforeEach' | 'afterEach', RawHook[]> &
  Partial<Record<'aroundAll' | 'aroundEach', RawHook[]>>

/** What Vitest offers to the authors of runners. */
export interface RunnerApi {
  /** The `describe` being read. At the top of a file it has no `suite`. */
  getCurrentSuite(): { suite?: Suite; on(kind: keyof Hooks, hook: RawHook): void }
  getHooks(suite: Suite): Hooks
  /** Only where there are no `around` hooks. */
  bodies?: { getFn(test: Test): (() => unknown) | undefined; setFn(test: Test, fn: () => unknown): void }
}

/** The runner API of whichever Vitest is running. */
export async function loadRunnerApi(): Promise<RunnerApi> {
  const runner = Reflect.get(vitest, 'TestRunner') as typeof vitest.TestRunner | undefined
  if (runner) return { getCurrentSuite: runner.getCurrentSuite, getHooks: runner.getSuiteHooks } as RunnerApi
  // `vi.mockObject` came with 3.2, as did a way to tell which `describe` is being read.
  if (!Reflect.has(vitest.vi, 'mockObject')) {
    throw new StilltimeError(
      'UNSUPPORTED',
      'stilltime needs Vitest 3.2 or later, and this one is older. Upgrade Vitest.',
    )
  }
  // Vitest 5 has no such entry, so Vite must not see its name. A browser cannot resolve a bare name by itself.
  const entry = `${'__vitest_browser__' in globalThis ? '/@id/' : ''}vitest/suite`
  const { getCurrentSuite, getHooks, getFn, setFn } = await import(/* @vite-ignore */ entry)
  return { getCurrentSuite, getHooks, bodies: { getFn, setFn } }
}

/** Does now what `restoreMocks`, `mockReset` and `unstubGlobals` have Vitest do, which is after `aroundEach` has begun. */
export function undoMocks(): void {
  const config = Reflect.get(globalThis, '__vitest_worker__')?.config
  if (config?.restoreMocks) vitest.vi.restoreAllMocks()
  if (config?.mockReset) vitest.vi.resetAllMocks()
  if (config?.unstubGlobals) vitest.vi.unstubAllGlobals()
}

/**
 * Calls `end` after a running test's or suite's last clean-up, however it went, and fails the task if that throws.
 * No hook comes so late, but the runner always records the duration then.
 */
export function whenOver({ result }: Suite | Test, end: () => void): void {
  if (!result) return
  Object.defineProperty(result, 'duration', {
    configurable: true,
    set: (value) => {
      Object.defineProperty(result, 'duration', { value, writable: true, enumerable: true })
      for (const { name, message, stack } of errorsOf(end) as Error[]) {
        result.state = 'fail'
        result.errors = [...(result.errors ?? []), { name, message, stack }]
      }
    },
  })
}

/**
 * Lets the fixtures of Vitest's own `test.extend` ask for `time`. From 4.1 it refuses a name that is neither a fixture
 * nor on its list of context properties. Making `time` a fixture instead would force every hook to destructure.
 */
export function allowTimeInFixtures(): void {
  for (const key of Object.getOwnPropertySymbols(vitest.test)) {
    const names: unknown = Reflect.get(vitest.test, key)?.getFixtures?.()?.constructor?._builtinFixtures
    if (Array.isArray(names) && !names.includes('time')) names.push('time')
  }
}
