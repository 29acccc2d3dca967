import {
  Block,
  bridgeTimers,
  findHost,
  type Host,
  ownStarters,
  type Phase,
  publishHost,
  shareWithDom,
  supportTestingLibrary,
  withdrawHost,
} from '@stilltime/adapter-kit'
import { install } from '@stilltime/core'
import { endLoadClock, onClocksChanged, startLoadClock, watchImports } from '@stilltime/core/adapter'
import { type TestContext, vi } from 'vitest'
import { Attempt, failureOf } from './attempt.ts'
import {
  allowTimeInFixtures,
  checkAllOver,
  globalAroundVm,
  type Hooks,
  loadRunnerApi,
  modulesLoading,
  type RawHook,
  type RunnerApi,
  type Suite,
  syncVmImports,
  type Test,
  undoMocks,
  whenFinished,
  whenOver,
  withoutTimeout,
  workerConfig,
} from './vitest-internals.ts'

/** Marks a `vi` whose timer calls are bridged. Under `isolate: false` it outlives this module. */
const BRIDGED = Symbol.for('stilltime.vitest.bridged')

/** Replaces each hook in place, since the runner may be going through the list, and keeps the runner's marks on it. */
function wrapHooks<Args extends unknown[]>(
  hooks: RawHook[] | undefined,
  around: (call: () => unknown, ...args: Args) => unknown,
): void {
  hooks?.forEach((hook, index) => {
    hooks[index] = Object.assign((...args: Args) => around(() => Reflect.apply(hook, undefined, args), ...args), hook)
  })
}

/** A `beforeEach` or `beforeAll` hook may return its clean-up, which belongs in the same scope. */
function wrapCleanUp(result: unknown, run: (cleanUp: () => unknown) => unknown): unknown {
  return typeof result === 'function' ? () => run(result as () => unknown) : result
}

/** The life cycle of one test file. */
class VitestFile implements Host {
  readonly global = globalThis
  readonly undoMocks = undoMocks
  starters = ownStarters
  private readonly api: RunnerApi
  private readonly uninstall = install()
  private readonly releaseDom: (() => void) | undefined
  private readonly root = new Block(this)
  private readonly blocks = new Map<Suite, Block>()
  private readonly attempts = new Map<Test, Attempt>()
  private file: Suite | undefined
  private sawClock = false
  private readonly stopWatching = onClocksChanged(() => this.onFirstClock())

  constructor(api: RunnerApi) {
    this.api = api
    const outer = globalAroundVm()
    this.releaseDom = outer && shareWithDom(globalThis, outer)
    this.root.open()
    startLoadClock()
    // The public `aroundEach` and `beforeEach` would build automatic fixtures before calling us.
    const top = api.getCurrentSuite()
    if (api.bodies) top.on('beforeAll', (file: Suite) => this.begin(file))
    else top.on('aroundAll', (run: () => Promise<void>, file: Suite) => this.aroundFile(run, file))
  }

  collecting(): Block | undefined {
    return this.file ? undefined : this.blockOf(this.api.getCurrentSuite().suite)
  }

  close(): void {
    this.stopWatching()
    withdrawHost(this)
    this.releaseDom?.()
    try {
      this.root.close()
    } finally {
      // A vm pool throws its global objects away but shares Node's modules, which would collect patches.
      if (this.file?.file.pool?.startsWith('vm')) this.uninstall()
    }
  }

  private blockOf(suite: Suite | undefined): Block {
    if (!suite || 'filepath' in suite) return this.root
    const block = this.blocks.get(suite) ?? new Block(this, this.blockOf(suite.suite))
    this.blocks.set(suite, block)
    return block
  }

  private async aroundFile(run: () => Promise<void>, file: Suite): Promise<void> {
    try {
      this.begin(file)
      const aroundTest = (runTest: () => Promise<void>, { task }: TestContext): Promise<void> =>
        this.aroundTest(runTest, task)
      this.api.getHooks(file).aroundEach?.unshift(withoutTimeout(aroundTest))
      await run()
      checkAllOver()
    } finally {
      this.close()
    }
  }

  private async aroundTest(run: () => Promise<void>, test: Test): Promise<void> {
    this.endAttempt(test)
    const attempt = this.attemptAt(test)
    try {
      await attempt.run(run)
    } finally {
      const runningOut = attempt.runOut()
      if (runningOut) await runningOut
      // Once a clean-up has thrown, Vitest tears the remaining fixtures down after this hook, and they need the clock.
      if (test.result?.state === 'fail' && !Reflect.get(test.result, 'pending')) {
        whenOver(test, () => this.endAttempt(test))
      } else this.endAttempt(test)
    }
  }

  private begin(file: Suite): void {
    this.file = file
    endLoadClock()
    this.root.begin()
    this.instrument(file)
    if (this.sawClock) this.watchResults(file)
  }

  private onFirstClock(): void {
    this.stopWatching()
    this.sawClock = true
    if (this.file) this.watchResults(this.file)
  }

  /** Fixtures are torn down after this hook. It costs two reports a test, so a file with no clock goes without. */
  private watchResults(file: Suite): void {
    this.api.getHooks(file).afterEach.push(({ task }: TestContext) => this.attempts.get(task)?.endBody())
  }

  private attemptAt(test: Test): Attempt {
    let attempt = this.attempts.get(test)
    if (attempt) return attempt
    attempt = new Attempt(this.blockOf(test.suite), test)
    this.attempts.set(test, attempt)
    if (this.api.bodies) {
      whenFinished(test, async () => {
        await this.attempts.get(test)?.runOut()
        this.endAttempt(test)
      })
    }
    return attempt
  }

  private endAttempt(test: Test): void {
    const attempt = this.attempts.get(test)
    this.attempts.delete(test)
    attempt?.end()
  }

  private instrument(suite: Suite): void {
    const hooks = this.api.getHooks(suite)
    const { bodies } = this.api
    this.instrumentBlockHooks(suite, hooks)
    wrapHooks(hooks.afterEach, (call, { task }: TestContext) => {
      const attempt = this.attemptAt(task)
      attempt.endBody()
      return bodies ? attempt.run(call) : call()
    })
    if (bodies) {
      wrapHooks(hooks.beforeEach, async (call, { task }: TestContext) => {
        const attempt = this.attemptAt(task)
        return wrapCleanUp(await attempt.run(call), (cleanUp) => attempt.run(cleanUp))
      })
    }
    for (const task of suite.tasks) {
      if (task.type === 'suite') this.instrument(task)
      else {
        const body = bodies?.getFn(task)
        if (body) bodies?.setFn(task, () => this.attemptAt(task).run(body))
      }
    }
  }

  private instrumentBlockHooks(suite: Suite, hooks: Hooks): void {
    const isFile = suite === this.file
    if (!isFile && hooks.beforeAll.length + hooks.afterAll.length + (hooks.aroundAll?.length ?? 0) === 0) return
    const block = this.blockOf(suite)
    const inBlock = async (phase: Phase, call: () => unknown): Promise<unknown> => {
      const scope = block.enterHook(phase)
      try {
        return await scope.run(call)
      } catch (error) {
        block.failHook(failureOf(error))
        throw error
      }
    }
    wrapHooks(hooks.beforeAll, async (call) => wrapCleanUp(await inBlock('before', call), (fn) => inBlock('after', fn)))
    wrapHooks(hooks.afterAll, (call) => inBlock('after', call))
    if (!hooks.aroundAll) this.closeWhenOver(suite, isFile ? this : block)
    else if (!isFile) {
      hooks.aroundAll.unshift(async (run: () => Promise<void>) => {
        await block
          .begin()
          .run(run)
          .finally(() => block.close())
      })
    }
  }

  /** Before 4.1, no hook is sure to run after a suite whose own hooks threw. */
  private closeWhenOver(suite: Suite, target: { close(): void }): void {
    const watch = (): void => whenOver(suite, () => target.close())
    if (suite === this.file) watch()
    else this.api.getHooks(suite).beforeAll.unshift(watch)
  }
}

/** Ties the file that Vitest is about to load to the engine. */
export async function startFile(): Promise<void> {
  const api = await loadRunnerApi()
  if ('__vitest_browser__' in globalThis) (await import('@stilltime/adapter-kit/remote')).supportWebWorkers()
  if (!(BRIDGED in vi)) {
    Object.defineProperty(vi, BRIDGED, { value: true })
    bridgeTimers(vi, findHost, () => workerConfig().fakeTimers)
    supportTestingLibrary(globalThis)
    allowTimeInFixtures()
    watchImports(modulesLoading)
  }
  // A file that failed to load, or had nothing to run, never reached its end.
  findHost<VitestFile>()?.close()
  publishHost(new VitestFile(api))
  syncVmImports()
}
