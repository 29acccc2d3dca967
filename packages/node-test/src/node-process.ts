import { setImmediate as nextTurn } from 'node:timers/promises'
import {
  Block,
  blockPlace,
  createFileFixtures,
  errorsOf,
  type FileFixtures,
  type FixtureTable,
  type Host,
  NO_FIXTURES,
  ownStarters,
  type Place,
  type UserFunction,
} from '@stilltime/adapter-kit'
import { StilltimeError, type Time } from '@stilltime/core'
import { endLoadClock } from '@stilltime/core/adapter'
import { Attempt, attemptHere } from './attempt.ts'
import { wrapFunction } from './context.ts'
import { failureOf, failWith } from './failure-note.ts'
import { type Activity, keepAlive } from './keep-alive.ts'
import { kindOf, type Task, type TaskListener, TaskWatcher } from './node-internals.ts'
import { PACKAGE_NAME } from './package-name.ts'

/** One test file. A process has several under `--test-isolation=none`. */
interface File {
  readonly block: Block
  fixtures?: FileFixtures | undefined
}

/** Follows `node:test` as it reads files and runs them, for the life of the process. */
export class NodeProcess implements Host, TaskListener {
  readonly global: typeof globalThis = globalThis
  starters: Host['starters'] = ownStarters
  private readonly watcher = new TaskWatcher(this)
  private readonly root = new Block(this)
  private readonly files = new Map<string | undefined, File>()
  private readonly blocks = new WeakMap<Task, Block>()
  private readonly tables = new WeakMap<Task, FixtureTable>()
  private readonly attempts = new Map<Task, Attempt>()
  private readonly followed = new WeakSet<Task>()
  private readonly updateKeepAlive = keepAlive(() => this.activity())
  /** How many tests and hooks have begun since the files last ended. */
  private begun = 0

  collecting(): Block | undefined {
    const task = this.watcher.taskHere()
    const kind = kindOf(task)
    if (kind === 'suite') return task.buildPhaseFinished ? undefined : this.blockOf(task)
    // What the top of a file has started, such as a server, calls from there while a test runs.
    if (kind === 'root') return this.attempts.size > 0 ? undefined : this.blockOf(task)
    if (this.followed.has(task)) return undefined
    throw new StilltimeError(
      'NOT_CONFIGURED',
      `This test began before ${PACKAGE_NAME} was loaded, so its clock would never end. Import it at the top of the file.`,
    )
  }

  /** Gives these fixtures to the next test that is added. */
  defineNext(table: FixtureTable): void {
    this.watcher.taskHere()
    this.watcher.onNextTest = table === NO_FIXTURES ? undefined : (task) => void this.tables.set(task, table)
  }

  /** The handle for a clock that has just started. If it is a test's, `again` starts one like it for each subtest. */
  adopt(time: Time, again: () => Time): Time {
    return attemptHere()?.adopt(time, again) ?? time
  }

  prepare(task: Task): UserFunction {
    this.followed.add(task)
    return wrapFunction(task.fn, (context) => {
      const place = this.placeOf(task, context)
      this.updateKeepAlive()
      return place
    })
  }

  failed(task: Task): void {
    this.attempts.get(task)?.endBody()
    const owner = task.hookType === 'before' || task.hookType === 'after' ? task.parentTest : undefined
    const failure = failureOf(task)
    if (failure && owner && kindOf(owner) !== 'test') this.blockOf(owner).failHook(failure)
  }

  end(task: Task): Promise<void> | undefined {
    const attempt = this.attempts.get(task)
    this.attempts.delete(task)
    this.updateKeepAlive()
    const ending = attempt?.finish(task.timeout ?? 0) ?? errorsOf(() => this.blocks.get(task)?.close())
    if (!Array.isArray(ending)) return ending.then((errors) => failWith(task, errors))
    failWith(task, ending)
    return undefined
  }

  async endRoot(root: Task): Promise<void> {
    const { begun } = this
    if (begun === 0 || this.attempts.size > 0) return
    // After a top-level `await test(…)`, Node takes the file to be over before the next line has added its test.
    await nextTurn()
    if (this.begun !== begun) return
    this.begun = 0
    this.updateKeepAlive()
    const errors: unknown[] = []
    for (const file of this.files.values()) {
      const { fixtures, block } = file
      file.fixtures = undefined
      errors.push(...((await fixtures?.store.tearDown(root.timeout ?? 0)) ?? []), ...errorsOf(() => block.close()))
    }
    errors.push(...errorsOf(() => this.root.close()))
    for (const error of errors) root.diagnostic(`Error at the end of the file: ${(error as Error)?.stack ?? error}`)
    if (errors.length > 0) process.exitCode = 1
  }

  private activity(): Activity {
    if (this.begun === 0) return 'idle'
    return [...this.attempts.keys()].some(({ timeout }) => Number.isFinite(timeout)) ? 'timed' : 'untimed'
  }

  private placeOf(task: Task, context: object): Place {
    endLoadClock()
    this.begun++
    this.root.open()
    const { hookType } = task
    const isBlocks = hookType === 'before' || hookType === 'after'
    const owner = (isBlocks && task.parentTest) || this.watcher.ownerOf(context) || task
    if (!isBlocks || kindOf(owner) === 'test') {
      const attempt = this.attemptAt(owner)
      if (hookType === 'afterEach' || hookType === 'after') attempt.endBody()
      return attempt
    }
    return blockPlace(
      task.entryFile && kindOf(owner) === 'root' ? this.fileOf(task).block : this.blockOf(owner),
      hookType,
    )
  }

  private attemptAt(test: Task): Attempt {
    let attempt = this.attempts.get(test)
    if (attempt) return attempt
    const parent = test.parent as Task
    const outer = this.attempts.get(parent)
    const file = this.fileOf(test)
    const within = outer ?? this.blockAround(test)
    const table = this.tables.get(test) ?? outer?.table ?? NO_FIXTURES
    const fileFixtures = (): FileFixtures => (file.fixtures ??= createFileFixtures(file.block))
    attempt = new Attempt(within, table, fileFixtures, () => failureOf(test))
    this.attempts.set(test, attempt)
    return attempt
  }

  private fileOf({ entryFile }: Task): File {
    const file = this.files.get(entryFile) ?? { block: new Block(this, this.root) }
    this.files.set(entryFile, file)
    return file
  }

  /** The block of a suite, or for the root, that of the file being read. */
  private blockOf(task: Task): Block {
    if (kindOf(task) === 'root') return this.fileOf(task).block
    const block = this.blocks.get(task) ?? new Block(this, this.blockAround(task))
    this.blocks.set(task, block)
    return block
  }

  private blockAround(task: Task): Block {
    const parent = task.parent as Task
    return kindOf(parent) === 'root' ? this.fileOf(task).block : this.blockOf(parent)
  }
}
