import {
  Block,
  blockPlace,
  createFileFixtures,
  errorsOf,
  type FailureFinder,
  type FileFixtures,
  FixtureTestRun,
  NO_FIXTURES,
  type Place,
} from '@stilltime/adapter-kit'
import type { MochaHost } from './mocha-host.ts'
import { asOneError, endsTest, failureOf, type HookKind, hooksOf } from './runnables.ts'

/** How one test or hook is to be run. */
export interface Step {
  enter(): Place
  /** Takes the runnable's error, if any, and gives the one to report, once any teardown is over. */
  leave(error: unknown): unknown | Promise<unknown>
}

interface Attempt {
  readonly test: Mocha.Test
  readonly run: FixtureTestRun
  /** Mocha keeps no list of a test's errors. */
  readonly errors: unknown[]
}

/** Gives `then(value)`, at once unless `value` is a promise: Mocha goes from one hook to the next without a pause. */
function after(value: unknown[] | Promise<unknown[]>, then: (errors: unknown[]) => unknown): unknown {
  return Array.isArray(value) ? then(value) : value.then(then)
}

/** The life cycle of one root suite: every file, or under `--parallel` one of them. */
export class MochaRun {
  /** The file that added each top-level hook. Mocha itself does not keep it. */
  readonly hookFiles: WeakMap<object, string> = new WeakMap()
  /** The hooks that we added, which need no scope. */
  readonly ownHooks: WeakSet<object> = new WeakSet()
  private readonly host: MochaHost
  private readonly rootSuite: Mocha.Suite
  private readonly root: Block
  private readonly onEnd: () => void
  /** Files share the root suite, so each has a block between the root and its own suites. */
  private readonly blocks = new Map<Mocha.Suite | string, Block>()
  private readonly fileFixtures = new Map<string | undefined, FileFixtures>()
  private readonly closing = new WeakSet<Mocha.Suite>()
  private file: string | undefined
  private current: Attempt | undefined

  constructor(host: MochaHost, rootSuite: Mocha.Suite, outer: Block, onEnd: () => void) {
    this.host = host
    this.rootSuite = rootSuite
    this.root = new Block(host, outer)
    this.onEnd = onEnd
  }

  /** The block of a suite, or for the root suite, that of `file`. */
  blockOf(suite: Mocha.Suite, file: string | undefined): Block {
    const key = suite.parent ? suite : file
    if (key === undefined) return this.root
    let block = this.blocks.get(key)
    if (!block) {
      block = new Block(this.host, suite.parent ? this.blockOf(suite.parent, suite.file) : this.root)
      this.blocks.set(key, block)
    }
    return block
  }

  /** Plans a runnable that Mocha is about to call. */
  stepFor(runnable: Mocha.Runnable, kind: HookKind | 'test'): Step {
    this.closeAtEnd(this.rootSuite)
    this.enterFile(kind === 'beforeEach' ? runnable.ctx?.currentTest?.file : (runnable.file ?? runnable.parent?.file))
    if (kind === 'beforeAll' || kind === 'afterAll') return this.blockStep(runnable, kind)
    const test = (kind === 'test' ? runnable : runnable.ctx?.currentTest) as Mocha.Test
    const attempt = this.attemptAt(test)
    const { run } = attempt
    return {
      enter: () => run,
      leave: (error) => {
        const own = error && !runnable.pending ? [error] : []
        attempt.errors.push(...own)
        if (kind === 'test' || error) run.endBody()
        const note = own.length > 0 ? run.note : undefined
        if (!endsTest(runnable, kind, Boolean(error))) return asOneError(own, note) ?? error
        return after(this.endTest(runnable.timeout()), (errors) => {
          if (kind === 'test' || own.length > 0) return asOneError([...own, ...errors], note) ?? error
          // Thrown from the hook, it would stop the whole suite. This way it fails the test alone.
          if (errors.length > 0) (runnable as Mocha.Hook).error(asOneError(errors))
          return error
        })
      },
    }
  }

  /** All files share one process and one root suite, so a file is over when another's test or hook comes. */
  private enterFile(file: string | undefined): void {
    const scope = this.root.open()
    if (file === undefined || file === this.file) return
    this.file = file
    scope.endLeftovers()
  }

  private blockStep(hook: Mocha.Runnable, kind: 'beforeAll' | 'afterAll'): Step {
    const suite = hook.parent as Mocha.Suite
    const block = this.blockOf(suite, undefined)
    this.closeAtEnd(suite)
    return {
      enter: () =>
        blockPlace(block, kind === 'beforeAll' ? 'before' : 'after', this.blockOf(suite, this.hookFiles.get(hook))),
      leave: (error) => {
        if (!error) return error
        let note: string | undefined
        if (!hook.pending) block.failHook({ ...failureOf(error), addNote: (text) => (note = text) })
        // Mocha skips the rest of the `after` hooks, ours among them.
        if (kind === 'afterAll') return this.closeSuite(suite).then((errors) => asOneError([error, ...errors], note))
        return asOneError([error], note)
      },
    }
  }

  private attemptAt(test: Mocha.Test): Attempt {
    if (this.current?.test === test) return this.current
    // Only if Mocha left the last test by some way that `endsTest` does not know.
    errorsOf(() => this.current?.run.end())
    const original = (test as unknown as { retriedTest(): Mocha.Test | undefined }).retriedTest() ?? test
    const table = this.host.tables.get(original) ?? NO_FIXTURES
    const block = this.blockOf(test.parent as Mocha.Suite, test.file)
    const errors: unknown[] = []
    const findFailure: FailureFinder = () => (errors.length > 0 ? failureOf(errors[0]) : undefined)
    this.current = {
      test,
      errors,
      run: new FixtureTestRun(block, table, () => this.fixturesOf(test.file), findFailure),
    }
    return this.current
  }

  private endTest(timeoutMs: number): unknown[] | Promise<unknown[]> {
    const { current } = this
    if (!current) return []
    this.current = undefined
    const { test, run } = current
    const ending = run.finish(timeoutMs)
    if (!this.fileFixtures.has(test.file) || this.lastPartOf(test.file) !== test) return ending
    return Promise.resolve(ending).then(async (errors) => [...errors, ...(await this.endFile(test.file, timeoutMs))])
  }

  /** Mocha runs the top-level tests of all files first, then their suites. */
  private lastPartOf(file: string | undefined): Mocha.Suite | Mocha.Test | undefined {
    const { suites, tests } = this.rootSuite
    return suites.findLast((suite) => suite.file === file) ?? tests.findLast((test) => test.file === file)
  }

  private fixturesOf(file: string | undefined): FileFixtures {
    let fixtures = this.fileFixtures.get(file)
    if (fixtures) return fixtures
    fixtures = createFileFixtures(this.root)
    this.fileFixtures.set(file, fixtures)
    const last = this.lastPartOf(file)
    if (last && 'suites' in last) this.closeAtEnd(last)
    return fixtures
  }

  private async endFile(file: string | undefined, timeoutMs: number): Promise<unknown[]> {
    const fixtures = this.fileFixtures.get(file)
    this.fileFixtures.delete(file)
    return fixtures?.store.tearDown(timeoutMs) ?? []
  }

  /** Added while the run is under way, this hook comes after all of the user's. */
  private closeAtEnd(suite: Mocha.Suite): void {
    if (this.closing.has(suite)) return
    this.closing.add(suite)
    suite.afterAll('stilltime', async () => {
      const errors = await this.closeSuite(suite)
      if (errors.length > 0) throw asOneError(errors)
    })
    const hook = hooksOf(suite, 'afterAll').at(-1)
    // Each fixture's teardown has a time-out of its own.
    if (hook) this.ownHooks.add(hook.timeout(0))
  }

  private async closeSuite(suite: Mocha.Suite): Promise<unknown[]> {
    const isRoot = suite === this.rootSuite
    const errors = isRoot ? [] : errorsOf(() => this.blocks.get(suite)?.close())
    for (const file of [...this.fileFixtures.keys()]) {
      if (isRoot || this.lastPartOf(file) === suite) errors.push(...(await this.endFile(file, suite.timeout())))
    }
    if (!isRoot) return errors
    this.onEnd()
    return [...errors, ...errorsOf(() => this.root.close())]
  }
}
