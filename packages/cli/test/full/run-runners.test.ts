import { describe, expect, test } from 'vitest'
import { project } from '../project.ts'

const CHECKS = `
const loadedAt = new Date().toISOString()
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
it('sees the time and zone', async () => {
  await pause(150)
  assert.equal(loadedAt, '2031-01-31T03:30:00.000Z')
  assert.equal(new Date().toISOString(), loadedAt)
  assert.equal(new Date().getHours(), 9)
  assert.equal(new Intl.DateTimeFormat('en', { year: 'numeric' }).format(), '2031')
})
it('has the real time', () => assert.ok(Math.abs(real.now() - Number(process.env.TRUE_MS)) < 3600000))
it('lets its own clock win', () => {
  const time = freeze('2001-02-03')
  assert.equal(new Date().getHours() + ' ' + new Date().toISOString(), '0 2001-02-03T00:00:00.000Z')
  time.restore()
  assert.equal(new Date().toISOString(), loadedAt)
})
it('freezes its present', () => {
  const time = freeze()
  assert.equal(time.now().toISOString(), loadedAt)
  time.restore()
})
it('shares a clock of its own', () => {
  const time = freeze('2001-02-03', { children: true })
  assert.equal(String(execSync('node -p "new Date().getFullYear()"')).trim(), '2001')
  time.restore()
  assert.equal(String(execSync('node -p "new Date().getFullYear()"')).trim(), '2031')
})`
const commonjs = (from: string) => `const assert = require('node:assert')
  const { execSync } = require('node:child_process'); const { freeze, real } = require('${from}')${CHECKS}`
const esm = (from: string) => `import assert from 'node:assert'; import { it } from 'vitest'
  import { execSync } from 'node:child_process'; import { freeze, real } from '${from}'${CHECKS}`

async function passesUnderRun(files: Record<string, string>, command: string[], zone = 'Asia/Kolkata') {
  const args = ['run', '--at', '2031-01-31 09:00', '--zone', zone, '--frozen', '--', ...command]
  const { code, stdout, stderr } = await project(files).stilltime(args, { TRUE_MS: `${Date.now()}` })
  expect(code, stdout + stderr).toBe(0)
  return stdout + stderr
}

describe('run reaches the tests', () => {
  test.for([
    ['forks', 'node', 'Asia/Kolkata'],
    ['threads', 'jsdom', '+05:30'],
    ['vmThreads', 'node', '+05:30'],
    ['vmForks', 'jsdom', 'Asia/Kolkata'],
  ])('of Vitest in %s with %s, in %s', async ([pool, environment, zone]) => {
    const command = ['vitest', 'run', `--pool=${pool}`, `--environment=${environment}`]
    expect(await passesUnderRun({ 'a.test.js': esm('@stilltime/core') }, command, zone)).toContain('5 passed')
  })

  test.for([
    [['--runInBand'], '+05:30'],
    [['--env=jsdom', '--maxWorkers=2', '--no-cache'], 'Asia/Kolkata'],
    [['--workerThreads', '--maxWorkers=2', '--no-cache'], 'Asia/Kolkata'],
  ])('of Jest with %j, in %s', async ([flags, zone]) => {
    const files = { 'a.test.js': commonjs('@stilltime/core'), 'b.test.js': commonjs('@stilltime/core') }
    const config = { 'package.json': JSON.stringify({ jest: { transform: {} } }) }
    expect(await passesUnderRun({ ...files, ...config }, ['jest', ...flags], zone)).toContain('10 passed')
  })

  test('of Mocha in parallel', async () => {
    const command = ['mocha', '--parallel', '--jobs=2', '--timeout=60000']
    expect(await passesUnderRun({ 'test/a.js': commonjs('@stilltime/core') }, command)).toContain('5 passing')
  })
})

describe('with an adapter configured', () => {
  // The adapter is linked from outside the project, where Vite does not look under jsdom.
  const VITEST_CONFIG = `export default {
    server: { fs: { strict: false } },
    test: { setupFiles: ['@stilltime/vitest/setup'], testTimeout: 60000 },
  }`
  const vitest = (source: string) => ({ 'a.test.js': source, 'vitest.config.mjs': VITEST_CONFIG })
  const jest = (source: string) => ({ 'a.test.js': source, 'jest.config.json': '{ "transform": {} }' })
  const SETUPS = [
    ['vitest', ['vitest', 'run', '--pool=threads'], vitest],
    ['vitest', ['vitest', 'run', '--pool=vmThreads', '--environment=jsdom'], vitest],
    ['jest', ['jest', '--env=@stilltime/jest/node'], jest],
    ['jest', ['jest', '--env=@stilltime/jest/jsdom'], jest],
    ['mocha', ['mocha', '--timeout=60000', '--require=@stilltime/mocha/hooks'], (source) => ({ 'test/a.js': source })],
  ]

  test.for(SETUPS)('run reaches the tests of %s: %j', async ([name, command, files]) => {
    const source = (name === 'vitest' ? esm : commonjs)(`@stilltime/${name}`)
    expect(await passesUnderRun(files(source), command, '+05:30')).toMatch(/5 pass/)
  })

  test.for(SETUPS)('children follow a clock of %s without run: %j', async ([name, command, files]) => {
    const imports = [
      ['{ execSync }', 'node:child_process'],
      ['{ Worker }', 'node:worker_threads'],
      ['{ useFrozenTime }', `@stilltime/${name}`],
      ['assert', 'node:assert'],
    ].map(([names, from]) =>
      name === 'vitest' ? `import ${names} from '${from}'` : `const ${names} = require('${from}')`,
    )
    const source = `${imports.join('\n')}
      it('shares', async () => {
        useFrozenTime('2001-02-03', { children: true }).shift('1 year')
        assert.equal(String(execSync('node -p "new Date().getFullYear()"')).trim(), '2002')
        const worker = new Worker('process.exit(new Date().getFullYear() - 2000)', { eval: true })
        assert.equal(await new Promise((resolve) => worker.on('exit', resolve)), 2)
      })`
    const flags = name === 'vitest' ? ['--globals'] : []
    const { stdout, stderr } = await project(files(source)).start([...command, ...flags])
    expect(stdout + stderr).toMatch(/1 pass/)
  })
})

describe.for([['--frozen'], ['--speed=1000000']])('time-outs stay real under %s', ([flag]) => {
  const wait = 'new Promise((resolve) => setTimeout(resolve, 50))'
  const never = 'new Promise((resolve) => setTimeout(resolve, 2000))'
  const withLimits = `it('waits', () => ${wait}, 60000); it('hangs', () => ${never}, 100)`
  test.for([
    [['vitest', 'run', '--globals'], withLimits, /1 failed \| 1 passed/],
    [['jest'], withLimits, /1 failed, 1 passed/],
    [
      ['mocha', '--exit', 'a.test.js'],
      `it('waits', () => ${wait}).timeout(60000); it('hangs', () => ${never}).timeout(100)`,
      /1 passing.*1 failing.*hangs/s,
    ],
  ])('in %j', async ([command, source, summary]) => {
    const { stdout, stderr } = await project({ 'a.test.js': source }).stilltime(['run', flag, '--', ...command])
    expect(stdout + stderr).toMatch(summary)
  })
})

test.for([
  ['jest', 'jest'],
  ['vitest run --globals', 'vi'],
])('the fake timers of %s start from the time of a run, and give it back', async ([line, api]) => {
  const source = `it('fakes', () => {
    ${api}.useFakeTimers(); expect(new Date().getFullYear()).toBe(2031)
    ${api}.setSystemTime(0); expect(Date.now()).toBe(0)
    ${api}.useRealTimers(); expect(new Date().getFullYear()).toBe(2031)
  })`
  const { code, stderr } = await project({ 'a.test.js': source }).stilltime([
    'run',
    '--at',
    '2031-01-31',
    '--frozen',
    ...line.split(' '),
  ])
  expect(code, stderr).toBe(0)
})
