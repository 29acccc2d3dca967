import { expect, test } from 'vitest'
import { slowerUpTo } from '../src/hunt/machine-hunt.ts'
import { diagnoseMachine } from '../src/hunt/verdicts/machine.ts'
import { project } from './project.ts'

const HEADER = `const { real, travel, withTime } = require('@stilltime/core'); const cp = require('node:child_process')
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))\n`

async function printed(factor: string, body: string) {
  const user = project({
    'a.js': `${HEADER};(async () => { ${body} })().then((all) => console.log(JSON.stringify(all)))`,
  })
  const { stdout, stderr } = await user.stilltime(['run', '--slow', factor, '--', 'node', 'a.js'])
  expect(stderr).toBe('')
  return JSON.parse(stdout)
}

test('run --slow lets a timer overtake real work, and every clock agrees on how long it took', async () => {
  const { first, spansMs } = await printed(
    '100x',
    `const clocks = () => [Date.now(), performance.now(), Number(process.hrtime.bigint()) / 1e6]
    const before = clocks()
    const first = await Promise.race([sleep(20_000).then(() => 'timer'), real.sleep(10_000).then(() => 'work')])
    console.log(JSON.stringify({ first, spansMs: clocks().map((ms, index) => ms - before[index]) })); process.exit()`,
  )
  expect(first).toBe('timer')
  for (const spanMs of spansMs) expect(spanMs).toBeGreaterThanOrEqual(19_999)
})

test("under run --slow, a test's own clock and real time keep their pace", async () => {
  const spansMs = await printed(
    '50',
    `const timed = async (body) => { const startMs = real.now(); await body(); return real.now() - startMs }
    return [
      await timed(() => real.sleep(100)),
      await timed(() => withTime('2020-01-01', () => sleep(100))),
      await timed(() => (travel('2020-01-01'), sleep(100))),
    ]`,
  )
  expect(spansMs.map((spanMs) => spanMs >= 95)).toEqual([true, true, true])
})

test("run --slow shortens the limits that Node keeps itself, and a server's Date header follows the clock", async () => {
  const result = await printed(
    '100',
    `const { error } = cp.spawnSync(process.execPath, ['-e', 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 9000)'], { timeout: 10_000 })
    const http = require('node:http')
    const server = http.createServer((request, response) => request.url === '/' && response.end())
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
    const get = (options, onResponse) => http.get({ host: '127.0.0.1', port: server.address().port, agent: false, ...options }, onResponse)
    const before = Date.now()
    const { headers } = await new Promise((resolve) => get({}, resolve))
    const isDated = Date.parse(headers.date) > before - 1000 && Date.parse(headers.date) <= Date.now()
    const timeout = new Promise((resolve) => get({ path: '/never', timeout: 20_000 }).on('timeout', () => resolve('timeout')))
    console.log(JSON.stringify([error.code, isDated, await Promise.race([timeout, real.sleep(10_000)])])); process.exit()`,
  )
  expect(result).toEqual(['ETIMEDOUT', true, 'timeout'])
})

test.for([
  ['run --slow fast', /--slow: 'fast' is not a number from 1 to 100/],
  ['run --slow 0.2', /--slow: '0.2' is not a number from 1 to 100\. 5 is a machine five times slower/],
  ['run --slow 5 --frozen', /does not go with --frozen/],
  ['hunt --slow 1', /this machine's own speed/],
  ['hunt --slow --until 2030', /--until has no use/],
] as const)('%s is refused', async ([line, message]) => {
  const { code, stderr } = await project().stilltime([...line.split(' '), '--', 'node', '-v'])
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)])
})

/** Hunts one test, given as whether it fails on each run at a factor. */
function verdictOn(maxFactor: number, fails: (factor: number, run: number) => boolean) {
  const machines = slowerUpTo({ epochMs: Date.now(), zone: 'UTC', reason: 'present' }, maxFactor, 1000)
  const seen = new Map()
  const seenAt = (moment) => seen.get(moment) ?? { moment, isPlanned: false, runs: 0, passes: 0, errors: [] }
  for (let moment = machines.planned[0], runs = 1; runs < 20; runs++) {
    const entry = seen.set(moment, seenAt(moment)).get(moment)
    entry.runs++
    if (fails(moment.slow, runs)) entry.errors.push('failed')
    else entry.passes++
    const verdict = diagnoseMachine(machines, seenAt)
    if (!verdict?.needs) return { kind: verdict?.kind, factor: verdict?.least.slow, runs }
    moment = verdict.needs
  }
  throw new Error('No verdict after 20 runs')
}

test('the smallest factor that fails a test is found, by default in six runs after the first', () => {
  for (let maxFactor = 2; maxFactor <= 20; maxFactor++) {
    for (let least = 2; least <= maxFactor; least++) {
      const { runs, ...verdict } = verdictOn(maxFactor, (factor) => factor >= least)
      expect(verdict).toEqual({ kind: 'slow', factor: least })
      if (maxFactor === 5) expect(runs).toBeLessThanOrEqual(6)
    }
  }
})

test('speed is not blamed for a test that fails by chance, or at full speed too', () => {
  expect(verdictOn(5, (_, run) => run === 1).kind).toBe('flaky')
  expect(verdictOn(5, () => true).kind).toBe('unchecked')
  expect(verdictOn(5, () => false)).toMatchObject({ kind: undefined, runs: 1 })
})
