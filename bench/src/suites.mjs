// Whole test runs: files of 40 trivial tests under each runner, timed from the start of its process to the end.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { START_MS } from './contenders.mjs'
import { binOf, makeProject } from './scratch.mjs'

const TESTS_IN_FILE = 40

const ownFakes = (api) => `beforeEach(() => { ${api}.useFakeTimers({ now: ${START_MS} }) })
afterEach(() => { ${api}.useRealTimers() })`

const NEW_STORAGE = 'new (process.getBuiltinModule("node:async_hooks").AsyncLocalStorage)()'

const runners = {
  Vitest: {
    files: 10,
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
    passed: /Tests +(\d+) passed/,
  },
  Jest: {
    files: 20,
    hasCache: true,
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
    passed: /Tests: +(\d+) passed/,
  },
  Mocha: {
    files: 50,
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
    passed: /(\d+) passing/,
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

export const runnerNames = Object.keys(runners)
export const filesOf = (runnerName) => runners[runnerName].files
export const variantNames = Object.keys(variants)

/** Writes a suite, fills the runner's cache if it has one, and gives a function that times one run. */
export function prepareSuite(runnerName, variantName) {
  const runner = runners[runnerName]
  const folder = makeProject(`${runnerName} ${variantName}`)
  for (let index = 0; index < runner.files; index++) {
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
    assert.equal(Number(runner.passed.exec(stdout + stderr)?.[1]), runner.files * TESTS_IN_FILE, stdout + stderr)
    return { ms }
  }
  if (runner.hasCache) measure()
  return measure
}
