import { projectPath } from '../files.ts'
import type { Origin, TestRecord } from '../probe/records.ts'
import { count } from '../text.ts'
import { failureOf, type SuiteRun } from './suite-run.ts'

/** A test, or something else that can fail: a file, a hook, the command. */
export interface Subject {
  readonly id: string
  readonly name: string
  /** Relative to the working directory. */
  readonly file: string | undefined
  /** The file as its runner names it. */
  readonly path: string | undefined
  readonly titles: readonly string[]
  readonly onlyWhenFailed: boolean
}

/** How a subject fared in one run. */
export interface Outcome {
  readonly subject: Subject
  /** Its titles in this run, which may hold the date. */
  readonly titles: readonly string[]
  /** Undefined for a pass. */
  readonly error: string | undefined
  readonly line: number | undefined
}

/** How all subjects fared in one run. */
export interface Outcomes {
  readonly byId: ReadonlyMap<string, Outcome>
  /** Whether a file or hook that goes unmentioned can be taken to have passed. */
  readonly isComplete: boolean
  /** Of the tests that ran at the present and were to run here: those that were skipped, and those never heard of. */
  readonly skipped: readonly Subject[]
  readonly missing: readonly Subject[]
}

/** Stands for a run that fails with no test to blame. */
export const WHOLE_COMMAND: Subject = {
  id: '',
  name: '(the command as a whole)',
  file: undefined,
  path: undefined,
  titles: [],
  onlyWhenFailed: false,
}

const NO_RESULT = 'Gave no result and was not skipped: its process ended early, or the test was never defined'

function subjectsOf(tests: readonly TestRecord[]): Subject[] {
  const namesakes = new Map<string, number>()
  return tests.map(({ file: path, project, titles, onlyWhenFailed = false }) => {
    const file = path && projectPath(path)
    const shown = project ? [`[${project}]`, ...titles] : titles
    const key = JSON.stringify([file, shown])
    const position = (namesakes.get(key) ?? 0) + 1
    namesakes.set(key, position)
    const name = shown.join(' > ') + (position > 1 ? ` (#${position})` : '')
    return { id: `${key}${position}`, name, file, path, titles, onlyWhenFailed }
  })
}

function testsByFile(subjects: Iterable<Subject>): Map<string | undefined, Subject[]> {
  const groups = new Map<string | undefined, Subject[]>()
  for (const subject of subjects) {
    if (subject.onlyWhenFailed) continue
    if (!groups.get(subject.path)?.push(subject)) groups.set(subject.path, [subject])
  }
  return groups
}

function isWithin({ file, titles }: Origin, subject: Subject): boolean {
  return file === subject.path && titles.every((title, index) => title === subject.titles[index])
}

function timesFinished({ records }: SuiteRun): number {
  return records.filter((entry) => entry.type === 'finished').length
}

function failing(subject: Subject, error: string | undefined): Outcome {
  return { subject, titles: subject.titles, error, line: undefined }
}

/** Recognises the same tests from run to run, by the names that they had in the first, and misses those that are gone. */
export class Roll {
  private first: { run: SuiteRun; subjects: readonly Subject[]; failed: ReadonlySet<string> } | undefined

  /** Takes the names from a run of the whole command at the present. */
  open(run: SuiteRun): void {
    const tests = run.records.filter((entry) => entry.type === 'test')
    const subjects = subjectsOf(tests)
    const failed = new Set(subjects.flatMap(({ id }, index) => (tests[index]?.error === undefined ? [] : id)))
    this.first = { run, subjects, failed }
  }

  outcomesOf(run: SuiteRun): Outcomes {
    const tests = run.records.filter((entry) => entry.type === 'test')
    const { subjects, skipped, missing } = this.call(subjectsOf(tests), run)
    const outcomes = tests.map(({ titles, error, line }, index) => ({
      subject: subjects[index] as Subject,
      titles,
      error,
      line,
    }))
    const isTimedOut = run.timedOutAfterMs !== undefined
    const isUnexplained = isTimedOut || tests.every((test) => test.error === undefined)
    const whole = failing(WHOLE_COMMAND, isUnexplained ? failureOf(run) : undefined)
    const absences = whole.error === undefined ? this.blameFor(missing, outcomes, run) : []
    return {
      byId: new Map([...outcomes, whole, ...absences].map((outcome) => [outcome.subject.id, outcome])),
      isComplete: tests.length > 0 && !isTimedOut && absences.length === 0,
      skipped,
      missing,
    }
  }

  /** A test that is gone has failed, unless another failure kept it from running. */
  private blameFor(missing: readonly Subject[], outcomes: readonly Outcome[], run: SuiteRun): Outcome[] {
    const [example] = missing
    if (!example || !this.first) return []
    const { failed } = this.first
    const culprits = outcomes.flatMap(({ subject, error }) =>
      error === undefined || failed.has(subject.id) ? [] : subject,
    )
    // Where the runner itself stopped, the tests that it had not reached have no part in it.
    if (timesFinished(run) < timesFinished(this.first.run)) {
      const which = `${missing.length > 1 ? 'among them ' : ''}${example.name}${example.file ? ` in ${example.file}` : ''}`
      const ending = run.signal ? `Ended by ${run.signal}` : `Exited with code ${run.code}`
      const error = `${ending} with no result for ${count(missing.length, 'test')}, ${which}`
      return culprits.length > 0 ? [] : [failing(WHOLE_COMMAND, error)]
    }
    // A hook at Mocha's root ends the tests of every file.
    const mayHaveEnded = (subject: Subject) => (culprit: Subject) =>
      culprit.path === subject.path || (culprit.onlyWhenFailed && /^"(?:before|after) /.test(culprit.name))
    return missing
      .filter((subject) => !culprits.some(mayHaveEnded(subject)))
      .map((subject) => failing(subject, NO_RESULT))
  }

  /** A name may hold the date or a random value. Where a file has lost as many names as it gained, they pair off. */
  private call(
    found: readonly Subject[],
    run: SuiteRun,
  ): { subjects: Subject[]; skipped: Subject[]; missing: Subject[] } {
    const first = this.first?.subjects ?? []
    const [before, now] = [first, found].map((list) => new Set(list.map((subject) => subject.id)))
    const files = run.files && new Set<string | undefined>(run.files)
    const lost = testsByFile(first.filter((subject) => !now?.has(subject.id) && (files?.has(subject.path) ?? true)))
    const gained = testsByFile(found.filter((subject) => !before?.has(subject.id)))
    const renamed = new Map<Subject, Subject | undefined>()
    const [skipped, missing]: [Subject[], Subject[]] = [[], []]
    for (const [path, absent] of lost) {
      const skipsIn = (made: SuiteRun | undefined) =>
        (made?.records ?? []).filter((entry) => entry.type === 'skipped').filter((skip) => skip.file === path)
      const skips = skipsIn(run)
      const isSkipped = (subject: Subject) => skips.some((skip) => isWithin(skip, subject))
      const originals = absent.filter((subject) => !isSkipped(subject))
      const newcomers = gained.get(path) ?? []
      if (originals.length === newcomers.length) {
        for (const [index, subject] of newcomers.entries()) renamed.set(subject, originals[index])
      }
      const namelessSkips = skips.filter((skip) => !absent.some((subject) => isWithin(skip, subject)))
      const skippedUnderNewNames = Math.max(0, namelessSkips.length - skipsIn(this.first?.run).length)
      skipped.push(...absent.filter(isSkipped))
      missing.push(...originals.slice(newcomers.length + skippedUnderNewNames))
    }
    return { subjects: found.map((subject) => renamed.get(subject) ?? subject), skipped, missing }
  }
}

/** How a subject fared in some runs of its file. */
export function tally(
  { id, onlyWhenFailed }: Subject,
  runs: readonly Outcomes[],
): { runs: number; passes: number; errors: string[] } {
  const errors = runs.flatMap((run) => run.byId.get(id)?.error ?? [])
  const ranIn = runs.filter((run) => run.byId.has(id) || (onlyWhenFailed && run.isComplete))
  return { runs: runs.length, passes: ranIn.length - errors.length, errors }
}
