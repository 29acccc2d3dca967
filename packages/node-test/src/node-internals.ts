// Everything that leans on the private parts of `node:test`. Its public API does not say which test a `beforeEach` is
// for, and has nothing that runs however a test ends.
import { createHook } from 'node:async_hooks'
import { after } from 'node:test'
import type { UserFunction } from '@stilltime/adapter-kit'
import { StilltimeError } from '@stilltime/core'
import { PACKAGE_NAME } from './package-name.ts'

/** Node's own object for a test, a suite, a hook or the root of them all. */
export interface Task {
  /** Null for the root, and for a hook. */
  readonly parent: Task | null
  readonly hookType?: 'before' | 'after' | 'beforeEach' | 'afterEach'
  /** What a hook was added to. Node 20 leaves it out for a hook of a test's context. */
  readonly parentTest?: Task | null
  readonly reportedType?: string
  /** Whether a suite's body is over. */
  readonly buildPhaseFinished?: boolean
  /** The test file. Only where several can share a process. */
  readonly entryFile?: string
  readonly hooks: { readonly after: Task[] }
  readonly timeout: number | null
  readonly skipped: boolean
  error: Error | null
  fn: UserFunction
  fail(error: unknown): void
  diagnostic(message: string): void
}

/** What Node tells us, by way of `watchTasks`. */
export interface TaskListener {
  /** A test or hook is about to run for the first time. Gives the function to call in place of its own. */
  prepare(task: Task): UserFunction
  /** Comes before any clean-up. */
  failed(task: Task): void
  /** A test or suite is past its last hook. It is reported after the promise, if any, unless it was cancelled. */
  end(task: Task): Promise<void> | undefined
  /** The top-level `after` hooks have run. */
  endRoot(root: Task): Promise<void>
}

type Method = (this: Task, ...args: unknown[]) => unknown

const METHODS = ['createSubtest', 'createHook', 'getRunArgs', 'run', 'runHook', 'fail', 'postRun'] as const

type Prototype = Record<(typeof METHODS)[number], Method>

/** The kind of a task. */
export function kindOf({ hookType, parent, reportedType }: Task): 'hook' | 'root' | 'suite' | 'test' {
  if (hookType) return 'hook'
  return parent ? (reportedType === 'suite' ? 'suite' : 'test') : 'root'
}

/** Whether Node gave up on a task that was still waiting: at its time-out, its parent's end, or an empty event loop. */
export function wasCutOff(error: Error): boolean {
  const { failureType, cause } = error as Error & { failureType?: string }
  // A hook's time-out reaches its test as text.
  if (failureType === 'hookFailed') return typeof cause === 'string' && cause.startsWith('test timed out after ')
  return failureType === 'testTimeoutFailure' || failureType === 'cancelledByParent'
}

/** Follows the tasks of this process. There is one for all copies of this package. */
export class TaskWatcher {
  /** Called with the next test that is added, and then forgotten. */
  onNextTest: ((task: Task) => void) | undefined
  private readonly listener: TaskListener
  private readonly owners = new WeakMap<object, Task>()
  private readonly prepared = new WeakSet<Task>()
  private readonly reported = new WeakSet<Task>()
  private readonly reports = new WeakMap<Task, Promise<unknown>>()
  private readonly heldHooks: (() => unknown)[] = []
  private probe: { found?: Task } | undefined
  private reportDepth = 0
  private patched = false

  /** The class is not exported, but each of its objects is an async resource. */
  constructor(listener: TaskListener) {
    this.listener = listener
    const hook = createHook({
      init: (_id, type, _trigger, resource) => {
        let prototype = type === 'Test' ? resource : null
        while (prototype && !Object.hasOwn(prototype, 'createSubtest')) prototype = Object.getPrototypeOf(prototype)
        if (!prototype || !METHODS.every((name) => typeof Reflect.get(prototype, name) === 'function')) return
        hook.disable()
        this.patch(prototype as Prototype)
      },
    }).enable()
  }

  /** The task to which Node would add a test from here. */
  taskHere(): Task {
    // The first use of `node:test` makes its first task.
    if (!this.patched) after(() => {})
    const probe: { found?: Task } = {}
    this.probe = probe
    try {
      if (this.patched) after(() => {})
    } finally {
      this.probe = undefined
    }
    if (probe.found) return probe.found
    throw new StilltimeError(
      'UNSUPPORTED',
      `${PACKAGE_NAME} cannot follow the tests of this \`node:test\`, which is not one that it knows. ` +
        "Run them with Node 20.16 to 26, or use `freeze` and restore it in the test's `after`.",
    )
  }

  /** The test whose context this is. */
  ownerOf(context: object): Task | undefined {
    return this.owners.get(context)
  }

  private patch(prototype: Prototype): void {
    const around = (
      name: keyof Prototype,
      wrap: (task: Task, call: () => unknown, args: unknown[]) => unknown,
    ): void => {
      const original = prototype[name]
      prototype[name] = function (...args) {
        return wrap(this, () => original.apply(this, args), args)
      }
    }
    const { createHook: addHook } = prototype
    this.patched = true

    around('createSubtest', (_, call) => this.addTest(call))
    around('createHook', (task, call, [kind]) => this.addHook(task, call, kind))
    around('getRunArgs', (task, call) => {
      const args = call() as { ctx: object }
      this.owners.set(args.ctx, task)
      return args
    })
    around('run', (task, call) => {
      if (kindOf(task) !== 'root') return this.run(task, call)
      // Node passes over an empty list, and ours is the end that comes after it.
      if (!this.prepared.has(task)) addHook.call(task, 'after', () => {}, { parent: task, hookType: 'after' })
      this.prepared.add(task)
      return call()
    })
    around('runHook', (task, call, [kind]) => {
      const running = call() as Promise<void>
      return kind === 'after' && kindOf(task) === 'root' ? running.finally(() => this.listener.endRoot(task)) : running
    })
    around('fail', (task, call) => {
      const isFirst = task.error === null
      call()
      if (isFirst) this.listener.failed(task)
    })
    around('postRun', (task, call) => this.report(task, call))
  }

  private addTest(call: () => unknown): unknown {
    const { onNextTest } = this
    this.onNextTest = undefined
    this.releaseHooks()
    const task = call() as Task
    onNextTest?.(task)
    return task
  }

  private addHook(task: Task, call: () => unknown, kind: unknown): unknown {
    if (this.probe) {
      this.probe.found = task
      return undefined
    }
    if (kindOf(task) !== 'root') return call()
    if (kind !== 'before') {
      const result = call()
      // By the time that it runs, the root has gone on to other files.
      if (kind === 'after') Object.assign(task.hooks.after.at(-1) ?? {}, { entryFile: task.entryFile })
      return result
    }
    // Node runs it on the spot, which would be before a `useFrozenTime` on the next line.
    if (this.heldHooks.push(call) === 1) Promise.resolve().then(() => this.releaseHooks())
    return undefined
  }

  private releaseHooks(): void {
    for (const add of this.heldHooks.splice(0)) add()
  }

  private run(task: Task, call: () => unknown): unknown {
    // Under `--require`, the main process loads us too. Its tests are whole files, each run in another process.
    const isUsers = !task.skipped && task.constructor.name !== 'FileTest'
    if (isUsers && !this.prepared.has(task)) task.fn = this.listener.prepare(task)
    this.prepared.add(task)
    const running = call() as Promise<void>
    return kindOf(task) === 'hook' ? running : running.then(() => this.reports.get(task))
  }

  private report(task: Task, call: () => unknown): void {
    const report = (): void => {
      this.reported.add(task)
      this.reportDepth++
      try {
        call()
      } finally {
        this.reportDepth--
      }
    }
    const ending = kindOf(task) === 'root' ? undefined : this.listener.end(task)
    // A parent that ends cancels what is left of its children, and counts them at once.
    const isCancelled = this.reportDepth > 0 && task.error !== null
    if (!ending || isCancelled) report()
    else
      this.reports.set(
        task,
        ending.then(() => this.reported.has(task) || report()),
      )
  }
}
