import { execFile } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { basename, join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { createProject, type Group, type Project } from './project.ts'
import type { Setup } from './setup.ts'

/** What became of one test, or in Mocha of a hook that failed for it. */
export interface Result {
  /** The case file's name, without `.test.js`. */
  readonly file: string
  readonly title: string
  readonly status: 'passed' | 'failed' | 'skipped'
  readonly durationMs: number | undefined
  readonly errors: string
  /** Where the runner says that the test is. Mocha does not. */
  readonly line: number | undefined
}

/** One finished process of a runner. */
export interface Run {
  readonly cases: Project['cases']
  readonly results: readonly Result[]
  /** What a user would have seen. */
  readonly output: string
  /** Null if a signal ended it. */
  readonly exitCode: number | null
  /** The whole run's duration, as Mocha reports it. */
  readonly totalMs: number | undefined
}

interface Report {
  totalMs?: number
  testResults: {
    name: string
    assertionResults: {
      title: string
      status: string
      duration?: number
      failureMessages?: string[]
      location?: { line: number }
    }[]
  }[]
}

const COMMANDS: Record<Exclude<Setup['runner'], 'node-test'>, string[]> = {
  vitest: [
    'vitest/vitest.mjs',
    'run',
    '--reporter=default',
    '--reporter=json',
    '--outputFile=results.json',
    '--includeTaskLocation',
  ],
  jest: ['jest/bin/jest.js', '--json', '--outputFile=results.json', '--testLocationInResults', '--no-watchman'],
  mocha: ['mocha/bin/mocha.js', '--reporter=./reporter.cjs'],
  playwright: ['@playwright/test/cli.js', 'test', '--reporter=list,./reporter.cjs'],
}

function commandOf({ runner, flags = [] }: Setup, root: string): string[] {
  if (runner !== 'node-test') {
    const [script, ...usual] = COMMANDS[runner]
    return [`node_modules/${script}`, ...usual, ...flags]
  }
  const files = readdirSync(root)
  return [
    '--test',
    '--test-concurrency=1',
    ...['--test-reporter=spec', '--test-reporter-destination=stdout'],
    ...['--test-reporter=./reporter.cjs', '--test-reporter-destination=results.json'],
    ...(files.includes('setup.js') ? ['--import=./setup.js'] : []),
    ...flags,
    ...files.filter((file) => /\.test\.\w+$/.test(file)),
  ]
}

function start(setup: Setup, root: string): Promise<Pick<Run, 'output' | 'exitCode'>> {
  const args = [...(setup.nodeFlags ?? []), ...commandOf(setup, root)]
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(VITEST|NODE_PATH|FORCE_COLOR|GITHUB_ACTIONS)/.test(name),
  )
  // A zone behind UTC, where a date read in the machine's zone would be a day out.
  const env = { ...Object.fromEntries(inherited), NO_COLOR: '1', TZ: 'America/Los_Angeles' }
  return new Promise((resolve) => {
    const child = execFile(
      setup.node ?? process.execPath,
      args,
      { cwd: root, env, timeout: 280_000, maxBuffer: 2 ** 26 },
      (error, stdout, stderr) =>
        resolve({
          output: stripVTControlCharacters(`${stdout}\n${stderr}${error?.killed ? '\nThe runner did not exit.' : ''}`),
          exitCode: child.exitCode,
        }),
    )
  })
}

/** Runs the cases of `group` under the real runner. Set KEEP_PROJECTS to look at the project afterwards. */
export async function runGroup(setup: Setup, group: Group): Promise<Run> {
  const { root, cases } = createProject(setup, group)
  try {
    const { output, exitCode } = await start(setup, root)
    const reportPath = join(root, 'results.json')
    if (!existsSync(reportPath)) throw new Error(`${setup.name} wrote no results:\n${output}`)
    const report: Report = JSON.parse(readFileSync(reportPath, 'utf8'))
    const results = report.testResults.flatMap(({ name, assertionResults }) =>
      assertionResults.map(
        ({ title, status, duration, failureMessages, location }): Result => ({
          file: basename(name).replace(/\.test\.\w+$/, ''),
          title,
          status: status === 'passed' || status === 'failed' ? status : 'skipped',
          durationMs: duration,
          errors: stripVTControlCharacters(failureMessages?.join('\n') ?? ''),
          line: location?.line,
        }),
      ),
    )
    return { cases, results, output, exitCode, totalMs: report.totalMs }
  } finally {
    if (process.env.KEEP_PROJECTS) console.log(`${setup.name}, ${group.folder}: ${root}`)
    else rmSync(root, { recursive: true, force: true })
  }
}
