// What a project's configuration means for moving its files.
import { type Changes, Uneditable } from '../editing/changes.ts'
import type { Leftover } from '../editing/outcome.ts'
import { lineOf, Source } from '../editing/source.ts'
import { planFor } from '../init/runners.ts'
import type { Project, Runner } from '../project/project.ts'
import { candidatesFor, type Helper, namesAround } from './helpers.ts'
import { FileSurvey, MENTIONS_A_TOOL, type Surroundings } from './survey.ts'
import { startsFakeTime, type Use } from './uses.ts'

const SIGNS: ReadonlyArray<[Runner, RegExp]> = [
  ['node-test', /^(node:test|@?stilltime\/node-test)\b/],
  ['playwright', /^(@playwright\/test|@?stilltime\/playwright)\b/],
  ['vitest', /^(vitest|@?stilltime\/vitest|globalThis vi)\b/],
  ['jest', /^(@jest\/globals|@?stilltime\/jest|globalThis jest)\b/],
  ['mocha', /^(mocha|@?stilltime\/mocha|globalThis (before|after|context|suite|specify))\b/],
]

const LOCAL_IMPORT = /\b(?:from|import|require)[\s(]*['"](\.[^'"]*)['"]/g
const READS_DATE = /\bDate\.now\b|\bDate\(\)|\b(moment|dayjs|DateTime\.(now|local|utc))\(\)/

/** The runner that a file is written for. `available` are those of its project. */
export function runnerOf({ callees }: FileSurvey, available: readonly Runner[]): Runner | undefined {
  const origins = [...new Set(callees.values())]
  const shown = SIGNS.find(([, sign]) => origins.some((origin) => sign.test(origin)))?.[0]
  if (shown && (shown !== 'mocha' || available.length === 0)) return shown
  const withGlobals = available.filter((runner) => runner !== 'node-test' && runner !== 'playwright')
  const usesExpect = origins.some((origin) => /^globalThis (expect|test|beforeAll|afterAll)\b/.test(origin))
  const likely = usesExpect && !shown ? 'jest' : 'mocha'
  if (available.length === 0 && origins.some((origin) => /^globalThis (it|test)\b/.test(origin))) return likely
  return withGlobals.find((runner) => (runner === 'mocha') === (likely === 'mocha')) ?? withGlobals[0]
}

/** The starts that a file makes as it loads, or in the hooks that it adds then. */
function startsOnLoad(survey: FileSurvey | undefined): Use[] {
  return survey?.uses.filter((use) => startsFakeTime(use) && survey.visitsOf(use).some(({ clock }) => !clock)) ?? []
}

/** One runner in one project. */
export class Suite implements Surroundings {
  readonly config: string

  readonly isCleanedUp: boolean
  /** Whether it lacks the runner's line. */
  readonly needsInit: boolean
  /** Why none of its files can be moved. */
  readonly obstacles: Leftover[] = []
  private readonly changes: Changes
  private readonly surveys = new Map<string, FileSurvey | undefined>()

  constructor(project: Project, runner: Runner, changes: Changes, cwd: string) {
    this.changes = changes
    const plan = planFor(project, [runner], cwd)
    this.needsInit = plan.changes.paths().length > 0 || plan.leftovers.length > 0
    const configs = [...new Set([...plan.configs, project.manifestPath])].filter((path) => changes.exists(path))
    const setUps = [...new Set(configs.flatMap((path) => this.filesNamedIn(path)))].filter(
      (path) => !configs.includes(path),
    )
    this.config = [...configs, ...setUps].map((path) => this.textOf(path)).join('\n')
    this.isCleanedUp = setUps.some((path) =>
      /afterEach[\s\S]*(useRealTimers|\.restore|\.reset)\b/.test(this.textOf(path)),
    )

    const tooOld = project.tooOld(runner)
    if (tooOld) this.obstacles.push({ path: project.manifestPath, advice: tooOld })
    for (const path of configs.filter((one) => /enableGlobally['"]?: *true/.test(this.textOf(one)))) {
      const advice =
        'No clock can start on top of `enableGlobally`. Take it out, and call jest.useFakeTimers() in the files that need it.'
      this.obstacles.push({ path, advice })
    }
    for (const path of setUps) {
      for (const { node } of startsOnLoad(this.surveyOf(path))) {
        const advice =
          'This fakes time for every test, and no clock can start on top of it. Put useFrozenTime(when) in its place, or use `stilltime init --at`.'
        this.obstacles.push({ path, line: lineOf(node), advice })
      }
    }
  }

  helperFor(name: string, importer: string): Helper | undefined {
    const path = name.startsWith('.') ? this.fileFor(name, importer) : undefined
    const survey = path === undefined ? undefined : this.surveyOf(path)
    const starts = survey?.uses.filter(startsFakeTime).map(({ node }) => node) ?? []
    return starts.length > 0 ? { startsOnLoad: startsOnLoad(survey).length > 0, names: namesAround(starts) } : undefined
  }

  readsDate(path: string): boolean {
    const paths = new Set([path])
    for (const one of paths) {
      if (READS_DATE.test(this.textOf(one))) return true
      for (const [, name = ''] of this.textOf(one).matchAll(LOCAL_IMPORT)) paths.add(this.fileFor(name, one) ?? one)
    }
    return false
  }

  private fileFor(name: string, importer: string): string | undefined {
    return candidatesFor(name, importer).find((path) => this.changes.exists(path))
  }

  private textOf(path: string): string {
    try {
      return this.changes.read(path)
    } catch (error) {
      if (error instanceof Uneditable) return ''
      throw error
    }
  }

  /** The scripts that a configuration names as set-up files, or by `--require` and `--import`. */
  private filesNamedIn(config: string): string[] {
    const lists =
      this.textOf(config).match(/\b(setupFiles\w*|require|import|file)['"]?(\s*[:=]\s*\[[^\]]*|:(\s*-.*)+|.*)/g) ?? []
    return lists
      .flatMap((list) => list.replaceAll('<rootDir>', '.').match(/[\w@.-]*[./][\w@./-]*\w/g) ?? [])
      .flatMap((name) => this.fileFor(name, config) ?? [])
  }

  /** Of a file that has no tests, and may have fake time. */
  private surveyOf(path: string): FileSurvey | undefined {
    if (this.surveys.has(path)) return this.surveys.get(path)
    let survey: FileSurvey | undefined
    try {
      if (MENTIONS_A_TOOL.test(this.textOf(path))) survey = new FileSurvey(new Source(path, this.textOf(path)))
    } catch (error) {
      if (!(error instanceof Uneditable)) throw error
    }
    this.surveys.set(path, survey?.outline.hasTests ? undefined : survey)
    return this.surveys.get(path)
  }
}
