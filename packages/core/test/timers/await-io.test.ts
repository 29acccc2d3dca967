import { execFile } from 'node:child_process'
import { pbkdf2 } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import { get } from 'node:http'
import { promisify } from 'node:util'
import { gzip } from 'node:zlib'
import { configure, createClock, freeze, real } from '@stilltime/core'
import fc from 'fast-check'
import { describe, expect, onTestFinished, test } from 'vitest'
import { frozen, serve, sinceT, sleep, T } from '../support/clocks.ts'

const DAY_MS = 86_400_000
const HOUR_MS = 3_600_000

// Long enough that a test which used it up even once would time out.
const ioWait = '10m'

const read = () => readFile(new URL(import.meta.url))
const getText = (url) =>
  new Promise((resolve, reject) =>
    get(url, async (reply) => resolve((await reply.toArray()).join(''))).on('error', reject),
  )
const fetchText = async (url) => (await fetch(url)).text()

function dailyJob(work) {
  const days = []
  const timer = setInterval(async () => {
    await work()
    days.push(new Date().getUTCDate())
  }, DAY_MS)
  return { days, stop: () => clearInterval(timer) }
}

describe('with awaitIo', { timeout: 60_000 }, () => {
  test.each(['manual', 'live'])('twenty runs of a daily job give one result in %s mode', async (timers) => {
    const time = frozen({ timers, awaitIo: true, ioWait })
    const results = new Set()
    for (let run = 0; run < 20; run++) {
      time.set(T)
      const job = dailyJob(read)
      await time.advance('5 days')
      job.stop()
      results.add(job.days.join())
    }
    expect([...results]).toEqual(['2,3,4,5,6'])
  })

  test.each([
    ['a hash', () => () => promisify(pbkdf2)('a', 'b', 2000, 32, 'sha256')],
    ['compression', () => () => promisify(gzip)(Buffer.alloc(100_000))],
    ['a child process', () => () => promisify(execFile)(process.execPath, ['-v'])],
    ['fetch', (url) => () => fetchText(url)],
    ['http.get', (url) => () => getText(url)],
    [
      'one after another',
      (url) => () =>
        read()
          .then(() => fetchText(url))
          .then(read),
    ],
  ])('a job finishes on its own day: %s', async (_, workFor) => {
    const url = await serve((_, response) => read().then((text) => response.end(text)))
    const time = frozen({ timers: 'manual', awaitIo: true, ioWait })
    const job = dailyJob(workFor(url))
    await time.advance('3 days')
    expect(job.days).toEqual([2, 3, 4])
  })

  test.each([
    ['advanceTo', (time) => time.advanceTo('2020-01-02T00:00:00Z')],
    ['skip', (time) => time.skip('1 day')],
    ['next', (time) => time.next()],
    ['runAll', (time) => time.runAll()],
  ])('%s returns once the work is done', async (_, move) => {
    const time = frozen({ timers: 'manual', awaitIo: true, ioWait })
    const seen = []
    setTimeout(() => read().then(() => seen.push(sinceT())), DAY_MS)
    await move(time)
    expect(seen).toEqual([DAY_MS])
  })

  test('a timer that the work sets fires in the same advance', async () => {
    const time = frozen({ timers: 'manual', awaitIo: true, ioWait })
    const seen = []
    void sleep(1000)
      .then(read)
      .then(() => sleep(1000))
      .then(() => seen.push(sinceT()))
    await time.advance('1h')
    expect(seen).toEqual([2000])
  })

  test.each([
    ['fetch', fetchText],
    ['http.get', getText],
  ])('a server in this process that sleeps on the clock is not waited for: %s', async (_, ask) => {
    const url = await serve(async (_, response) => {
      await read()
      await sleep(HOUR_MS)
      response.end(String(sinceT()))
    })
    const time = frozen({ timers: 'manual', awaitIo: true, ioWait })
    const answers = []
    setInterval(async () => answers.push([Number(await ask(url)), sinceT()]), DAY_MS)
    await time.advance('2 days 2 hours')
    expect(answers).toEqual([DAY_MS + HOUR_MS, 2 * DAY_MS + HOUR_MS].map((ms) => [ms, ms]))
  })

  test('nor is one that holds a request until an earlier timer fires', async () => {
    const held = []
    const url = await serve((_, response) => held.push(response))
    const time = frozen({ timers: 'manual', awaitIo: true, ioWait })
    setInterval(() => held.pop()?.end(), HOUR_MS)
    const answered = fetchText(url).then(sinceT)
    await time.advance('2 hours')
    expect(await answered).toBe(HOUR_MS)
  })

  test('random jobs give the trace that they have with no I/O in them', async () => {
    const step = fc.oneof(fc.constant('io'), fc.integer({ min: 1, max: 50 }))
    const traceOf = async (jobs, work) => {
      using time = freeze(T, { timers: 'manual', awaitIo: true, ioWait })
      const traces = jobs.map(() => [])
      for (const [index, steps] of jobs.entries()) {
        void (async () => {
          for (const step of steps) {
            await (step === 'io' ? work() : sleep(step))
            traces[index].push(sinceT())
          }
        })()
      }
      await time.advance('1s')
      return traces
    }
    await fc.assert(
      fc.asyncProperty(fc.array(fc.array(step, { maxLength: 5 }), { maxLength: 4 }), async (jobs) => {
        expect(await traceOf(jobs, read)).toEqual(await traceOf(jobs, async () => {}))
      }),
      { seed: 20, numRuns: 25 },
    )
  })

  test('a reply that never comes is given up on', async () => {
    const url = await serve(() => {})
    const time = frozen({ timers: 'manual', awaitIo: true, ioWait: 30 })
    setTimeout(() => fetch(url).catch(() => {}), 1000)
    await time.advance('1 day')
    expect(sinceT()).toBe(DAY_MS)
  })

  test('it can be a default, and serves an injected clock', async () => {
    configure({ awaitIo: true, ioWait })
    onTestFinished(() => configure({ awaitIo: undefined, ioWait: undefined }))
    const time = createClock(T)
    const days = []
    time.setInterval(() => read().then(() => days.push(time.today())), '1 day')
    await time.advance('2 days')
    time.restore()
    expect(days).toEqual(['2020-01-02', '2020-01-03'])
  })
})

test('without awaitIo an advance does not wait for a reply', async () => {
  let answer
  const url = await serve((_, response) => (answer = () => response.end()))
  const time = frozen({ timers: 'manual', ioWait })
  let reply
  setTimeout(() => (reply = fetch(url).then(sinceT)), 1000)
  await time.advance('1 day')
  while (!answer) await real.sleep(5)
  answer()
  expect(await reply).toBe(DAY_MS)
})
