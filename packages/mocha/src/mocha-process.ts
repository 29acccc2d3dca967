import {
  Block,
  type FixtureTable,
  type Host,
  isThenable,
  ownStarters,
  type UserFunction,
  wrapUserFunction,
} from '@stilltime/adapter-kit'
import { real } from '@stilltime/core'
import { currentScope, endLoadClock, startLoadClock } from '@stilltime/core/adapter'
import { findInterface, type MochaHost } from './mocha-host.ts'
import { MochaRun } from './mocha-run.ts'
import { kindOf, rootOf } from './runnables.ts'

type Callback = (error?: unknown) => void

/** Follows Mocha as it loads files and runs them, for the life of the process. */
export class MochaProcess implements MochaHost {
  readonly global: typeof globalThis = globalThis
  starters: Host['starters'] = ownStarters
  readonly tables: WeakMap<object, FixtureTable> = new WeakMap()
  /** What `--require` files ask for holds for every test file. */
  private readonly outer = new Block(this)
  private readonly runs = new WeakMap<Mocha.Suite, MochaRun>()
  private readonly watched = new WeakSet<object>()
  private loading: { root: Mocha.Suite; file: string } | undefined
  private running = false

  collecting(): Block | undefined {
    if (this.running) return undefined
    // Mocha does not tell which suite is being read, but a test added now lands in it.
    const probe = findInterface('it', 'test')?.('stilltime') as Mocha.Test | undefined
    probe?.parent?.tests.splice(probe.parent.tests.indexOf(probe), 1)
    const suite = probe?.parent ?? this.loading?.root
    return suite ? this.runOf(suite).blockOf(suite, this.loading?.file ?? probe?.file) : this.outer
  }

  /** Listens to every suite, since a `--require` file loads before the root suite exists. */
  watchSuites(prototype: Mocha.Suite): void {
    const { emit } = prototype
    const host = this
    prototype.emit = function (this: Mocha.Suite, name: string, ...args: unknown[]): boolean {
      if (!this.parent) host.onRootEvent(this, name, args)
      return Reflect.apply(emit, this, [name, ...args])
    }
  }

  /** Steps in around every test and hook. A root hook would come too late to add to a failure that Mocha has reported. */
  watchRunnables(prototype: Mocha.Runnable): void {
    if (this.watched.has(prototype)) return
    this.watched.add(prototype)
    const run = prototype.run as (callback: Callback) => unknown
    const host = this
    prototype.run = function (this: Mocha.Runnable, callback: Callback): void {
      host.runInScope(this, (then) => run.call(this, then), callback)
    }
  }

  private onRootEvent(root: Mocha.Suite, name: string, [first, file]: unknown[]): void {
    if (name === 'pre-require' && typeof file === 'string') {
      this.loading = { root, file }
      this.running = false
      startLoadClock()
    } else if (name === 'post-require') {
      this.loading = undefined
      endLoadClock()
    } else if ((name === 'beforeAll' || name === 'afterAll') && this.loading) {
      this.runOf(root).hookFiles.set(first as object, this.loading.file)
    }
  }

  private runOf(suite: Mocha.Suite): MochaRun {
    const root = rootOf(suite)
    const run = this.runs.get(root) ?? new MochaRun(this, root, this.outer, () => (this.running = false))
    this.runs.set(root, run)
    return run
  }

  private runInScope(runnable: Mocha.Runnable, start: (then: Callback) => unknown, callback: Callback): unknown {
    const { parent, fn, async, sync } = runnable
    const kind = parent && typeof fn === 'function' && !runnable.isPending() && kindOf(runnable, parent)
    if (!kind || this.runOf(parent).ownHooks.has(runnable)) return start(callback)
    if (!this.running) endLoadClock()
    this.running = true
    const step = this.runOf(parent).stepFor(runnable, kind)
    // A plugin may have swapped `fn` for one that passes its arguments on without naming them.
    const wrapped = wrapUserFunction(fn as UserFunction, step.enter, Boolean(async))
    // A retry copies `fn`, and reporters print it, so the wrapper stays only until Mocha has called it.
    const unwrap = (): unknown => Object.assign(runnable, { fn, async, sync })
    Object.assign(runnable, { fn: wrapped, async: wrapped.length, sync: wrapped.length === 0 })
    // Mocha goes on to its reporters from here, and they should not see the test's time.
    const report: Callback = (error) =>
      (kind === 'test' || error) && currentScope()?.time() ? real.run(() => callback(error)) : callback(error)
    try {
      return start((error) => {
        unwrap()
        const outcome = step.leave(error)
        if (outcome !== error && isThenable(outcome)) outcome.then(report, report)
        else report(outcome)
      })
    } finally {
      if (runnable.fn === wrapped) unwrap()
    }
  }
}
