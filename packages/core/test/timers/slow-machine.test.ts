import { readFile } from 'node:fs/promises'
import { freeze, real } from '@stilltime/core'
import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { frozen, serve, sleep } from '../support/clocks.ts'

const HOUR_MS = 3_600_000

const stall = (ms) => {
  for (const end = real.now() + ms; real.now() < end; );
}

// No timer's whole delay can pass during the I/O: each is an hour long, or else is awaited at once.
const step = fc.oneof(
  fc.record({ op: fc.constantFrom('timeout', 'interval'), ms: fc.nat(6) }),
  fc.record({ op: fc.constant('advance'), ms: fc.oneof(fc.nat(3), fc.integer({ min: HOUR_MS - 3, max: HOUR_MS })) }),
  fc.record({ op: fc.constant('sleep'), ms: fc.nat(4) }),
  fc.record({ op: fc.constantFrom('fetch', 'file', 'stall', 'immediate', 'clear') }),
)

test('random programs give one trace however long their I/O and their stalls take', { timeout: 120_000 }, async () => {
  const url = await serve((request, response) => {
    real.sleep(Number(request.url.slice(1))).then(() => response.end())
  })
  async function traceOf(program, slowMs) {
    using time = freeze(0, { pending: 'drop', ioWait: '1m' })
    const [trace, handles, startMs] = [[], [], performance.now()]
    const log = (what) => trace.push(`${what} at ${Date.now()}, ${performance.now() - startMs}`)
    const set = (start, index, ms) => handles.push(start(() => log(`timer ${index}`), HOUR_MS + ms))
    const perform = {
      timeout: (ms, index) => set(setTimeout, index, ms),
      interval: (ms, index) => set(setInterval, index, ms),
      clear: () => clearTimeout(handles.shift()),
      advance: time.advance,
      sleep,
      fetch: async () => (await fetch(url + slowMs)).text(),
      file: () => readFile(new URL(import.meta.url)),
      stall: () => stall(slowMs),
      immediate: () => new Promise(setImmediate),
    }
    for (const [index, { op, ms }] of program.entries()) {
      await perform[op](ms, index)
      log(op)
    }
    return trace
  }
  const nearly = [
    { op: 'timeout', ms: 0 },
    { op: 'advance', ms: HOUR_MS - 2 },
  ]
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 6, maxLength: 14 }), async (rest) => {
      const program = [...nearly, ...rest]
      expect(await traceOf(program, 15)).toEqual(await traceOf(program, 0))
    }),
    { seed: 20200101, numRuns: 40 },
  )
})

describe('a timer that an advance has brought nearer', { timeout: 30_000 }, () => {
  async function nearlyDue(options) {
    const time = frozen(options)
    const fired = vi.fn()
    setTimeout(fired, HOUR_MS)
    await time.advance(HOUR_MS - 1)
    return fired
  }

  test('waits through a stall that is longer than ioWait, and the I/O after it', async () => {
    const url = await serve((_, response) => response.end())
    await fetch(url)
    const fired = await nearlyDue({ ioWait: 1000 })
    const reply = fetch(url)
    await new Promise(setImmediate)
    stall(1200)
    await reply
    expect(fired).not.toHaveBeenCalled()
  })

  test('fires after ioWait if a server never answers', async () => {
    const url = await serve(() => {})
    const fired = await nearlyDue({ ioWait: 100 })
    fetch(url).catch(() => {})
    await vi.waitFor(() => expect(fired).toHaveBeenCalled(), 20_000)
  })

  test.each([
    ['immediates', () => new Promise(setImmediate)],
    ['files', () => readFile(new URL(import.meta.url))],
    ['zero delays', () => sleep(0)],
  ])('fires for a loop that polls with %s', async (_, pause) => {
    const fired = await nearlyDue({ ioWait: 100 })
    while (fired.mock.calls.length === 0) await pause()
    expect(fired).toHaveBeenCalledOnce()
  })
})

test('timers keep the order of their due times where that makes none much later', { retry: 3 }, async () => {
  frozen()
  const seen = []
  const early = sleep(200).then(() => seen.push(200))
  stall(12)
  await Promise.all([early, sleep(195).then(() => seen.push(195))])
  expect(seen).toEqual([195, 200])
})

test('a shorter timer that I/O keeps refreshing does not hold a timer back for ever', { timeout: 30_000 }, async () => {
  frozen()
  const fired = vi.fn()
  setTimeout(fired, 700)
  const idle = setTimeout(() => {}, 600)
  for (; fired.mock.calls.length === 0; idle.refresh()) await real.sleep(10)
  expect(fired).toHaveBeenCalledOnce()
})
