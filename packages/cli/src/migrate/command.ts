import { dirname } from 'node:path'
import { readOptions } from '../arguments.ts'
import { Changes, Uneditable } from '../editing/changes.ts'
import { conclude, type Leftover, leftoverFrom, type Terminal } from '../editing/outcome.ts'
import { Source } from '../editing/source.ts'
import { Project, RUNNERS, type Runner } from '../project/project.ts'
import { Refusal } from '../refusal.ts'
import { count } from '../text.ts'
import { moved } from './file.ts'
import { scriptsIn } from './paths.ts'
import { runnerOf, Suite } from './suite.ts'
import { FileSurvey, MENTIONS_A_TOOL } from './survey.ts'
import { startsFakeTime } from './uses.ts'

const HELP = `stilltime migrate [options] [paths…]

Moves test files over from the fake timers of vi, jest, Sinon, fake-timers and node:test, and from MockDate and
timekeeper. Paths are files, folders or patterns (default: this folder, without what git ignores).
A file is moved whole or not at all.

  --dry-run  Show the changes as a diff, and write nothing

Exits with 0 when all is moved, 1 if something is left for you, 2 for a wrong call.`

class Migration {
  readonly changes: Changes
  readonly leftovers: Leftover[] = []
  /** The files that have fake time, and keep it. */
  readonly leftAlone = new Set<string>()
  readonly needInit = new Set<Runner>()
  private readonly cwd: string
  private readonly suites = new Map<string, Suite>()

  constructor(cwd: string) {
    this.cwd = cwd
    this.changes = new Changes(cwd)
  }

  add(path: string): void {
    const leftovers = this.attempt(path)
    if (leftovers.length > 0) this.leftAlone.add(path)
    this.leftovers.push(...leftovers.toSorted((one, other) => (one.line ?? 0) - (other.line ?? 0)))
  }

  private attempt(path: string): readonly Leftover[] {
    try {
      return this.move(path)
    } catch (error) {
      // One file that trips the editor should not cost the user all the others.
      if (error instanceof Uneditable) return [leftoverFrom(error, path)]
      if (error instanceof Refusal) return [{ path, advice: error.message }]
      return [{ path, advice: `It could not be edited (${(error as Error).message}). Move it by hand.` }]
    }
  }

  private move(path: string): readonly Leftover[] {
    const text = this.changes.read(path)
    if (!MENTIONS_A_TOOL.test(text)) return []
    const source = new Source(path, text)
    const firstLook = new FileSurvey(source)
    if (!firstLook.uses.some(({ tool }) => tool === 'timekeeper') && !firstLook.uses.some(startsFakeTime))
      return firstLook.leftovers

    const projects = Project.around(dirname(path))
    const available = projects.map((one) => one.runners()).find((runners) => runners.length > 0) ?? []
    const runner = runnerOf(firstLook, available)
    const project = projects.find((one) => runner && one.runners().includes(runner)) ?? projects[0]
    if (!project)
      return [{ path, advice: 'It has no package.json above it, to tell its runner. Run migrate in a project.' }]
    if (!runner || runner === 'playwright') {
      return [
        {
          path,
          advice:
            'It is not a test of Vitest, Jest, Mocha or node:test. Start its clocks with freeze(when), and restore them.',
        },
      ]
    }
    const suite = this.suiteOf(project, runner)
    const survey = new FileSurvey(source, suite)
    const result = moved(survey, {
      adapter: project.adapter(runner),
      inModulePackage: projects[0]?.manifest.type === 'module' || runner === 'vitest',
    })
    if (suite.obstacles.length > 0 && (result !== text || suite.obstacles.some((one) => one.path === path)))
      return suite.obstacles
    if (result !== text && suite.needsInit) this.needInit.add(runner)
    this.changes.write(path, result)
    return survey.leftovers
  }

  private suiteOf(project: Project, runner: Runner): Suite {
    const key = `${runner} ${project.folder}`
    if (!this.suites.has(key)) this.suites.set(key, new Suite(project, runner, this.changes, this.cwd))
    return this.suites.get(key) as Suite
  }
}

/** `stilltime migrate`. Gives the exit code. */
export function migrate(args: readonly string[], terminal: Terminal): number {
  const given = readOptions(args, { 'dry-run': 'boolean' })
  if (!given) {
    terminal.print(HELP)
    return 0
  }
  const isDryRun = given.options['dry-run'] === true
  const migration = new Migration(terminal.cwd)
  for (const path of scriptsIn(given.words, terminal.cwd)) migration.add(path)

  const { changed, code } = conclude(migration.changes, migration.leftovers, isDryRun, terminal)
  const { size } = migration.leftAlone
  const summary = `${count(changed, 'file')} ${isDryRun ? 'would be ' : ''}moved over${size > 0 ? `, and ${size} left alone` : ''}.`
  terminal.print(changed === 0 && code === 0 ? 'There is nothing to move over.' : summary)
  for (const runner of migration.needInit)
    terminal.print(`${RUNNERS[runner].title} may lack stilltime's line: run \`stilltime init\`.`)
  return code
}
