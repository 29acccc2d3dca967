import { readFile } from 'node:fs/promises'
import { freeze, real, withTime } from '@stilltime/core'
import fc from 'fast-check'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { frozen, serve, sleep } from '../support/clocks.ts'

// Each timer has a control: a real timer with the same delay, set at the same moment in the same process. A slow machine
// holds up both, and what is asserted is which of them fires first, with the 50 ms that the manual allows.
const native = { setTimeout, setInterval, clearTimeout }
const realMs = performance.now.bind(performance)
const ALLOWED_MS = 50
const HOUR_MS = 3_600_000

const nativeSleep = (ms) => new Promise((resolve) => native.setTimeout(resolve, ms))
const stall = (ms) => {
  for (const end = realMs() + ms; realMs() < end; );
}

/** Sleeps on the clock, and says how that went beside the control. */
async function timedSleep(ms) {
  const startMs = realMs()
  let isLate = false
  let control = native.setTimeout(() => {
    control = native.setTimeout(() => setImmediate(() => (isLate = true)), ALLOWED_MS)
  }, ms)
  await sleep(ms)
  native.clearTimeout(control)
  // Node counts whole milliseconds.
  return isLate ? 'late' : realMs() - startMs < ms - 1 ? 'early' : 'punctual'
}

/** Repeats `work` until the test ends. */
function inBackground(work) {
  let goesOn = true
  const loop = (async () => {
    while (goesOn) await work()
  })()
  onTestFinished(() => {
    goesOn = false
    return loop
  })
}

async function requester(timeoutMs, latencyMs) {
  const url = await serve((_, response) => real.sleep(latencyMs).then(() => response.end()))
  await fetch(url)
  return async () => {
    const timeout = setTimeout(() => {}, timeoutMs)
    await (await fetch(url)).text()
    clearTimeout(timeout)
  }
}

const BUSY_WORK = {
  immediates: () => new Promise(setImmediate),
  'slices on the processor': () => new Promise(setImmediate).then(() => stall(10)),
  files: () => readFile(new URL(import.meta.url)),
}

describe('a timer with its whole delay ahead of it', { timeout: 30_000 }, () => {
  test('beats as often as its control during requests that each set and clear a shorter time-out', async () => {
    const request = await requester(80, 2)
    frozen()
    const beats = { clock: 0, control: 0 }
    setInterval(() => beats.clock++, 100)
    const control = native.setInterval(() => beats.control++, 100)
    while (beats.control < 6) await request()
    native.clearTimeout(control)
    expect(beats.clock).toBeGreaterThanOrEqual(5)
    expect(beats.clock).toBeLessThanOrEqual(7)
  })

  test('ends a poller on time, which has a time-out on each request and a short sleep', async () => {
    const request = await requester(200, 30)
    frozen()
    let outcome
    timedSleep(400).then((result) => (outcome = result))
    while (!outcome) await request().then(() => sleep(10))
    expect(outcome).toBe('punctual')
  })

  test.each(Object.entries(BUSY_WORK))(
    'is not held back by an interval that is nearly due, beside %s',
    async (_, work) => {
      const time = frozen()
      setInterval(() => {}, 100)
      inBackground(work)
      for (let round = 0; round < 3; round++) {
        time.advanceSync(30)
        expect(await timedSleep(80)).toBe('punctual')
      }
    },
  )

  test.each([['nothing', undefined], ...Object.entries(BUSY_WORK)])(
    'loses no time in a chain, beside %s',
    async (_, work) => {
      frozen()
      if (work) inBackground(work)
      const counts = { clock: 0, control: 0 }
      const chain = async (name, pause) => {
        for (; counts.control < 40; counts[name]++) await pause(4)
      }
      await Promise.all([chain('clock', sleep), chain('control', nativeSleep)])
      expect(counts.clock).toBeGreaterThanOrEqual(32)
    },
  )

  test('fires with a hundred others in one trip round a slow event loop', async () => {
    frozen()
    let trips = 0
    inBackground(() => BUSY_WORK['slices on the processor']().then(() => trips++))
    const firedIn = await Promise.all(Array.from({ length: 100 }, () => sleep(25).then(() => trips)))
    expect(firedIn.at(-1) - firedIn[0]).toBeLessThan(5)
  })

  test('keeps its real wait through an advance of nothing', async () => {
    const time = frozen()
    let outcome
    timedSleep(60).then((result) => (outcome = result))
    while (!outcome) await time.advance(0).then(() => real.sleep(5))
    expect(outcome).toBe('punctual')
  })

  test('keeps what it has left when an older timer passes it', async () => {
    const time = frozen()
    const older = sleep(300)
    await real.sleep(250)
    const fired = vi.fn()
    setTimeout(fired, 10_000)
    const startMs = performance.now()
    const newer = sleep(200).then(() => performance.now() - startMs)
    await older
    expect(time.pending().every(({ dueIn }) => dueIn >= 0)).toBe(true)
    expect(await newer).toBeGreaterThanOrEqual(200)
    expect(fired).not.toHaveBeenCalled()
  })

  test('is punctual in random programs', async () => {
    const step = fc.oneof(
      fc.record({
        op: fc.constantFrom('sleep', 'timer', 'cleared', 'interval', 'io'),
        ms: fc.integer({ min: 0, max: 90 }),
      }),
      fc.record({ op: fc.constantFrom('file', 'immediate', 'stall'), ms: fc.nat(8) }),
    )
    const programs = fc.sample(fc.array(step, { minLength: 8, maxLength: 14 }), { seed: 20200101, numRuns: 30 })

    const run = async (program, time) => {
      setTimeout(() => {}, HOUR_MS)
      await time.advance(HOUR_MS - program[0].ms - 1)
      const outcomes = []
      const perform = {
        sleep: (ms) => outcomes[outcomes.push(timedSleep(ms)) - 1],
        timer: (ms) => void outcomes.push(timedSleep(ms * 3)),
        cleared: (ms) =>
          void native.setTimeout(
            clearTimeout,
            ms / 2,
            setTimeout(() => {}, ms),
          ),
        interval: (ms) => void setInterval(() => {}, ms + 5),
        io: real.sleep,
        file: BUSY_WORK.files,
        immediate: BUSY_WORK.immediates,
        stall: (ms) => stall(ms / 8),
      }
      for (const { op, ms } of program) await perform[op](ms)
      return Promise.all(outcomes)
    }
    const outcomes = await Promise.all(
      programs.map((program) => withTime(0, (time) => run(program, time), { pending: 'drop' })),
    )
    expect(new Set(outcomes.flat())).toEqual(new Set(['punctual']))
  })
})

describe('a timer that is 1 ms short', { timeout: 30_000 }, () => {
  async function nearlyDue(options) {
    const time = frozen(options)
    const fired = vi.fn()
    setTimeout(fired, HOUR_MS)
    await time.advance(HOUR_MS - 1)
    return { time, fired }
  }

  test('stays so through a request, while a heartbeat and a time-out go on', async () => {
    let answer
    const url = await serve((_, response) => (answer = () => response.end()))
    const { time, fired } = await nearlyDue({ ioWait: '1m' })
    const reply = fetch(url)
    let beats = 0
    const heartbeat = setInterval(() => beats++, 20)
    expect(await timedSleep(300)).toBe('punctual')
    while (!answer) await real.sleep(5)
    clearInterval(heartbeat)
    answer()
    await reply
    expect([beats > 2, fired.mock.calls.length]).toEqual([true, 0])
    await time.advance(1)
    expect(fired).toHaveBeenCalledOnce()
  })

  test('fires before a sleep that ends after it, whatever else goes on', async () => {
    const { fired } = await nearlyDue({ ioWait: '1m' })
    inBackground(BUSY_WORK.immediates)
    await sleep(5)
    expect(fired).toHaveBeenCalledOnce()
  })

  test.each(Object.entries(BUSY_WORK))('fires once the program has been busy for ioWait with %s', async (_, work) => {
    const { fired } = await nearlyDue({ ioWait: 100 })
    inBackground(work)
    // Long stretches on the processor count for less, so the bound is taken in short steps.
    for (let steps = 0; steps < 40; steps++) await nativeSleep(5)
    expect(fired).toHaveBeenCalledOnce()
  })

  test('is kept waiting for no longer than its period, if it is an interval', async () => {
    const url = await serve(() => {})
    using time = freeze(0, { ioWait: '1m', pending: 'drop' })
    const beat = vi.fn()
    setInterval(beat, 50)
    await time.advance(49)
    fetch(url).catch(() => {})
    await vi.waitFor(() => expect(beat).toHaveBeenCalled(), 10_000)
  })
})
