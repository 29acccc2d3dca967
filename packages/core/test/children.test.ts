import childProcess, { exec, execFileSync, execSync, fork, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import threads, { SHARE_ENV, Worker } from 'node:worker_threads'
import { freeze, real, travel, withTime } from '@stilltime/core'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { scriptFolder } from './node-script.ts'

vi.setConfig({ testTimeout: 60_000 })

const READ = 'new Date().toISOString() + " " + new Date().getHours()'
const { cwd, temp, node } = scriptFolder({
  'print.cjs': `console.log(${READ})`,
  'main.cjs': `console.log(${READ}, require.main === module, typeof globalThis.require, process.argv[1] === __filename)`,
  'print.mjs': `console.log(${READ})`,
  'answer.cjs': `const port = require('worker_threads').parentPort
    ;(port ?? process).on('message', () => (port ? port.postMessage(${READ}) : process.send(${READ})))`,
  'relay.cjs': `const child = require('child_process').fork(__dirname + '/answer.cjs', { env: {} })
    process.on('message', () => child.send(0)); child.on('message', (read) => process.send(read))
    process.on('disconnect', () => child.kill())`,
  'orphan.cjs': `const report = (text) => require('fs').appendFileSync('orphan.txt', text)
    report(new Date().getFullYear() + ' '); process.send(0)
    const timer = setInterval(() => new Date().getFullYear() !== 2020 && (report('real'), clearInterval(timer)), 20)`,
})
const [PRINT, ANSWER] = [join(cwd, 'print.cjs'), join(cwd, 'answer.cjs')]
const TOKYO = '2020-02-10T00:00:00.000Z 9'
const realYear = () => `${new Date(real.now()).getUTCFullYear()}`

function share(start = freeze, options = {}) {
  const time = start('2020-02-10 09:00', { zone: 'Asia/Tokyo', children: true, ...options })
  onTestFinished(() => time.restore())
  return time
}

function asker(child) {
  onTestFinished(() => void (child.terminate?.() ?? child.disconnect()))
  return async () => {
    child.postMessage ? child.postMessage(0) : child.send(0)
    return (await once(child, 'message'))[0]
  }
}

test('a process starts at the clock’s time and zone, however it is started', async () => {
  const execAsync = promisify(exec)
  share()
  const line = `"${process.execPath}" "${PRINT}"`
  const outputs = [
    execSync(line),
    execFileSync(process.execPath, [PRINT], { env: { TZ: 'Europe/Paris', NODE_OPTIONS: '--no-warnings' } }),
    spawnSync(process.execPath, [PRINT], { env: {} }).stdout,
    (await execAsync(line)).stdout,
    (await once(spawn(process.execPath, [PRINT]).stdout, 'data'))[0],
  ]
  expect(outputs.map(String)).toEqual(Array(5).fill(`${TOKYO}\n`))
})

test.for([
  ['a forked process', () => fork(ANSWER, { execArgv: [] })],
  ['a grandchild', () => fork(join(cwd, 'relay.cjs'), { execArgv: [] })],
  ['a worker', () => new Worker(ANSWER)],
  ['a worker with its own env and flags', () => new Worker(ANSWER, { env: {}, execArgv: ['--no-warnings'] })],
  ['a worker that shares env', () => new Worker(ANSWER, { env: SHARE_ENV })],
])('%s sees each move at its next read, and real time once the clock has ended', async ([, start]) => {
  const time = share()
  const ask = asker(start())
  expect(await ask()).toBe(TOKYO)
  await time.advance('2 months')
  expect(await ask()).toBe('2020-04-10T00:00:00.000Z 9')
  time.set('1999-12-31 23:00')
  expect(await ask()).toBe('1999-12-31T14:00:00.000Z 23')
  time.setZone('-03:30')
  expect(await ask()).toBe('1999-12-31T14:00:00.000Z 10')
  time.restore()
  expect((await ask()).slice(0, 4)).toBe(realYear())
})

test('a timer that fires during an advance starts a child at its own time', async () => {
  const time = share()
  const reads = []
  for (const hours of [1, 2]) {
    setTimeout(() => reads.push(String(execFileSync(process.execPath, [PRINT]))), hours * 3_600_000)
  }
  await time.advance('1 day')
  expect(reads).toEqual(['2020-02-10T01:00:00.000Z 10\n', '2020-02-10T02:00:00.000Z 11\n'])
})

test('a child of a running clock runs at its speed', async () => {
  share(travel, { speed: 1000 })
  const ask = asker(fork(ANSWER, { execArgv: [] }))
  await ask()
  await real.sleep(100)
  const [beforeMs, read, afterMs] = [Date.now(), await ask(), Date.now()]
  // Processes agree on the true time to a millisecond, which is a second here.
  expect(Date.parse(read.split(' ')[0])).toBeGreaterThan(beforeMs - 10_000)
  expect(Date.parse(read.split(' ')[0])).toBeLessThan(afterMs + 10_000)
})

test('concurrent clocks each keep their own children, and a clock without the option has none', async () => {
  const yearUnder = (when, children) =>
    withTime(
      when,
      async () => {
        await real.sleep(10)
        return (await promisify(childProcess.execFile)(process.execPath, [PRINT])).stdout.slice(0, 4)
      },
      { children },
    )
  const years = await Promise.all([yearUnder('2001-06', true), yearUnder('2002-06', true), yearUnder('2003-06', false)])
  expect(years).toEqual(['2001', '2002', realYear()])
})

test('a child that outlives its clock does not follow the next one', async () => {
  const first = share()
  const ask = asker(fork(ANSWER, { execArgv: [] }))
  first.restore()
  share()
  execFileSync(process.execPath, [PRINT])
  expect((await ask()).slice(0, 4)).toBe(realYear())
})

test('the environment is never changed, and the natives are put back', () => {
  const state = () => [
    { ...process.env },
    threads.Worker,
    Object.getOwnPropertyDescriptors(childProcess.ChildProcess.prototype),
  ]
  const before = state()
  const time = share()
  execFileSync(process.execPath, [PRINT])
  expect({ ...process.env }).toEqual(before[0])
  time.restore()
  expect(state()).toEqual(before)
})

describe('in a process of its own', () => {
  const SHARE = `const time = require('@stilltime/core').freeze('2020-02-10 09:00', { zone: 'Asia/Tokyo', children: true })`

  test('references saved before the core was loaded are covered', async () => {
    const script = `const { execSync } = require('child_process'); const { Worker } = require('worker_threads')
      ${SHARE}
      execSync('node print.cjs', { stdio: 'inherit' })
      const run = (...args) => require('events').once(new Worker(...args), 'exit')
      run('./main.cjs').then(() => run('./print.mjs'))
        .then(() => run('"use strict"; console.log(${READ}, (function () { return this })())', { eval: true }))
        .then(() => run(new URL('data:text/javascript,console.log(${READ})')))`
    expect(await node(['--pending-deprecation', '-e', script])).toEqual({
      lines: [TOKYO, `${TOKYO} true undefined true`, TOKYO, `${TOKYO} undefined`, TOKYO],
      stderr: '',
    })
  })

  test('a worker starts though the process has flags that workers refuse', async () => {
    const script = `${SHARE}; new (require('worker_threads').Worker)('./print.cjs')`
    const flags = ['--max-old-space-size=512', '--title', 'shop', '--expose-gc']
    expect(await node([...flags, '-e', script])).toEqual({ lines: [TOKYO], stderr: '' })
  })

  test('the sync functions are covered without process.binding', async () => {
    const script = `delete process.binding; ${SHARE}; const cp = require('child_process')
      cp.execSync('node print.cjs', { stdio: 'inherit' }); cp.spawnSync('node', ['print.cjs'], { stdio: 'inherit', env: { PATH: process.env.PATH } })
      cp.execFileSync('node print.cjs', { stdio: 'inherit', shell: true })`
    expect((await node(['-e', script])).lines).toEqual([TOKYO, TOKYO, TOKYO])
  })

  test.runIf(process.platform === 'linux')(
    'a crash leaves no file, and sends an orphan back to real time',
    async () => {
      await node([
        '-e',
        `${SHARE}; require('child_process').fork('orphan.cjs', { execArgv: [], stdio: 'ignore' })
        .on('message', () => process.kill(process.pid, 'SIGKILL'))`,
      ])
      expect(readdirSync(temp)).toEqual([])
      await expect.poll(() => readFileSync(join(cwd, 'orphan.txt'), 'utf8'), { timeout: 30_000 }).toBe('2020 real')
    },
  )

  test('where the file must have a name, it goes at restore, at exit, or with the next use after a crash', async () => {
    const start = `Object.defineProperty(process, 'platform', { value: 'darwin' }); ${SHARE}
      require('child_process').execSync('node print.cjs', { stdio: 'inherit' })
      const count = () => console.log(require('fs').readdirSync('temp').length)`
    await node(['-e', `${start}; process.kill(process.pid, 'SIGKILL')`])
    expect(readdirSync(temp)).toHaveLength(1)
    expect((await node(['-e', `${start}; count(); time.restore(); count()`])).lines).toEqual([TOKYO, '1', '0'])
    await node(['-e', start])
    expect(readdirSync(temp)).toEqual([])
  })

  test.for([
    ['Bun', `process.versions.bun = '1.0.0'`],
    ['starts a worker thread', `require('worker_threads').Worker = class {}`],
    ['spawns a process', `delete require('child_process').ChildProcess.prototype.spawn`],
  ])('a runtime that is not as expected gets an error that says %j, with nothing patched', async ([words, change]) => {
    const script = `${change}; const { postMessage } = MessagePort.prototype
      try { ${SHARE} } catch (error) { console.log(error.code, error.message.includes('${words}')) }
      console.log(new Date().getUTCFullYear() === 2020, MessagePort.prototype.postMessage === postMessage)`
    expect((await node(['-e', script])).lines).toEqual(['UNSUPPORTED true', 'false true'])
  })

  test.for([
    [`process.env.STILLTIME_FAKETIME = '/nowhere/libfaketime.so'`, 'Install the package faketime'],
    [`Object.defineProperty(process, 'platform', { value: 'darwin' })`, 'Linux only'],
  ])("'native' is an error that says what to install after %s", async ([change, words]) => {
    const script = `${change}
      try { ${SHARE.replace('true', "'native'")} } catch (error) { console.log(error.code, error.message) }
      console.log(new Date().getUTCFullYear() === 2020)`
    expect((await node(['-e', script])).lines).toEqual([expect.stringMatching(`^UNSUPPORTED .*${words}`), 'false'])
  })

  test.skipIf(process.platform === 'win32').for([
    ['does not exist', `process.env.TMPDIR += '/none'`],
    ['takes no more', ''],
  ])('a temporary folder that %s is an error that says what to do, and leaves nothing', async ([words, change]) => {
    const script = `${change}; ${SHARE}
      try { require('child_process').execSync('true') } catch (error) { console.log(error.code, error.message) }
      time.restore()`
    const limited = `require('child_process').spawn('sh', ['-c', 'ulimit -f 0; exec node -e "$0"', ${JSON.stringify(script)}], { stdio: 'inherit' })`
    const expected = `^CANNOT_WRITE .*${words}.*TMPDIR`
    expect((await node(['-e', limited])).lines).toEqual([expect.stringMatching(expected)])
    expect(readdirSync(temp)).toEqual([])
  })

  test('a host without Node’s modules gets an error, and no clock', async () => {
    const script = `delete process.getBuiltinModule
      try { ${SHARE} } catch (error) { console.log(error.code, /browser/.test(error.message)) }
      console.log(new Date().getUTCFullYear())`
    expect((await node(['-e', script])).lines).toEqual(['UNSUPPORTED true', realYear()])
  })
})
