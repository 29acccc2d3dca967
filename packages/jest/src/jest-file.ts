import type { JestEnvironment } from '@jest/environment'
import type { Circus, Config, Global } from '@jest/types'
import {
  Block,
  blockPlace,
  createFileFixtures,
  errorsOf,
  type FailureFinder,
  type FileFixtures,
  type FixtureTable,
  FixtureTestRun,
  type Host,
  hideOwnFrames,
  inject,
  isThenable,
  NO_FIXTURES,
  ownStarters,
  type Place,
  publishHost,
  supportTestingLibrary,
  type UserFunction,
  wrapUserFunction,
} from '@stilltime/adapter-kit'
import { StilltimeError } from '@stilltime/core'
import { currentScope, endLoadClock, type RunnerScope } from '@stilltime/core/adapter'
import { failureOf, thrownIn } from './failure-note.ts'
import { bridgeFakeTimers } from './fake-timers.ts'
import type { JestHost } from './jest-host.ts'
import { innerGlobalOf } from './outside.ts'
import { configureSandbox, Sandbox } from './sandbox.ts'

interface Attempt {
  readonly run: FixtureTestRun
  /** The errors of its teardown, once that has begun. */
  ending?: unknown[] | Promise<unknown[]>
}

/** Jest runs one file at a time, but does not tear the environment down when one of `setupFiles` throws. */
let unclosed: JestFile | undefined

/** The life cycle of one test file, driven by the events of jest-circus. */
export class JestFile implements JestHost {
  readonly global: typeof globalThis
  readonly undoMocks: () => void
  starters: Host['starters'] = ownStarters
  globals: Global.TestFrameworkGlobals | undefined
  private readonly sandbox: Sandbox
  private readonly root = new Block(this)
  private readonly fileFixtures: FileFixtures = createFileFixtures(this.root)
  private readonly blocks = new Map<Circus.DescribeBlock, Block>()
  private readonly tables = new Map<Circus.TestEntry, FixtureTable>()
  private readonly attempts = new Map<Circus.TestEntry, Attempt>()
  private readonly runs = new WeakMap<RunnerScope, FixtureTestRun>()
  private state: Circus.State | undefined
  private defining: { table: FixtureTable; caller: UserFunction } | undefined
  /** The test that `beforeEach` and `afterEach` hooks are running for. Concurrent tests have none. */
  private sequential: Circus.TestEntry | undefined
  private sawJestsHook = false

  constructor(environment: JestEnvironment, config: Config.ProjectConfig) {
    this.global = innerGlobalOf(environment)
    this.undoMocks = () => {
      if (config.restoreMocks) environment.moduleMocker?.restoreAllMocks()
    }
    unclosed?.close()
    this.sandbox = new Sandbox(this.global)
    supportTestingLibrary(this.global)
    try {
      this.root.open()
      configureSandbox(this.global, config.testEnvironmentOptions.stilltime)
    } catch (error) {
      this.close()
      throw error
    }
    unclosed = this
    publishHost(this)
    bridgeFakeTimers(environment, config, this, () => this.sandbox.installShims())
  }

  /** Takes in what jest-circus was told before we could listen, such as the hooks of earlier set-up files. */
  catchUp(state: Circus.State, globals: Global.TestFrameworkGlobals): void {
    this.state = state
    this.globals = globals
    const visit = (node: Circus.DescribeBlock | Circus.TestEntry): void => {
      if (node.type === 'test') this.wrapTest(node, node.fn)
      else {
        for (const hook of node.hooks) this.wrapHook(hook, hook.fn)
        node.children.forEach(visit)
      }
    }
    visit(state.rootDescribeBlock)
  }

  collecting(): Block | undefined {
    return this.state?.hasStarted ? undefined : this.blockOf(this.state?.currentDescribeBlock)
  }

  define(table: FixtureTable, caller: UserFunction, add: () => unknown): unknown {
    this.defining = { table, caller }
    try {
      return add()
    } finally {
      this.defining = undefined
    }
  }

  withFixtures(call: (context: unknown) => unknown): unknown {
    const scope = currentScope()
    const run = scope && this.runs.get(scope)
    if (run) return inject(run.fixtures, 'pattern', call).result
    throw new StilltimeError('TEST_ENDED', 'Fixtures were asked for after their test had ended. Give the test longer.')
  }

  close(): void {
    if (unclosed === this) unclosed = undefined
    try {
      this.root.close()
    } finally {
      this.sandbox.close()
    }
  }

  /** Gives a promise only if Jest has to wait. */
  handle(event: Circus.Event, state: Circus.State): Promise<void> | undefined {
    this.state = state
    switch (event.name) {
      case 'setup':
        this.globals = event.runtimeGlobals as Global.TestFrameworkGlobals
        break
      case 'add_hook':
        this.pointAtCaller(event.asyncError)
        this.wrapHook(state.currentDescribeBlock.hooks.at(-1), event.fn)
        break
      case 'add_test':
        this.pointAtCaller(event.asyncError)
        this.wrapTest(state.currentDescribeBlock.children.at(-1), event.fn)
        break
      case 'run_start':
        endLoadClock(this.global)
        break
      case 'test_start':
        this.sandbox.installShims()
        if (!event.test.concurrent) this.sequential = event.test
        break
      case 'hook_failure':
        if (event.test) this.attempts.get(event.test)?.run.endBody()
        else if (event.describeBlock) {
          this.blockOf(event.describeBlock).failHook(failureOf(event.error, event.describeBlock))
        }
        break
      case 'test_fn_failure':
      case 'test_fn_success':
        this.attempts.get(event.test)?.run.endBody()
        // It may have failed as it was meant to, by timing out, and be running still.
        if (event.test.failing) this.attempts.get(event.test)?.run.fail()
        break
      case 'test_done':
        return this.endTest(event.test)
      case 'run_describe_finish':
        if (!event.describeBlock.parent) return this.endFile(state)
        state.unhandledErrors.push(...errorsOf(() => this.blocks.get(event.describeBlock)?.close()))
        break
    }
    return undefined
  }

  private blockOf(describe: Circus.DescribeBlock | undefined): Block {
    if (!describe?.parent) return this.root
    const block = this.blocks.get(describe) ?? new Block(this, this.blockOf(describe.parent))
    this.blocks.set(describe, block)
    return block
  }

  /** Jest takes a test's location, and the line that it shows for a time-out, from the top of this stack. */
  private pointAtCaller(asyncError: Error): void {
    if (this.defining) this.global.Error.captureStackTrace(asyncError, this.defining.caller)
  }

  private wrapHook(hook: Circus.Hook | undefined, fn: unknown): void {
    if (!hook || hook.fn !== fn) return
    // The first hook is Jest's own, which resets modules and mocks. Clocks and automatic fixtures come after it.
    if (!this.sawJestsHook) {
      this.sawJestsHook = true
      return
    }
    const enter = (): Place => {
      if (hook.type.endsWith('Each') && this.sequential) return this.attemptAt(this.sequential).run
      return blockPlace(this.blockOf(hook.parent), hook.type === 'beforeAll' ? 'before' : 'after')
    }
    hook.fn = wrapUserFunction(fn as UserFunction, enter) as Circus.HookFn
  }

  private wrapTest(test: Circus.TestEntry | Circus.DescribeBlock | undefined, fn: unknown): void {
    if (test?.type !== 'test' || test.fn !== fn) return
    if (this.defining) this.tables.set(test, this.defining.table)
    const body = wrapUserFunction(fn as UserFunction, () => this.attemptAt(test).run)
    test.fn = (test.concurrent && body.length === 0 ? this.endingEarly(test, body) : body) as Circus.TestFn
  }

  /** Jest 29 starts concurrent tests with the file, and reports each only when its turn comes, maybe much later. */
  private endingEarly(test: Circus.TestEntry, body: UserFunction): UserFunction {
    if (body.constructor.name === 'GeneratorFunction') return body
    const end = (failed: boolean): void => {
      const attempt = this.attempts.get(test)
      if (!attempt || test.invocations > 0) return
      if (failed) attempt.run.fail()
      attempt.ending ??= attempt.run.finish(this.timeoutOf(test))
    }
    return function (this: unknown): unknown {
      const result = body.call(this)
      if (isThenable(result))
        result.then(
          () => end(false),
          () => end(true),
        )
      return result
    }
  }

  private attemptAt(test: Circus.TestEntry): Attempt {
    let attempt = this.attempts.get(test)
    if (attempt) return attempt
    const table = this.tables.get(test) ?? NO_FIXTURES
    // An error that is there already is a `beforeAll` hook's, and has its note.
    const findFailure: FailureFinder | undefined =
      test.errors.length > 0
        ? undefined
        : () => (test.errors.length > 0 ? failureOf(thrownIn(test.errors[0]), test) : undefined)
    attempt = { run: new FixtureTestRun(this.blockOf(test.parent), table, () => this.fileFixtures, findFailure) }
    this.attempts.set(test, attempt)
    this.runs.set(attempt.run.scope, attempt.run)
    return attempt
  }

  private timeoutOf(test?: Circus.TestEntry): number {
    return test?.timeout || this.state?.testTimeout || 0
  }

  private endTest(test: Circus.TestEntry): Promise<void> | undefined {
    const attempt = this.attempts.get(test)
    this.attempts.delete(test)
    const report = (errors: unknown[]): void => {
      for (const entry of test.errors) hideOwnFrames(thrownIn(entry))
      test.errors.push(...errors.map((error) => [error, test.asyncError]))
    }
    attempt?.run.endBody()
    const ending = attempt?.ending ?? attempt?.run.finish(this.timeoutOf(test)) ?? []
    if (!Array.isArray(ending)) return ending.then(report)
    report(ending)
    return undefined
  }

  private async endFile(state: Circus.State): Promise<void> {
    state.unhandledErrors.push(...(await this.fileFixtures.store.tearDown(this.timeoutOf())))
    state.unhandledErrors.push(...errorsOf(() => this.root.close()))
  }
}
