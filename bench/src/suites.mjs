// Whole test runs: 2,000 tests in 50 files under each runner, timed from the start of its process to the end.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { START_MS } from './contenders.mjs'

const FILES = 50
const TESTS_IN_FILE = 40
const SCRATCH = join(import.meta.dirname, '../.suites')

const require = createRequire(import.meta.url)
const binOf = (name, path) => join(dirname(require.resolve(`${name}/package.json`)), path)
const ownFakes = (api) => `beforeEach(() => { ${api}.useFakeTimers({ now: ${START_MS} }) })
afterEach(() => { ${api}.useRealTimers() })`

const NEW_STORAGE = 'new (process.getBuiltinModule("node:async_hooks").AsyncLocalStorage)()'

const runners = {
  Vitest: {
    extension: 'mjs',
    load: (names, from) => `import { ${names} } from '${from}'`,
    adapter: '@stilltime/vitest',
    ownFakes: ownFakes('vi'),
    setup: '@stilltime/vitest/setup',
    contextSetup: `const storage = ${NEW_STORAGE}
aroundEach((runTest) => storage.run({}, runTest), 0)`,
    command(folder, setup) {
      const test = { globals: true, setupFiles: setup ? [setup] : [] }
      writeFileSync(join(folder, 'vitest.config.mjs'), `export default ${JSON.stringify({ test })}`)
      return [binOf('vitest', 'vitest.mjs'), 'run', '--reporter=dot']
    },
    passed: /Tests +2000 passed/,
  },
  Jest: {
    extension: 'js',
    load: (names, from) => `const { ${names} } = require('${from}')`,
    adapter: '@stilltime/jest',
    ownFakes: ownFakes('jest'),
    setup: '@stilltime/jest/setup',
    // One for the process, as ours is. Entering it once is enough to turn Node's hooks on.
    contextSetup: `const outside = require('node:vm').runInThisContext('globalThis')
outside.storage ??= ${NEW_STORAGE}
outside.storage.run({}, () => {})`,
    command(_, setup) {
      return [binOf('jest', 'bin/jest.js'), '--runInBand', ...(setup ? [`--setupFilesAfterEnv=${setup}`] : [])]
    },
    passed: /Tests: +2000 passed/,
  },
  Mocha: {
    extension: 'js',
    load: (names, from) => `const { ${names} } = require('${from}')`,
    adapter: '@stilltime/mocha',
    ownFakes: `let clock
beforeEach(() => { clock = require('sinon').useFakeTimers({ now: ${START_MS}, toNotFake: ['nextTick', 'queueMicrotask'] }) })
afterEach(() => { clock.restore() })`,
    setup: '@stilltime/mocha/hooks',
    contextSetup: `${NEW_STORAGE}.run({}, () => {})`,
    command(_, setup) {
      const hooks = setup ? ['--require', setup] : []
      return [binOf('mocha', 'bin/mocha.js'), '--reporter=dot', ...hooks, '*.test.js']
    },
    passed: /2000 passing/,
  },
}

const variants = {
  stilltime: { adapted: true, frozen: true },
  'own fake timers': { adapted: false, frozen: true },
  'adapter unused': { adapted: true, frozen: false },
  'async context alone': { adapted: false, frozen: false, ownSetup: (runner) => runner.contextSetup },
  'empty set-up file': { adapted: false, frozen: false, ownSetup: () => '' },
}

function testFile(runner, { adapted, frozen }) {
  const usesOurs = adapted && frozen
  const check = `if ((Date.now() === ${START_MS}) !== ${frozen}) throw new Error('wrong time')`
  return `${usesOurs ? runner.load('useFrozenTime', runner.adapter) : ''}
describe('block', () => {
${usesOurs ? "useFrozenTime('2020-01-01')" : frozen ? runner.ownFakes : ''}
for (let index = 0; index < ${TESTS_IN_FILE}; index++) it('test ' + index, () => { ${check} })
})`
}

/** Copies, as users have them. Runners treat a linked package as the project's own source, and transform it. */
function installPackages() {
  for (const name of ['clock', 'core', 'adapter-kit', 'vitest', 'jest', 'mocha']) {
    for (const part of ['package.json', 'dist']) {
      const from = join(import.meta.dirname, '../../packages', name, part)
      cpSync(from, join(SCRATCH, 'node_modules/@stilltime', name, part), { recursive: true })
    }
  }
}

export const runnerNames = Object.keys(runners)
export const variantNames = Object.keys(variants)

/** Writes a suite, runs it once to fill the runner's caches, and gives a function that times one more run. */
export function prepareSuite(runnerName, variantName) {
  const runner = runners[runnerName]
  const folder = join(SCRATCH, `${runnerName}-${variantName}`.replaceAll(' ', '-'))
  installPackages()
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, 'package.json'), '{}')
  for (let index = 0; index < FILES; index++) {
    writeFileSync(join(folder, `${index}.test.${runner.extension}`), testFile(runner, variants[variantName]))
  }
  const { adapted, ownSetup } = variants[variantName]
  const setupFile = `./setup.${runner.extension}`
  if (ownSetup) writeFileSync(join(folder, setupFile), ownSetup(runner))
  const args = runner.command(folder, adapted ? runner.setup : ownSetup && setupFile)
  const measure = () => {
    const startMs = performance.now()
    const options = { cwd: folder, encoding: 'utf8', env: { ...process.env, NO_COLOR: '1', FORCE_COLOR: '0' } }
    const { stdout, stderr } = spawnSync(process.execPath, args, options)
    const ms = performance.now() - startMs
    assert.match(stdout + stderr, runner.passed)
    return { ms }
  }
  measure()
  return measure
}

export function removeSuites() {
  rmSync(SCRATCH, { recursive: true, force: true })
}
