import { firstLine, record, recordFailure } from './records.ts'

interface Task {
  readonly name: string
  readonly tasks?: readonly Task[]
  readonly result?: { readonly state: string; readonly errors?: readonly unknown[] }
}

interface FileTask extends Task {
  readonly filepath: string
  readonly projectName?: string
}

interface Config {
  readonly snapshotOptions: { updateSnapshot: string }
  readonly browser?: { readonly enabled?: boolean }
}

function recordTask(task: Task, file: string, titles: readonly string[]): void {
  const { state, errors = [] } = task.result ?? {}
  if (task.tasks) {
    if (errors.length > 0) recordFailure(file, titles, errors[0])
    for (const child of task.tasks) recordTask(child, file, [...titles, child.name])
  } else if (state === 'pass' || state === 'fail') {
    record({ type: 'test', file, titles, error: state === 'fail' ? firstLine(errors[0]) : undefined })
  }
}

/** Records each test of a Vitest run. */
export default class VitestReporter {
  private isRecorded = false

  onInit(vitest: { config: Config; projects?: readonly { config: Config }[] }): void {
    // A project's config can ask for updates too, and no flag turns that off in every version.
    vitest.config.snapshotOptions.updateSnapshot = 'none'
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
    for (const file of files) recordTask(file, file.filepath, file.projectName ? [`[${file.projectName}]`] : [])
    if (errors.length > 0) recordFailure(undefined, ['(an unhandled error)'], errors[0])
  }
}
