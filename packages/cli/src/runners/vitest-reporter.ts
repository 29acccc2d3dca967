import { readOrders } from '../probe/orders.ts'
import { type Origin, record, recordFailure, recordTest } from '../probe/records.ts'

interface Task {
  readonly name: string
  readonly mode?: string
  readonly tasks?: readonly Task[]
  readonly result?: { readonly state: string; readonly errors?: readonly unknown[] }
}

interface FileTask extends Task {
  readonly filepath: string
  readonly projectName?: string
}

/** A test file to run. Before Vitest 3 it is a pair of the project and the path. */
type Specification = { readonly moduleId?: string; readonly 1?: string }
type Sequencer = new (...args: never[]) => { sort(files: Specification[]): Promise<Specification[]> }

interface Config {
  readonly snapshotOptions: { updateSnapshot: string }
  readonly sequence: { sequencer: Sequencer }
  readonly browser?: { readonly enabled?: boolean }
}

/** Filters on the command line would add to the user's own, and match parts of paths. */
function keepingOnly(files: ReadonlySet<string | undefined>, Base: Sequencer): Sequencer {
  return class extends Base {
    override async sort(all: Specification[]): Promise<Specification[]> {
      return (await super.sort(all)).filter((file) => files.has(file.moduleId ?? file[1]))
    }
  }
}

function recordTask(task: Task, origin: Origin): void {
  const { state, errors = [] } = task.result ?? {}
  if (task.tasks) {
    if (errors.length > 0) recordFailure(origin, errors[0])
    for (const child of task.tasks) recordTask(child, { ...origin, titles: [...origin.titles, child.name] })
  } else if (state === 'pass' || state === 'fail') {
    recordTest(origin, state === 'fail' ? { thrown: errors[0] } : undefined)
  } else if ([state, task.mode].some((word) => word === 'skip' || word === 'todo')) {
    record({ type: 'skipped', ...origin })
  }
}

/** Records each test of a Vitest run. */
export default class VitestReporter {
  private isRecorded = false

  onInit(vitest: { config: Config; projects?: readonly { config: Config }[] }): void {
    // A project's config can ask for updates too, and no flag turns that off in every version.
    vitest.config.snapshotOptions.updateSnapshot = 'none'
    const { files } = readOrders()
    if (files) vitest.config.sequence.sequencer = keepingOnly(new Set(files), vitest.config.sequence.sequencer)
    if (vitest.projects?.some((project) => project.config.browser?.enabled)) record({ type: 'browser' })
  }

  /** Called by Vitest 3 and later. */
  onTestRunEnd(modules: readonly { task: FileTask }[], errors: readonly unknown[]): void {
    this.onFinished(
      modules.map((module) => module.task),
      errors,
    )
  }

  /** Called by Vitest 3 and earlier. */
  onFinished(files: readonly FileTask[] = [], errors: readonly unknown[] = []): void {
    if (this.isRecorded) return
    this.isRecorded = true
    for (const file of files)
      recordTask(file, { file: file.filepath, project: file.projectName || undefined, titles: [] })
    if (errors.length > 0) recordFailure({ file: undefined, titles: ['(an unhandled error)'] }, errors[0])
    record({ type: 'finished' })
  }
}
