// What a whole hunt costs, in plain runs of the suite: 10 files that use dates, 3 with a bug, alone or among 100.
// Runs alone too: `node bench/src/hunt.mjs [Vitest] [Jest] [node:test]`.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

const DATE_FILES = 10
const TESTS_IN_FILE = 10
const PLAIN_RUNS = 3
/** Fixed, so that the hunt makes the same runs whenever it is measured. */
const PRESENT = '2027-03-03T10:00'
const SCRATCH = join(import.meta.dirname, '../.suites/hunt')
const COMMAND = join(import.meta.dirname, '../../packages/cli/bin/stilltime.mjs')

const require = createRequire(import.meta.url)
const binOf = (name, path) => join(dirname(require.resolve(`${name}/package.json`)), path)

const runners = {
  Vitest: {
    extension: 'mjs',
    header: "import assert from 'node:assert'; import { it } from 'vitest'",
    args: [binOf('vitest', 'vitest.mjs'), 'run'],
  },
  Jest: { extension: 'js', header: "const assert = require('node:assert')", args: [binOf('jest', 'bin/jest.js')] },
  'node:test': {
    extension: 'mjs',
    header: "import assert from 'node:assert'; import { it } from 'node:test'",
    args: ['--test'],
  },
}

const BUGS = {
  'renews next month': `const date = new Date(); const month = date.getMonth(); date.setMonth(month + 1)
    assert.equal(date.getMonth(), (month + 1) % 12)`,
  'accepts the card': "assert.ok(new Date() < new Date('2029-08-01T12:00Z'))",
  'issues a token for a minute': `const expires = () => Math.floor(Date.now() / 1000) + 60
    assert.equal(expires(), expires())`,
}
const SOUND = 'const now = new Date(); assert.equal(new Date(now.toISOString()).getTime(), now.getTime())'

function testFile(runner, index, files) {
  const tests = Array.from({ length: TESTS_IN_FILE }, (_, number) => [
    `adds ${number}`,
    `assert.equal(${index} + ${number}, ${index + number})`,
  ])
  const step = files / DATE_FILES
  if (index % step === 0) tests[0] = Object.entries(BUGS)[index / step] ?? ['keeps a date', SOUND]
  return [runner.header, ...tests.map(([name, body]) => `it('${name}', () => { ${body} })`)].join('\n')
}

function timed(args, cwd, env) {
  const startMs = performance.now()
  const result = spawnSync(process.execPath, args, {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, CI: 'true', ...env },
  })
  return { ...result, ms: performance.now() - startMs }
}

export const huntRunnerNames = Object.keys(runners)
/** In the smaller suite every file uses dates, so that a hunt can leave none out. */
export const huntFileCounts = [100, DATE_FILES]

/** Writes the suite for one runner, and times a hunt against the median of some plain runs. `cost` is their ratio. */
export function measureHunt(runnerName, files) {
  const runner = runners[runnerName]
  const folder = join(SCRATCH, runnerName.replace(':', '-'))
  mkdirSync(folder, { recursive: true })
  try {
    writeFileSync(join(folder, 'package.json'), '{}')
    for (let index = 0; index < files; index++) {
      writeFileSync(join(folder, `${index}.test.${runner.extension}`), testFile(runner, index, files))
    }
    // The first fills the runner's caches.
    const plain = Array.from({ length: PLAIN_RUNS + 1 }, () => timed(runner.args, folder).ms).slice(1)
    const plainMs = plain.toSorted((a, b) => a - b)[PLAIN_RUNS >> 1]

    const preload = ['--require', require.resolve('@stilltime/core/register')]
    const args = [...preload, COMMAND, 'hunt', '--json', '--', process.execPath, ...runner.args]
    const { stdout, stderr, ms } = timed(args, folder, { STILLTIME_AT: PRESENT })
    const { findings, tests, runs, filesRun } = JSON.parse(stdout)
    assert.equal(tests, files * TESTS_IN_FILE, stderr)
    assert.deepEqual(findings.map(({ name }) => name).sort(), Object.keys(BUGS).sort())
    return { plainMs, huntMs: ms, cost: ms / plainMs, runs, filesRun }
  } finally {
    rmSync(SCRATCH, { recursive: true, force: true })
  }
}

if (process.argv[1] === import.meta.filename) {
  const names = process.argv.length > 2 ? process.argv.slice(2) : huntRunnerNames
  const unknown = names.find((name) => !huntRunnerNames.includes(name))
  if (unknown) throw new Error(`There is no '${unknown}'. Choose from: ${huntRunnerNames.join(', ')}.`)
  console.log(`| Runner | Files | Plain run | Hunt | In plain runs | Runs | Files run |\n|${' --- |'.repeat(7)}`)
  for (const name of names) {
    for (const files of huntFileCounts) {
      const { plainMs, huntMs, cost, runs, filesRun } = measureHunt(name, files)
      const [plain, hunt] = [plainMs, huntMs].map((ms) => `${(ms / 1000).toFixed(1)} s`)
      console.log(`| ${[name, files, plain, hunt, cost.toFixed(1), runs, filesRun].join(' | ')} |`)
    }
  }
}
