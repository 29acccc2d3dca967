import { Refusal } from '../refusal.ts'
import { printableLine } from '../text.ts'
import type { Task } from '../watch/task.ts'
import type { RunMoment } from './moment.ts'
import { hasRecord, type Runs } from './runs.ts'
import { failureOf, type SuiteRun } from './suite-run.ts'

const RUNS_TO_GIVE_UP = 3
const SHOWN_OUTPUT_LINES = 15

function refusal(problem: string, { outputLines }: SuiteRun): Refusal {
  const output = outputLines.slice(-SHOWN_OUTPUT_LINES).map((line) => `  ${printableLine(line)}`)
  return new Refusal([problem, ...(output.length > 0 ? ['The command printed:', ...output] : [])].join('\n'))
}

function hasPass(run: SuiteRun): boolean {
  return run.code === 0 || run.records.some((entry) => entry.type === 'test' && entry.error === undefined)
}

function checkBaseline(run: SuiteRun, hasReporter: boolean): void {
  const failure = failureOf(run)
  if (run.timedOutAfterMs !== undefined) {
    throw refusal(`${failure} at the present. Raise --timeout, or check that the command ends by itself.`, run)
  }
  const tests = run.records.filter((entry) => entry.type === 'test')
  if (tests.some((test) => test.error === undefined)) return
  if (failure) {
    const errors = tests.flatMap((test) => `${test.titles.join(' > ')}: ${test.error}`)
    const problem =
      'The command is already failing at the present, with no test that passes, so there is nothing to hunt.'
    throw refusal(problem, { ...run, outputLines: [...run.outputLines, ...errors] })
  }
  if (hasReporter && hasRecord(run, 'runner')) {
    throw refusal('No test ran at the present, so there is nothing to hunt. Check what the command selects.', run)
  }
}

/**
 * Runs the command at the present, again if nothing passes, and refuses one that cannot be hunted.
 * @returns The attempts that count, the good one last. None if the hunt was stopped.
 */
export async function runBaseline(
  runs: Runs,
  present: RunMoment,
  step: string,
  task: Task | undefined,
): Promise<SuiteRun[]> {
  let attempts: SuiteRun[] = []
  for (let attempt = 1; ; attempt++) {
    // A runner that never gets as far as a test may be too old for the flags that it was handed.
    if (attempt === RUNS_TO_GIVE_UP && attempts.every((run) => hasRecord(run, 'runner') && !hasRecord(run, 'test'))) {
      runs.addsNothing = true
      attempts = []
    }
    const run = await runs.one({ moment: present, task, step: attempt === 1 ? step : 'again' })
    if (!run) return []
    attempts.push(run)
    if (hasPass(run) || run.timedOutAfterMs !== undefined || attempt === RUNS_TO_GIVE_UP) {
      checkBaseline(run, !runs.addsNothing)
      runs.setBaseline(run)
      return attempts
    }
  }
}
