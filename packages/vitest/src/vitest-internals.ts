// All that leans on Vitest's private parts. Each is checked where it is first needed.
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

interface WorkerConfig {
  readonly pool?: string
  readonly restoreMocks?: boolean
  readonly mockReset?: boolean
  readonly unstubGlobals?: boolean
  readonly fakeTimers?: object
}

function changed(part: string): never {
  throw new StilltimeError(
    'UNSUPPORTED',
    `stilltime needs ${part}, which this Vitest does not have as the tested versions do. Upgrade stilltime, or go ` +
      'back to the Vitest that you had.',
  )
}

/** The configuration of the running project. */
export function workerConfig(): WorkerConfig {
  return Reflect.get(globalThis, '__vitest_worker__')?.config ?? changed("the worker's configuration")
}

interface LoadingModule {
  readonly promise?: object
  readonly evaluated?: boolean
  readonly resolving?: boolean
}

/** The modules that Vitest is loading, as `vi.dynamicImportSettled` finds them. */
export function modulesLoading(): object[] {
  const { evaluatedModules, moduleCache, resolvingModules } = Reflect.get(globalThis, '__vitest_worker__') ?? {}
  const loading: object[] = resolvingModules?.size > 0 ? [{}] : []
  for (const module of ((evaluatedModules?.idToModuleMap ?? moduleCache)?.values() ?? []) as Iterable<LoadingModule>) {
    if (module.resolving || (module.promise && !module.evaluated)) loading.push(module)
  }
  return loading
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
  const config = workerConfig()
  if (config.restoreMocks) vitest.vi.restoreAllMocks()
  if (config.mockReset) vitest.vi.resetAllMocks()
  if (config.unstubGlobals) vitest.vi.unstubAllGlobals()
}

/** Whether Vitest made this error, on giving up on a test or a hook. Only its words tell. */
export function isTimeOut(error: unknown): boolean {
  return /^(?:(?:Test|Hook) timed out in|The \w+ phase of "\w+" hook timed out after) \d/.test(Object(error).message)
}

/** Our hook cannot hang, and its time-outs would cost two timers a test. */
export function withoutTimeout<Hook extends RawHook>(aroundEach: Hook): Hook {
  return Object.assign(aroundEach, { [Symbol.for('VITEST_AROUND_TIMEOUT')]: 0 })
}

/** Has `end` called after the test's own `onTestFinished` callbacks, and also after an `afterEach` has thrown. */
export function whenFinished(test: Test, end: () => unknown): void {
  test.onFinished = [end, ...(test.onFinished ?? [])]
}

const awaitingDuration = new Set<Test>()

/** Call when a file's tests are done. Throws if `whenOver` has missed the end of one. */
export function checkAllOver(): void {
  const missed = awaitingDuration.size > 0
  awaitingDuration.clear()
  if (missed) changed("`result.duration`, set at a failed test's very end")
}

/**
 * Calls `end` after a running test's or suite's last clean-up, however it went, and fails the task if that throws.
 * No hook comes so late, but the runner always records the duration then.
 */
export function whenOver(task: Suite | Test, end: () => void): void {
  const { result } = task
  if (!result) return
  if (task.type === 'test') awaitingDuration.add(task)
  Object.defineProperty(result, 'duration', {
    configurable: true,
    set: (value) => {
      awaitingDuration.delete(task as Test)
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
    if (!Array.isArray(names)) continue
    if (!names.includes('time')) names.push('time')
    return
  }
  try {
    vitest.test.extend({ probe: ({ time }: vitest.TestContext, use: (value: unknown) => Promise<void>) => use(time) })
  } catch {
    changed('the list of names that a fixture may ask for')
  }
}

/** One of Node's modules as a vm pool shows it: a copy of the exports that it had when first imported. */
interface CopiedModule {
  readonly status: string
  readonly namespace: Record<string, unknown> & { readonly default: Record<string, unknown> }
  setExport(name: string, value: unknown): void
}

interface Executor {
  readonly cjs?: { readonly moduleCache?: Map<string, CopiedModule> }
}

/** The modules that Vitest itself imports before any set-up file, and whose functions the shims replace. */
const IMPORTED_EARLY = /^(node:)?timers(\/promises)?$/

function findExecutor(): Executor | undefined {
  return (
    Reflect.get(globalThis, '__vitest_vm_context__')?.externalModulesExecutor ??
    Reflect.get(globalThis, '__vitest_mocker__')?.executor?.externalModules
  )
}

/** In a vm pool, the global object of Vitest itself. */
export function globalAroundVm(): typeof globalThis | undefined {
  if ('__vitest_browser__' in globalThis || !workerConfig().pool?.startsWith('vm')) return undefined
  return process.getBuiltinModule('node:vm').runInThisContext('globalThis')
}

/** In a vm pool, makes named imports of Node's timers follow the shims. `syncBuiltinESMExports` does not reach them. */
export function syncVmImports(): void {
  if (!workerConfig().pool?.startsWith('vm')) return
  for (const [name, copy] of findExecutor()?.cjs?.moduleCache ?? changed("a vm pool's cache of Node's modules")) {
    if (!IMPORTED_EARLY.test(name) || copy.status !== 'evaluated') continue
    const { default: current, ...named } = copy.namespace
    for (const key of Object.keys(named)) copy.setExport(key, current[key])
  }
}
