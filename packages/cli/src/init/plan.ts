import { join, relative } from 'node:path'
import { Changes, Uneditable } from '../editing/changes.ts'
import { type Leftover, leftoverFrom } from '../editing/outcome.ts'
import { lineEndIn, Source } from '../editing/source.ts'
import type { Project, Runner } from '../project/project.ts'
import { setDefaults } from './defaults.ts'
import type { Entry } from './settings-edits.ts'

/** What `init` is to do to one project, as the runners' modules work it out. */
export class Plan {
  readonly project: Project
  readonly changes: Changes
  /** The time that the suite is to be on. */
  readonly at: string | undefined
  readonly leftovers: Leftover[] = []
  readonly notes: string[] = []
  /** The configuration files that were looked at, for each runner. */
  readonly configs: Set<string> = new Set()

  constructor(project: Project, cwd: string, at?: string) {
    this.project = project
    this.changes = new Changes(cwd)
    this.at = at
  }

  firstOf(folder: string, names: readonly string[]): string | undefined {
    return names.map((name) => join(folder, name)).find((path) => this.changes.exists(path))
  }

  /** Makes all of `steps` or none. Each gets the text as the one before left it. */
  edit(path: string, wayOut: string, ...steps: Array<(source: Source) => void>): void {
    this.rewrite(
      path,
      wayOut,
      (before) =>
        steps.reduce((source, step) => {
          step(source)
          return source.edited()
        }, new Source(path, before)).text,
    )
  }

  rewrite(path: string, wayOut: string, change: (text: string) => string): void {
    this.configs.add(path)
    try {
      if (!this.changes.exists(path)) throw new Uneditable('There is no such file.')
      this.changes.write(path, change(this.changes.read(path)))
    } catch (error) {
      this.leftovers.push(leftoverFrom(error, path, wayOut))
    }
  }

  create(path: string, ...lines: string[]): void {
    const lineEnd = lineEndIn(this.changes.read(this.project.manifestPath))
    this.changes.write(path, lines.join(lineEnd) + lineEnd)
  }

  /** The entry for a runner's own module, such as `stilltime/jest/setup`. */
  line(runner: Runner, subpath: string): Entry {
    return {
      text: `${this.project.adapter(runner)}/${subpath}`,
      pattern: new RegExp(`stilltime/${runner}/${subpath}\\b`),
    }
  }

  /** With `at`, makes the file that puts a runner on that date, and gives its entry for a list in `folder`. */
  dateFile(runner: Runner, folder: string): Entry[] {
    const { at, project } = this
    if (at === undefined) return []
    // A name that ends in `-test` would be a test to node:test.
    const name = `stilltime.${runner.replace('-test', '')}.mjs`
    const path = join(project.folder, name)
    if (!this.changes.exists(path))
      this.create(path, `import { configure } from '${project.adapter(runner)}'`, '', 'configure({})')
    this.edit(path, 'Give `configure` its `now` there.', (source) => setDefaults(source, at))
    const text = relative(folder, path).replaceAll('\\', '/')
    return [{ text: text.startsWith('..') ? text : `./${text}`, pattern: new RegExp(name.replaceAll('.', '\\.')) }]
  }
}
