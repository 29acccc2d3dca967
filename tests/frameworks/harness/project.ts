import { execFile } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { folderOf } from './stacks.ts'

const REPORT = 'report.json'

/** Each runner's command, from its stack's `node_modules`. They all write the same form of report. */
const COMMANDS: Record<Runner, string[]> = {
  ng: ['@angular/cli/bin/ng.js', 'test', '--watch=false', '--reporters=json', `--output-file=${REPORT}`],
  jest: ['jest/bin/jest.js', '--runInBand', '--json', `--outputFile=${REPORT}`, '--testTimeout=60000'],
  vitest: [
    'vitest/vitest.mjs',
    'run',
    '--maxWorkers=1',
    '--reporter=json',
    `--outputFile=${REPORT}`,
    '--testTimeout=60000',
  ],
}

export type Runner = 'jest' | 'vitest' | 'ng'

interface TestResult {
  status: string
  fullName: string
  failureMessages: string[]
}

interface Report {
  testResults: { name: string; message: string; assertionResults: TestResult[] }[]
}

/** How a run went. */
export interface Outcome {
  /** The files that have tests, all of which passed. */
  passed: string[]
  /** What the runner said, if it failed. */
  failure: string | undefined
}

/** A new project inside a stack, with the files of a folder in cases/, if there is one, and then `files`. */
export function createProject(stack: string, name: string, files: Record<string, string>): string {
  const folder = join(folderOf(stack), name)
  const cases = join(import.meta.dirname, '../cases', name)
  rmSync(folder, { recursive: true, force: true })
  if (existsSync(cases)) cpSync(cases, folder, { recursive: true })
  for (const [path, text] of Object.entries({ 'package.json': '{}', ...files })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text)
  }
  return folder
}

/** The variables for a tool, none of which then reports to its maker. */
export function environment(): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(VITEST|NODE_ENV$|NODE_PATH$|FORCE_COLOR$)/.test(name),
  )
  return {
    ...Object.fromEntries(inherited),
    NO_COLOR: '1',
    VITEST_MAX_WORKERS: '1',
    NEXT_TELEMETRY_DISABLED: '1',
    NG_CLI_ANALYTICS: 'false',
    STORYBOOK_DISABLE_TELEMETRY: '1',
  }
}

/** Runs a project's tests. */
export async function runProject(folder: string, runner: Runner): Promise<Outcome> {
  const [script = '', ...args] = COMMANDS[runner]
  const report = join(folder, REPORT)
  rmSync(report, { force: true })
  const command = [join(folder, '../node_modules', script), ...args]
  const output = await new Promise<string | undefined>((resolve) => {
    const options = { cwd: folder, env: environment(), timeout: 580_000 }
    execFile(process.execPath, command, options, (error, stdout, stderr) =>
      resolve(error ? stdout + stderr : undefined),
    )
  })
  const { testResults }: Report = existsSync(report) ? JSON.parse(readFileSync(report, 'utf8')) : { testResults: [] }
  const passed = testResults
    .filter(({ assertionResults: tests }) => tests.length > 0 && tests.every(({ status }) => status === 'passed'))
    .map(({ name }) => relative(folder, name))
  const messages = testResults.flatMap(({ name, message, assertionResults: tests }) => {
    const failed = tests.filter(({ status }) => status === 'failed')
    if (failed.length === 0) return message ? `${name}: ${message}` : []
    return failed.map(({ fullName, failureMessages }) => `${fullName}: ${failureMessages.join('\n')}`)
  })
  return { passed: passed.sort(), failure: output === undefined ? undefined : messages.join('\n\n') || output }
}
