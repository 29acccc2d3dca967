import { relative } from 'node:path'
import type { TestRecord } from '../probe/records.ts'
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

function subjectsOf(tests: readonly TestRecord[]): Subject[] {
  const namesakes = new Map<string, number>()
  return tests.map(({ file: path, project, titles, onlyWhenFailed = false }) => {
    const file = path && relative(process.cwd(), path)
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
    if (!groups.get(subject.file)?.push(subject)) groups.set(subject.file, [subject])
  }
  return groups
}

/** Recognises the same tests from run to run, by the names that they had in the first. */
export class Roll {
  private first: readonly Subject[] | undefined

  outcomesOf(run: SuiteRun): Outcomes {
    const tests = run.records.filter((entry) => entry.type === 'test')
    const subjects = this.underFirstNames(subjectsOf(tests))
    const outcomes = tests.map(({ titles, error, line }, index) => ({
      subject: subjects[index] as Subject,
      titles,
      error,
      line,
    }))
    const isTimedOut = run.timedOutAfterMs !== undefined
    const isUnexplained = isTimedOut || tests.every((test) => test.error === undefined)
    const whole = {
      subject: WHOLE_COMMAND,
      titles: [],
      line: undefined,
      error: isUnexplained ? failureOf(run) : undefined,
    }
    return {
      byId: new Map([...outcomes, whole].map((outcome) => [outcome.subject.id, outcome])),
      isComplete: tests.length > 0 && !isTimedOut,
    }
  }

  /** A name may hold the date or a random value. Where a file has lost as many names as it gained, they pair off. */
  private underFirstNames(subjects: readonly Subject[]): readonly Subject[] {
    this.first ??= subjects
    const [before, now] = [this.first, subjects].map((list) => new Set(list.map((subject) => subject.id)))
    const lost = testsByFile(this.first.filter((subject) => !now?.has(subject.id)))
    const renamed = new Map<Subject, Subject | undefined>()
    for (const [file, gained] of testsByFile(subjects.filter((subject) => !before?.has(subject.id)))) {
      const originals = lost.get(file)
      if (originals?.length !== gained.length) continue
      for (const [index, subject] of gained.entries()) renamed.set(subject, originals[index])
    }
    return subjects.map((subject) => renamed.get(subject) ?? subject)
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
