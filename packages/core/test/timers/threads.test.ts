import { fork } from 'node:child_process'
import { once } from 'node:events'
import { get } from 'node:http'
import { join } from 'node:path'
import { MessageChannel, Worker } from 'node:worker_threads'
import { describe, expect, onTestFinished, test } from 'vitest'
import { scriptFolder } from '../node-script.ts'
import { frozen, running, serve, sinceT, sleep } from '../support/clocks.ts'

const race = (work) => Promise.race([work.then(() => 'work'), sleep(60_000).then(() => 'timeout')])

// So long that a test which waited for it by mistake would time out, while a loaded machine cannot exceed it.
const AUTO = { timers: 'auto', ioWait: '1h' }

const folder = scriptFolder({
  'echo.cjs': "process.on('message', (text) => setTimeout(() => process.send(text), 30)); process.send('ready')",
  'hooks.mjs': `export async function load(url, context, next) {
    await new Promise((resolve) => setTimeout(resolve, 30))
    return next(url, context)
  }`,
  'lazy.mjs': "export default 'work'",
  'imports.mjs': `import { register } from 'node:module'
    import { freeze } from '@stilltime/core'
    register('./hooks.mjs', import.meta.url)
    freeze('2020-01-01', { timers: 'auto', ioWait: '1h' })
    const timeOut = new Promise((resolve) => setTimeout(resolve, 5000, { default: 'timeout' }))
    console.log((await Promise.race([import('./lazy.mjs'), timeOut])).default)
    console.log((await timeOut).default)`,
})

function startWorker(body, options) {
  const worker = new Worker(`const { parentPort: port, workerData } = require('node:worker_threads'); ${body}`, {
    eval: true,
    ...options,
  })
  onTestFinished(() => worker.terminate())
  return worker
}

const ECHO = "port.on('message', (text) => setTimeout(() => port.postMessage(text), 30)); port.postMessage('ready')"

describe('time holds still', { timeout: 30_000 }, () => {
  test('for a worker thread until it first speaks', async () => {
    frozen(AUTO)
    expect([await race(once(startWorker(ECHO), 'message')), sinceT()]).toEqual(['work', 0])
  })

  test('for each answer of a worker that started before the clock, and not while it is idle', async () => {
    frozen().restore()
    const worker = startWorker(ECHO)
    await once(worker, 'message')
    frozen(AUTO)
    for (let count = 0; count < 3; count++) {
      worker.postMessage('ping')
      expect(await race(once(worker, 'message'))).toBe('work')
    }
    expect(await race(new Promise(() => {}))).toBe('timeout')
  })

  test('on a running clock, for a worker that reports its progress', async () => {
    running(AUTO)
    const worker = startWorker("port.postMessage('begun'); setTimeout(() => port.postMessage('done'), 30)")
    const done = new Promise((resolve) => worker.on('message', (text) => text === 'done' && resolve()))
    expect(await race(done)).toBe('work')
  })

  test('on a running clock, for a worker that computes for longer than ioWait', async () => {
    running({ timers: 'auto', ioWait: 100 })
    const worker = startWorker('for (const end = Date.now() + 300; Date.now() < end; ); port.postMessage(1)')
    expect(await race(once(worker, 'message'))).toBe('work')
  })

  test('on a running clock, for a pool that talks through a port of its own', async () => {
    running(AUTO)
    const { port1, port2 } = new MessageChannel()
    const body = 'setTimeout(() => workerData.postMessage(1), 30)'
    startWorker(body, { workerData: port2, transferList: [port2] }).unref()
    expect(await race(once(port1, 'message'))).toBe('work')
  })

  test('not for a worker that does not keep the process alive', async () => {
    frozen(AUTO)
    startWorker("port.on('message', () => {})").unref()
    expect(await race(new Promise(() => {}))).toBe('timeout')
  })

  test('for each answer of a forked process that started before the clock', async () => {
    const child = fork(join(folder.cwd, 'echo.cjs'))
    onTestFinished(() => void child.kill())
    await once(child, 'message')
    frozen(AUTO)
    for (let count = 0; count < 2; count++) {
      child.send('ping')
      expect(await race(once(child, 'message'))).toBe('work')
    }
    expect(await race(new Promise(() => {}))).toBe('timeout')
  })

  test('for an import that goes through a loader’s thread, and no longer', async () => {
    expect((await folder.node(['imports.mjs'])).lines).toEqual(['work', 'timeout'])
  })
})

test('the time-out that Node gives a kept-alive socket holds no jump back', { timeout: 30_000 }, async () => {
  const url = await serve((_, response) => setTimeout(() => response.end(), 3_600_000))
  running(AUTO)
  for (let count = 0; count < 3; count++) await once((await once(get(url), 'response'))[0].resume(), 'end')
  expect(sinceT()).toBeGreaterThanOrEqual(3 * 3_600_000)
})

test.each([
  ['no clock', () => {}],
  ['a frozen clock', () => frozen(AUTO)],
  ['a running clock', () => running(AUTO)],
])('a socket’s own time-out beats a server that sleeps for longer, with %s', async (_, start) => {
  const url = await serve((_, response) => setTimeout(() => response.end(), 60_000).unref())
  start()
  const request = get(url, { timeout: 30 }).on('error', () => {})
  const first = await Promise.race(['timeout', 'response'].map((event) => once(request, event).then(() => event)))
  request.destroy()
  expect(first).toBe('timeout')
})
