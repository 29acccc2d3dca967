import { relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { TestRecord } from '../probe/records.ts'
import type { Observation } from './diagnose.ts'
import { keyOf, type Moment } from './moment.ts'
import type { SuiteRun } from './suite-run.ts'

/** A test, or something else that can fail: a file, a hook, the command. */
export interface Subject {
  readonly id: string
  readonly name: string
  /** Relative to the working directory. */
  readonly file: string | undefined
  readonly onlyWhenFailed: boolean
}

interface Outcomes {
  /** By subject. Undefined for a pass. */
  readonly errors: ReadonlyMap<string, string | undefined>
  /** Whether a file or hook that goes unmentioned can be taken to have passed. */
  readonly isComplete: boolean
}

/** Stands for a run that fails with no test to blame. */
export const WHOLE_COMMAND: Subject = {
  id: '',
  name: '(the command as a whole)',
  file: undefined,
  onlyWhenFailed: false,
}

/** Why a run failed, going by its ending and what it printed. Undefined if it did not. */
export function failureOf({ timedOutAfterMs, code, signal, outputLines }: SuiteRun): string | undefined {
  if (timedOutAfterMs !== undefined) return `Did not finish in ${timedOutAfterMs / 1000}s`
  if (code === 0) return undefined
  const ending = signal ? `Ended by ${signal}` : `Exited with code ${code}`
  const line =
    outputLines.find((text) => /(?:^\s*|: )\w*(?:Error|Exception)(?: \[\w+\])?: /.test(text)) ?? outputLines.at(-1)
  return line ? `${ending}: ${line.trim()}` : ending
}

function subjectsOf(tests: readonly TestRecord[]): Subject[] {
  const namesakes = new Map<string, number>()
  return tests.map(({ file: path, titles, onlyWhenFailed = false }) => {
    const file = path && relative(process.cwd(), path.startsWith('file:') ? fileURLToPath(path) : path)
    const key = JSON.stringify([file, titles])
    const position = (namesakes.get(key) ?? 0) + 1
    namesakes.set(key, position)
    const name = titles.join(' > ') + (position > 1 ? ` (#${position})` : '')
    return { id: `${key}${position}`, name, file, onlyWhenFailed }
  })
}

function testsByFile(subjects: Iterable<Subject>): Map<string | undefined, Subject[]> {
  const groups = new Map<string | undefined, Subject[]>()
  for (const subject of subjects) {
    if (subject.onlyWhenFailed) continue
    if (!groups.get(subject.file)?.push(subject)) groups.set(subject.file, [subject])
  }
  return groups
}

/** The outcome of every test in every run so far. The first run added is the one at the present. */
export class Evidence {
  /** All that have failed at least once. */
  readonly suspects: Map<string, Subject> = new Map()
  private readonly byMoment = new Map<string, { moment: Moment; isPlanned: boolean; runs: Outcomes[] }>()
  private baseline: readonly Subject[] | undefined

  /** Fixes the order of these moments, whichever run ends first. */
  plan(moments: readonly Moment[]): void {
    for (const moment of moments) this.byMoment.set(keyOf(moment), { moment, isPlanned: true, runs: [] })
  }

  /** Returns how many tests failed in this run. */
  add(moment: Moment, run: SuiteRun): number {
    const tests = run.records.filter((entry) => entry.type === 'test')
    const subjects = this.underFirstNames(subjectsOf(tests))
    const errors = new Map<string, string | undefined>()
    let failures = 0
    const note = (subject: Subject, error: string | undefined) => {
      errors.set(subject.id, error)
      if (error === undefined) return
      failures++
      this.suspects.set(subject.id, subject)
    }
    for (const [index, subject] of subjects.entries()) note(subject, tests[index]?.error)
    const isTimedOut = run.timedOutAfterMs !== undefined
    note(WHOLE_COMMAND, failures === 0 || isTimedOut ? failureOf(run) : undefined)

    const entry = this.byMoment.get(keyOf(moment)) ?? { moment, isPlanned: false, runs: [] }
    entry.runs.push({ errors, isComplete: tests.length > 0 && !isTimedOut })
    this.byMoment.set(keyOf(moment), entry)
    return failures
  }

  /** One for each moment that has been run, in the order of the plan. */
  observationsOf({ id, onlyWhenFailed }: Subject): Observation[] {
    return [...this.byMoment.values()]
      .filter(({ runs }) => runs.length > 0)
      .map(({ moment, isPlanned, runs }) => {
        const errors = runs.flatMap((run) => run.errors.get(id) ?? [])
        const ranIn = runs.filter((run) => run.errors.has(id) || (onlyWhenFailed && run.isComplete))
        return { moment, isPlanned, runs: runs.length, passes: ranIn.length - errors.length, errors }
      })
  }

  /** A name may hold the date or a random value. Where a file has lost as many names as it gained, they pair off. */
  private underFirstNames(subjects: readonly Subject[]): readonly Subject[] {
    this.baseline ??= subjects
    const [before, now] = [this.baseline, subjects].map((list) => new Set(list.map((subject) => subject.id)))
    const lost = testsByFile(this.baseline.filter((subject) => !now?.has(subject.id)))
    const renamed = new Map<Subject, Subject | undefined>()
    for (const [file, gained] of testsByFile(subjects.filter((subject) => !before?.has(subject.id)))) {
      const originals = lost.get(file)
      if (originals?.length !== gained.length) continue
      for (const [index, subject] of gained.entries()) renamed.set(subject, originals[index])
    }
    return subjects.map((subject) => renamed.get(subject) ?? subject)
  }
}
