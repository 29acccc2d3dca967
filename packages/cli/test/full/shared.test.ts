import { execFile, execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync, readlinkSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { Worker } from 'node:worker_threads'
import { freeze, real, travel, withTime } from '@stilltime/core'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { BIN } from '../project.ts'
import { NIGHTLY, server, sharedProject } from '../shared-app.ts'

const NOON = '2025-01-01 12:00'
const MIDNIGHTS = ['02', '03', '04'].map((day) => `2025-01-${day}T00:00:00.000Z`)
const ROUTES = `routes['/slow'] = async () => (await sleep(3_600_000), now())
  routes['/soon'] = async () => (await sleep(20), now())
  routes['/later'] = () => void setTimeout(() => log.push(now()), 86_400_000)
  routes['/throw'] = () => void setTimeout(() => { throw new Error('no such plan') }, 60_000)
  routes['/spin'] = () => void setTimeout(() => { for (;;); }, 60_000)
  routes['/monotonic'] = () => performance.now()`
const HOLDER = `require('@stilltime/core').freeze('2040-01-01', { shared: '.clock' })
  console.log('held')
  process.stdin.resume()`

const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 20_000 })

describe('each way of moving time reaches a server', () => {
  test('until, next, runAll, skip, set and the synchronous advance', async () => {
    const { serve, take } = sharedProject({ 'app.cjs': server(ROUTES) })
    const app = await serve('app.cjs')
    const time = take(NOON, { timers: 'manual' })
    const startMs = await app('/monotonic')
    expect(await time.until(app('/slow'))).toBe('2025-01-01T13:00:00.000Z')
    expect((await app('/monotonic')) - startMs).toBeCloseTo(3_600_000, 3)

    for (const move of [() => time.next(), () => time.runAll(), () => time.skip('2 days')]) {
      await app('/later')
      await move()
    }
    await app('/later')
    time.set('2030-06-01')
    expect(await app()).toMatchObject({ now: '2030-06-01T00:00:00.000Z', log: { length: 3 } })
    time.advanceSync('1 day')
    await time.advance(0)
    expect((await app()).log).toEqual([
      '2025-01-02T13:00:00.000Z',
      '2025-01-03T13:00:00.000Z',
      '2025-01-05T13:00:00.000Z',
      '2030-06-02T00:00:00.000Z',
    ])
  })

  test('its short timers fire by themselves, under a frozen, a running and an automatic clock', async () => {
    const { serve, take } = sharedProject({ 'app.cjs': server(ROUTES) })
    const app = await serve('app.cjs')
    const frozen = take(NOON)
    expect(await app('/soon')).toBe('2025-01-01T12:00:00.000Z')
    frozen.restore()
    const running = take(NOON, { speed: 3600 }, travel)
    expect(await app('/slow')).toMatch(/^2025-01-0[12]T(?!12)/)
    running.restore()
    take(NOON, { timers: 'auto' })
    expect(await app('/slow')).toBe('2025-01-01T13:00:00.000Z')
  })

  test('a timer that a test left waiting fires in real time afterwards', async () => {
    const { serve, take } = sharedProject({ 'app.cjs': server(ROUTES) })
    const app = await serve('app.cjs', ['--at', '2031-05-05', '--frozen'])
    const time = take(NOON, { timers: 'manual' })
    let answer: string | undefined
    const asked = app('/soon').then((date) => (answer = date))
    await real.sleep(200)
    expect(answer).toBeUndefined()
    time.restore()
    expect(await asked).toBe('2031-05-05T00:00:00.000Z')
  })

  test('an inner clock takes over, and hands back', async () => {
    const { serve, take, folder } = sharedProject({ 'app.cjs': server('') })
    const app = await serve('app.cjs')
    take(NOON)
    expect((await withTime('1999-01-01', () => app(), { shared: folder })).now).toBe('1999-01-01T00:00:00.000Z')
    expect((await app()).now).toBe('2025-01-01T12:00:00.000Z')
  })
})

describe('what follows', () => {
  test('a server with a loader, behind npm and a blocked wrapper, and one that starts while the clock is held', async () => {
    const { launch, serve, take } = sharedProject({
      'package.json': JSON.stringify({ scripts: { start: 'node wrapper.cjs' } }),
      'wrapper.cjs': `require('node:child_process').spawnSync('node', ['app.cjs'], { stdio: 'inherit' })`,
      'app.cjs': server(`require('node:module').register('data:text/javascript,')${NIGHTLY}`),
    })
    const { running } = await launch([BIN, 'run', '--shared', '.clock', '--', 'npm', 'start', '--silent'])
    const first = async () => (await fetch(`http://127.0.0.1:${running.output.stdout.trim()}`)).json()
    const { pid } = await first()
    onTestFinished(() => void process.kill(pid))
    // Long enough that the test would time out, were npm to wait for its child or the server for its loader.
    const patient = take(NOON, { ioWait: '20m' })
    await patient.advance('1 hour')
    patient.restore()
    const time = take(NOON, { awaitIo: false })
    const second = await serve('app.cjs')
    await time.advance('3 days')
    expect([(await first()).log, (await second()).log]).toEqual([MIDNIGHTS, MIDNIGHTS])
  })

  test.for(['execSync', 'exec'])("the script that a server's job runs with %s", async (how) => {
    const { serve, take } = sharedProject({
      'report.cjs': `const say = () => console.log(new Date().toISOString())
        process.argv[2] === 'execSync' ? setTimeout(say, 20) : say()`,
      'app.cjs': server(`const { exec, execSync } = require('node:child_process')
        const done = (_error, text) => log.push(String(text).trim(), now())
        setInterval(() => {
          if ('${how}' === 'exec') exec('node report.cjs', done)
          else done(null, execSync('node report.cjs execSync'))
        }, 86_400_000)`),
    })
    const app = await serve('app.cjs')
    await take('2025-01-01').advance('3 days')
    expect((await app()).log).toEqual(MIDNIGHTS.flatMap((date) => [date, date]))
  })

  test('a script that a request waits for ends when its last timer has fired', async () => {
    const { serve, take } = sharedProject({
      'report.cjs': 'setTimeout(() => console.log(new Date().toISOString()), 20)',
      'app.cjs': server(`routes['/report'] = () => String(require('node:child_process').execSync('node report.cjs'))`),
    })
    const app = await serve('app.cjs')
    take(NOON)
    expect(await app('/report')).toBe('2025-01-01T12:00:00.000Z\n')
  })

  test("a server's worker thread", async () => {
    const { serve, take } = sharedProject({
      'job.cjs': `const port = require('node:worker_threads').parentPort
        const log = { push: (date) => port.postMessage(date) }, now = () => new Date().toISOString()
        ${NIGHTLY}
        port.postMessage('ready')`,
      'app.cjs': server(
        `new (require('node:worker_threads').Worker)('./job.cjs').on('message', (text) => log.push(text))`,
      ),
    })
    const app = await serve('app.cjs')
    await eventually(async () => expect((await app()).log).toEqual(['ready']))
    await take(NOON).advance('3 days')
    expect((await app()).log).toEqual(['ready', ...MIDNIGHTS])
  })

  test("the test's own children: one that is awaited, one that blocks it, a thread and a native program", async () => {
    const time = freeze(NOON, { children: { timers: true, native: true }, timers: 'manual', awaitIo: true })
    onTestFinished(() => time.restore())
    const script = (ms: number) => ['-e', `setTimeout(() => console.log(new Date().toISOString()), ${ms})`]
    const { stdout } = await time.until(promisify(execFile)(process.execPath, script(3_600_000)))
    expect(stdout).toBe('2025-01-01T13:00:00.000Z\n')
    expect(String(execFileSync(process.execPath, script(10)))).toBe('2025-01-01T13:00:00.000Z\n')
    const code = `setTimeout(() => require('node:worker_threads').parentPort.postMessage(Date.now()), 3_600_000)`
    expect(await time.until(once(new Worker(code, { eval: true }), 'message'))).toEqual([Date.UTC(2025, 0, 1, 14)])
    expect(String(execFileSync('date', ['-u', '+%FT%T']))).toBe('2025-01-01T14:00:00\n')
  })

  test('a child that has yet to start is waited for', async () => {
    const time = freeze(NOON, { children: { timers: true }, timers: 'manual' })
    onTestFinished(() => time.restore())
    const script = 'setTimeout(() => console.log(new Date().toISOString()), 60_000)'
    const ended = promisify(execFile)(process.execPath, ['-e', script])
    await time.advance('1 hour')
    expect((await time.until(ended)).stdout).toBe('2025-01-01T12:01:00.000Z\n')
  })

  test('a child that is told to end just leaves', async () => {
    const time = freeze(NOON, { children: { timers: true } })
    onTestFinished(() => time.restore())
    const [told, killed] = [0, 1].map(() => execFile(process.execPath, ['-e', 'setInterval(() => {}, 60_000)']))
    await time.advance('1 minute')
    told.kill()
    await once(told, 'exit')
    await time.advance('1 minute')
    killed.kill('SIGKILL')
    await expect(time.advance('1 minute')).rejects.toThrow(`node (pid ${killed.pid}) was killed`)
  })

  test('with --native, a program whose command has ended, until its holder is killed', async () => {
    const { launch, serve, take, read, stilltime } = sharedProject({ 'hold.cjs': HOLDER, 'app.cjs': server('') })
    const loop = '(while :; do date -u +%FT%H >next; mv next date; sleep 0.02; done) >/dev/null 2>&1 & echo $!'
    const { stdout } = await stilltime([
      'run',
      '--shared',
      '.clock',
      '--native',
      '--at',
      '2031-05-05',
      '--',
      'sh',
      '-c',
      loop,
    ])
    onTestFinished(() => void process.kill(Number(stdout)))
    const shows = (date: string) => eventually(() => expect(read('date')).toBe(`${date}\n`))
    await shows('2031-05-05T00')
    const time = take(NOON)
    await time.advance('1 month')
    await shows('2025-02-01T12')
    time.restore()
    await shows('2031-05-05T00')

    await serve('app.cjs')
    const { running } = await launch(['hold.cjs'])
    await shows('2040-01-01T00')
    running.child.kill('SIGKILL')
    await shows('2031-05-05T00')
  })

  test('nothing listens on TCP but the app', async () => {
    const { serve, take } = sharedProject({ 'app.cjs': server('') })
    const app = await serve('app.cjs')
    await take(NOON).advance('1 day')
    const listeners = ['tcp', 'tcp6'].flatMap((name) =>
      readFileSync(`/proc/net/${name}`, 'utf8')
        .split('\n')
        .map((line) => line.trim().split(/\s+/))
        .flatMap((fields) => (fields[3] === '0A' ? `socket:[${fields[9]}]` : [])),
    )
    const countOf = (pid: number) =>
      readdirSync(`/proc/${pid}/fd`).filter((name) => {
        try {
          return listeners.includes(readlinkSync(`/proc/${pid}/fd/${name}`))
        } catch {
          return false
        }
      }).length
    expect([(await app()).pid, app.running.child.pid as number, process.pid].map(countOf)).toEqual([1, 0, 0])
  })
})

describe('turns', () => {
  test('the tests of several workers hold the clock one at a time, and waiting is not held against them', async () => {
    const file = (year: number) => `import { useFrozenTime } from '@stilltime/vitest'
      import { real } from '@stilltime/core'
      import { expect, test } from 'vitest'
      const time = useFrozenTime('${year}-01-01', { shared: '.clock' })
      test('holds the clock', { timeout: 4500 }, async () => {
        await real.sleep(1600)
        await time.advance('1 day')
        expect((await (await fetch(process.env.APP)).json()).now).toBe('${year}-01-02T00:00:00.000Z')
      })`
    const years = [2001, 2002, 2003, 2004]
    const { serve, start, folder } = sharedProject({
      ...Object.fromEntries(years.map((year) => [`${year}.test.mjs`, file(year)])),
      'vitest.config.mjs': `export default { test: { maxWorkers: 4, setupFiles: ['@stilltime/vitest/setup'] } }`,
      'app.cjs': server(''),
    })
    const app = await serve('app.cjs')
    const { stdout, stderr } = await start(['vitest', 'run'], { APP: app.origin })
    expect(stdout, stderr).toMatch(/Tests +4 passed \(4\)/)
    expect(readdirSync(folder).filter((name) => name.includes('turn'))).toEqual([])
  })

  test.for([
    ['Jest', ['jest', '--setupFilesAfterEnv', '@stilltime/jest/setup'], '@stilltime/jest', 'test'],
    ['Mocha', ['mocha', '--require', '@stilltime/mocha/hooks', 'a.test.js'], '@stilltime/mocha', 'it'],
    ['node:test', ['node', '--test'], '@stilltime/node-test', 'adapter.test'],
  ] as const)('the tests of %s take it in turn too', async ([, command, name, declare]) => {
    const { serve, start } = sharedProject({
      'app.cjs': server(NIGHTLY),
      'a.test.js': `const adapter = require('${name}')
        const time = adapter.useFrozenTime('${NOON}', { shared: '.clock', awaitIo: true })
        for (const run of ['first', 'second']) ${declare}(run, () => time.advance('3 days'))`,
    })
    const app = await serve('app.cjs')
    const { code, stdout, stderr } = await start([...command])
    expect(code, stdout + stderr).toBe(0)
    expect((await app()).log).toEqual([...MIDNIGHTS, ...MIDNIGHTS])
  })

  test('a holder that never restores its clock exits, and lets go', async () => {
    const { serve, start, temp } = sharedProject({
      'app.cjs': server(''),
      'hold.cjs': `require('@stilltime/core').freeze('2040-01-01', { shared: '.clock', children: { timers: true } })`,
    })
    const app = await serve('app.cjs', ['--at', '2031-05-05'])
    const before = readdirSync(temp)
    expect(await start(['node', 'hold.cjs'])).toMatchObject({ code: 0, stderr: '' })
    expect((await app()).now).toMatch(/^2031-05-05/)
    expect(readdirSync(temp)).toEqual(before)
  })

  test('a holder that is killed lets go, and one that is stopped is named', async () => {
    const { serve, launch, take } = sharedProject({ 'app.cjs': server(ROUTES), 'hold.cjs': HOLDER })
    const app = await serve('app.cjs', ['--at', '2031-05-05'])
    const { running } = await launch(['hold.cjs'])
    expect((await app()).now).toBe('2040-01-01T00:00:00.000Z')
    running.child.kill('SIGSTOP')
    try {
      expect(() => take(NOON, { ioWait: 50 })).toThrow(
        `held by node hold.cjs (pid ${running.child.pid}), which has been`,
      )
    } finally {
      running.child.kill('SIGKILL')
    }
    await eventually(async () => expect(await app('/soon')).toMatch(/^2031-05-05/))
    take(NOON)
    expect((await app()).now).toBe('2025-01-01T12:00:00.000Z')
  })
})

describe('a follower that fails is named', () => {
  async function failing() {
    const { serve, take } = sharedProject({ 'app.cjs': server(ROUTES) })
    const app = await serve('app.cjs')
    const { pid } = await app()
    const time = take(NOON, { ioWait: 100 })
    await time.advance(0)
    return { app, pid, time, name: `node app.cjs (pid ${pid})` }
  }

  test('when its job throws', async () => {
    const { app, time, name } = await failing()
    await app('/throw')
    await expect(time.advance('1 hour')).rejects.toThrow(`${name} exited with code 1, after Error: no such plan`)
  })

  test('when it is killed', async () => {
    const { pid, time, name } = await failing()
    process.kill(pid, 'SIGKILL')
    await expect(time.advance('1 hour')).rejects.toMatchObject({
      code: 'FOLLOWER_LOST',
      message: expect.stringContaining(`${name} was killed`),
    })
  })

  test('when it hangs', async () => {
    const { app, pid, time, name } = await failing()
    onTestFinished(() => void process.kill(pid, 'SIGKILL'))
    await app('/spin')
    await expect(time.advance('1 hour')).rejects.toThrow(`${name} has not answered for 3s`)
  })

  test('when its timers are too many for the test', async () => {
    const { serve, start } = sharedProject({
      'app.cjs': server('setInterval(() => {}, 1000)'),
      'a.test.js': `const time = require('@stilltime/mocha').useFrozenTime('${NOON}', { shared: '.clock' })
        it('waits a year', () => time.advance('1 year')).timeout(3000)`,
    })
    await serve('app.cjs')
    const { stdout } = await start(['mocha', '--require', '@stilltime/mocha/hooks', 'a.test.js'])
    expect(stdout).toMatch(
      /busiest timer: setInterval, from app.cjs:5 in node app.cjs \(pid \d+\).\s+Use `await time.skip/,
    )
  })

  test('when its job takes longer than ioWait, and the test fails', async () => {
    const { serve, start } = sharedProject({
      'app.cjs': server(`setTimeout(() => require('node:child_process').execFile('sleep', ['3']), 60_000)`),
      'a.test.js': `const time = require('@stilltime/mocha').useFrozenTime('${NOON}', { shared: '.clock', ioWait: 200 })
        it('fails', () => time.advance('1 hour').then(() => require('node:assert').fail())).timeout(60_000)`,
    })
    await serve('app.cjs')
    const { stdout } = await start(['mocha', '--require', '@stilltime/mocha/hooks', 'a.test.js'])
    expect(stdout).toMatch(/sleep.*, in node app.cjs \(pid \d+\)\s+If that work is only slow, raise `ioWait`/)
  })

  test('and a folder that nothing follows gets a warning', async () => {
    const { start, stilltime, cwd } = sharedProject({
      'alone.cjs': `for (const year of ['2001', '2002']) require('@stilltime/core').freeze(year + '-01-01', { shared: '.clock' }).restore()`,
    })
    await stilltime(['run', '--shared', '.clock', '--', 'node', '-e', '0'])
    const { stderr } = await start(['node', 'alone.cjs'])
    expect(stderr.match(/no process followed the clock in .*?\.clock/g)).toEqual([
      `no process followed the clock in ${join(cwd, '.clock')}`,
    ])
  })
})
