import { expect, test, vi } from 'vitest'
import { scriptFolder } from './node-script.ts'

vi.setConfig({ testTimeout: 60_000 })

const READ = 'new Date().toISOString() + " " + new Date().getHours()'
const { node } = scriptFolder({
  'print.cjs': `console.log(${READ})`,
  'everywhere.cjs': `
    const { execFileSync } = require('child_process')
    const { once } = require('events')
    const vm = require('vm')
    const { Worker } = require('worker_threads')
    console.log(${READ})
    console.log(vm.runInNewContext('${READ}'))
    console.log(vm.compileFunction('return ${READ}', [], { parsingContext: vm.createContext() })())
    console.log(vm.runInNewContext('${READ}', { Date }))
    execFileSync(process.execPath, ['print.cjs'], { env: {}, stdio: 'inherit' })
    once(new Worker('./print.cjs'), 'exit').then(() => new Worker('./print.cjs', { env: {}, execArgv: [] }))`,
})
const REQUIRE = ['--require', '@stilltime/core/register']
const FROZEN = { STILLTIME_AT: '2031-01-31 09:00', STILLTIME_FROZEN: '1', TZ: 'America/Los_Angeles' }
const thisYear = () => `${new Date().getUTCFullYear()}`

test.for([
  ['--import', 'Asia/Tokyo', '2031-01-31T00:00:00.000Z 9'],
  ['--require', '+05:30', '2031-01-31T03:30:00.000Z 9'],
  ['--import', '', '2031-01-31T09:00:00.000Z 9'],
])('%s with the zone %j reaches contexts, child processes and workers', async ([flag, zone, read]) => {
  const result = await node([flag, '@stilltime/core/register', 'everywhere.cjs'], { ...FROZEN, STILLTIME_ZONE: zone })
  expect(result).toEqual({ lines: Array(7).fill(read), stderr: '' })
})

test('a child goes on from its parent’s time, unless it is given another', async () => {
  const script = `const read = (env) => Number(require('child_process').execSync('node -p "String(Date.now())"', { env }))
    setTimeout(() => console.log(Date.now() <= read(), new Date(read({ ...process.env, STILLTIME_AT: '1999-06-01' })).getFullYear()), 500)`
  expect((await node([...REQUIRE, '-e', script], { STILLTIME_AT: '2031-01-31' })).lines).toEqual(['true 1999'])
})

test('a test’s clock wins, and real time stays real', async () => {
  const script = `const { freeze, real } = require('@stilltime/core')
    const time = freeze('2001-02-03T04:00+01:00')
    console.log(${READ})
    time.restore()
    console.log(${READ})
    console.log(new Date(real.now()).getUTCFullYear(), real.run(() => new Date().getUTCFullYear()))
    console.log(freeze().today())`
  expect((await node([...REQUIRE, '-e', script], FROZEN)).lines).toEqual([
    '2001-02-03T03:00:00.000Z 4',
    '2031-01-31T09:00:00.000Z 9',
    `${thisYear()} ${thisYear()}`,
    '2031-01-31',
  ])
})

test('a sandbox gains no visible property, and still runs if it hides or locks the built-ins', async () => {
  const script = `const hiding = new Proxy({}, { has: () => true, getOwnPropertyDescriptor: () => ({ configurable: true }) })
    for (const sandbox of [{ a: 1 }, Object.freeze({}), { Object: 1, Intl: null }, { Function: null }, hiding]) {
      console.log(require('vm').runInNewContext('1 + 1', sandbox) + Object.keys(sandbox).join())
    }`
  expect((await node([...REQUIRE, '-e', script], FROZEN)).lines).toEqual(['2a', '2', '2Object,Intl', '2Function', '2'])
})

test('an HTTP server dates its responses by the timeline', async () => {
  const script = `const server = require('http').createServer((_, response) => response.end()).listen(0, '127.0.0.1', async () => {
    console.log((await fetch('http://127.0.0.1:' + server.address().port)).headers.get('date')); process.exit() })`
  expect((await node([...REQUIRE, '-e', script], FROZEN)).lines).toEqual(['Fri, 31 Jan 2031 09:00:00 GMT'])
})

test('the zone alone leaves the time real', async () => {
  const script = 'new Date().getUTCFullYear() + " " + new Date(0).getHours()'
  expect((await node([...REQUIRE, '-p', script], { STILLTIME_ZONE: 'Asia/Tokyo' })).lines).toEqual([`${thisYear()} 9`])
})

test('neither the core without the preload, nor the preload without variables, changes the time', async () => {
  const script = 'require("@stilltime/core"); new Date().getUTCFullYear()'
  expect((await node(['-p', script], FROZEN)).lines).toEqual([thisYear()])
  expect((await node([...REQUIRE, '-p', script])).lines).toEqual([thisYear()])
})

test.for([
  ['STILLTIME_AT', '2031-02-30'],
  ['STILLTIME_ZONE', 'Nowhere'],
  ['STILLTIME_SPEED', 'fast'],
  ['STILLTIME_FROZEN', 'perhaps'],
])('a wrong %s stops the program before it starts', async ([name, value]) => {
  const result = await node([...REQUIRE, 'print.cjs'], { [name]: value })
  expect(result).toEqual({ lines: [], stderr: expect.stringContaining(`${name}: '${value}'`) })
})
