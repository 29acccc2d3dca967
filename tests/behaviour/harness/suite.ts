import { readdirSync } from 'node:fs'
import { beforeAll, describe, expect, test } from 'vitest'
import { canRun, readSource, writtenTests } from './case-file.ts'
import { type Group, groupFolder, isChosen } from './project.ts'
import { type Result, type Run, runGroup } from './run.ts'
import type { Setup } from './setup.ts'

/** The words in which the runners report a time-out. In Vitest's JSON report it has only a borrowed stack. */
const TIME_OUT = /^Error: STACK_TRACE_ERROR|timed out (in|after) \d|Exceeded timeout of \d|[Tt]imeout of \d+ms exceeded/

/** A title that starts with FAILS or SKIPS says how the test must end. Every other test must pass. */
function expectedStatus(title: string): Result['status'] {
  return title.includes('FAILS') ? 'failed' : title.includes('SKIPS') ? 'skipped' : 'passed'
}

/** Checks the results of one case file against what it says of itself. */
export function checkFile(run: Run, file: string, source: string): void {
  const results = run.results.filter((result) => result.file === file)
  expect(results, run.output).not.toEqual([])
  // Mocha reports a test that passed and the hook that then failed it as two results.
  const failures = (title: string): Result[] => results.filter((r) => r.status === 'failed' && r.title.includes(title))
  const wrong = results.filter(({ title, status }) =>
    expectedStatus(title) === 'failed' ? failures(title).length === 0 : status !== expectedStatus(title),
  )
  expect(wrong.map(({ title, status, errors }) => `${status}: ${title}\n${errors}`)).toEqual([])

  const written = writtenTests(source)
  for (const { title, says, omits } of written) {
    expect(
      results.some((result) => result.title.includes(title)),
      `no result for: ${title}`,
    ).toBe(true)
    const errors = failures(title)
      .map((result) => result.errors)
      .join('\n')
    for (const text of says) expect(errors, title).toMatch(text === '$TIMEOUT' ? TIME_OUT : text)
    for (const text of omits) expect(errors, title).not.toContain(text)
  }
  const isExplained = ({ title }: Result): boolean =>
    written.some((test) => test.says.length > 0 && title.includes(test.title))
  const unexplained = failures('').filter((result) => !isExplained(result))
  expect(unexplained, 'failures that no `// says:` line describes').toEqual([])
}

/** Mocha exits with the number of failures, and the others with 1. */
export function checkExitCode({ runner }: Setup, { results, exitCode, output }: Run): void {
  const failures = results.filter(({ status }) => status === 'failed').length
  expect(exitCode, output).toBe(Math.min(failures, runner === 'mocha' ? 255 : 1))
}

/** Adds a test for each case file of `group`. `more` adds tests that look at the whole run. */
export function describeGroup(setup: Setup, group: Group, more?: (run: () => Run) => void): void {
  const names = readdirSync(groupFolder(group)).flatMap((file) => /^(.*)\.test\.js$/.exec(file)?.[1] ?? [])
  const chosen = names.filter((name) => isChosen(group, name))
  describe.runIf(chosen.length > 0)(group.folder.split('/').at(-1) ?? '', () => {
    let run: Run
    beforeAll(async () => {
      run = await runGroup(setup, group)
    })

    for (const name of chosen) {
      const source = readSource(`${groupFolder(group)}/${name}.test.js`)
      if (canRun(setup, source)) test(name, () => checkFile(run, name, source))
    }

    test('nothing fails outside a test', () => {
      expect(run.results.filter(({ file, status }) => status === 'failed' && !run.cases.has(file))).toEqual([])
      expect(run.output).not.toMatch(/Unhandled Error|Failed Suites|Test suite failed to run|did not exit|soft deleted/)
    })
    test('the exit code follows from the results', () => checkExitCode(setup, run))
    if (chosen.length === names.length) more?.(() => run)
  })
}

function lineOf(run: Run, file: string, text: string): number {
  return (run.cases.get(file) ?? '').split('\n').findIndex((line) => line.includes(text)) + 1
}

function checkReports(setup: Setup, run: () => Run): void {
  const result = (title: string): Result | undefined => run().results.find((each) => each.title === title)

  test('durations are real under a frozen clock, and leave out the time that a test skips', () => {
    expect(result('takes 60 real milliseconds')?.durationMs).toBeGreaterThanOrEqual(50)
    expect(result('skips a year')?.durationMs).toBeLessThan(3_600_000)
  })

  test('the printed report explains a time-out, with the line that set the timer', () => {
    const site = String.raw`notes\.test\.\w+:${setup.lacks?.includes('node') ? '\\d+' : lineOf(run(), 'notes', '// never fires')}`
    const lines = [
      String.raw`Time was frozen at 2020-01-01T00:00:00Z \(UTC\), timers: manual\. One timer never fired:`,
      `setTimeout, due in 5s, from .*${site}`,
      String.raw`Move time with .await time\.advance\('5s'\)`,
    ]
    expect(run().output).toMatch(new RegExp(lines.join('\\s+')))
  })

  test('the printed report keeps the diff beside the note', () => {
    expect(run().output).toMatch(/[-+] +"?colour"?: ['"]teal/)
    expect(run().output).toContain('Time was frozen at 2021-05-05T00:00:00Z')
  })

  test('a failure on real time gets no note, and no frame of ours', () => {
    expect(result('FAILS with no clock')?.errors).not.toMatch(/Time was|node_modules.@stilltime/)
  })

  if (setup.runner !== 'mocha' && setup.runner !== 'playwright') {
    test('an extended test is reported at its own line', () => {
      expect(result('builds only what is asked for')?.line).toBe(
        lineOf(run(), 'fixtures', 'builds only what is asked for'),
      )
    })
  }
}

/** The whole behaviour suite under one set-up: three processes of the runner. */
export function describeBehaviour(setup: Setup): void {
  describe(setup.name, () => {
    describeGroup(setup, { folder: 'main' }, (run) => checkReports(setup, run))
    describeGroup(setup, { folder: 'defaults' }, (run) => {
      if (setup.runner !== 'mocha') return
      test("the run's total time is real", () => {
        expect(run().totalMs).toBeGreaterThan(0)
        expect(run().totalMs).toBeLessThan(3_600_000)
      })
    })
    // Under node:test there is no line of configuration to leave out.
    if (setup.runner !== 'node-test') describeGroup(setup, { folder: 'unconfigured', unconfigured: true })
  })
}
