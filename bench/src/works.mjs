// The work that every contender is given. `run` does `operations` of them, and checks its own result.
import assert from 'node:assert/strict'
import { START_MS } from './contenders.mjs'

const DAY_MS = 86_400_000
const ZONE = 'America/New_York'

/** Results go here, so that the compiler cannot drop the work that makes them. */
const kept = new Array(64)

function makeDates(count) {
  for (let index = 0; index < count; index++) kept[index & 63] = new Date()
  return kept[0].getTime()
}

const stackHolder = {}

function callersFile() {
  Error.captureStackTrace(stackHolder, callersFile)
  return stackHolder.stack[0].getFileName()
}

function fireTimeouts(start, count) {
  const clock = start()
  let fired = 0
  // The multiplier is coprime to the count, which scatters the delays without repeating one.
  for (let index = 0; index < count; index++) setTimeout(() => fired++, 1 + ((index * 7919) % count))
  clock.tick(count)
  clock.stop()
  assert.equal(fired, count)
}

export const works = {
  start: {
    title: 'Start and restore a clock, shims in place',
    contenders: ['stilltime', 'fake-timers', 'node:test', 'MockDate'],
    operations: 500,
    run(start) {
      for (let index = 0; index < this.operations; index++) {
        const clock = start()
        const nowMs = Date.now()
        clock.stop()
        assert.ok(nowMs === START_MS)
      }
    },
  },

  frozenDate: {
    title: '`new Date()` while frozen',
    contenders: ['stilltime', 'fake-timers', 'node:test', 'MockDate', 'native'],
    operations: 200_000,
    run(start, name) {
      const clock = start()
      const nowMs = makeDates(this.operations)
      clock.stop()
      assert.equal(nowMs === START_MS, name !== 'native')
    },
  },

  idleDate: {
    title: '`new Date()`, shims in place and no clock',
    contenders: ['stilltime', 'native'],
    operations: 200_000,
    run() {
      assert.ok(makeDates(this.operations) > START_MS)
    },
  },

  idleTimeout: {
    title: 'Set and clear a real timeout, shims in place and no clock',
    contenders: ['stilltime', 'native'],
    operations: 50_000,
    run() {
      for (let index = 0; index < this.operations; index++) {
        kept[0] = setTimeout(assert.fail, 1000)
        clearTimeout(kept[0])
      }
      assert.ok(kept[0]._destroyed)
    },
  },

  timeouts: {
    title: 'Schedule and fire 100,000 timeouts',
    contenders: ['stilltime', 'fake-timers', 'node:test'],
    operations: 1,
    run: (start) => fireTimeouts(start, 100_000),
  },

  interval: {
    title: 'One day of a 1 s interval',
    contenders: ['stilltime', 'fake-timers', 'node:test'],
    operations: 1,
    run(start) {
      const clock = start()
      let fired = 0
      const interval = setInterval(() => fired++, 1000)
      clock.tick(DAY_MS)
      clearInterval(interval)
      clock.stop()
      assert.equal(fired, 86_400)
    },
  },

  sleeps: {
    title: '10,000 chained `await sleep` under one advance',
    contenders: ['stilltime', 'fake-timers'],
    operations: 1,
    async run(start) {
      const clock = start()
      let woken = 0
      void (async () => {
        for (; woken < 10_000; woken++) await new Promise((resolve) => setTimeout(resolve, 10))
      })()
      await clock.tickAsync(100_000)
      clock.stop()
      assert.equal(woken, 10_000)
    },
  },

  stackLooks: {
    title: "10,000 looks at a caller's file alone, after an `await` each",
    contenders: ['native'],
    operations: 1,
    async run() {
      const { prepareStackTrace, stackTraceLimit } = Error
      Object.assign(Error, { prepareStackTrace: (_, frames) => frames, stackTraceLimit: 1 })
      for (let index = 0; index < 10_000; index++) kept[0] = await new Promise((resolve) => resolve(callersFile()))
      Object.assign(Error, { prepareStackTrace, stackTraceLimit })
      assert.equal(kept[0], import.meta.url)
    },
  },

  zeroDelays: {
    title: 'A loop of 10,000 zero delays, beside 10,000 waiting timers',
    contenders: ['stilltime', 'fake-timers'],
    operations: 1,
    run(start) {
      const clock = start()
      const waiting = Array.from({ length: 10_000 }, (_, index) => setTimeout(assert.fail, DAY_MS + index))
      let fired = 0
      const again = () => ++fired < 10_000 && setTimeout(again, 0)
      setTimeout(again, 0)
      clock.tick(10_000)
      for (const timer of waiting) clearTimeout(timer)
      clock.stop()
      assert.equal(fired, 10_000)
    },
  },

  hours: {
    title: '`new Date(t).getHours()` in another zone',
    contenders: ['stilltime', 'native'],
    environment: (name) => ({ TZ: name === 'native' ? ZONE : 'UTC' }),
    operations: 24 * 366 * 10,
    run(start) {
      const clock = start({ zone: ZONE })
      let total = 0
      for (let index = 0; index < this.operations; index++) {
        total += new Date(START_MS + (index % (24 * 366)) * 3_600_000).getHours()
      }
      clock.stop()
      // Every hour of 2020, ten times over. One 2 o'clock is skipped and one 1 o'clock repeated.
      assert.equal(total, (276 * 366 - 2 + 1) * 10)
    },
  },

  million: {
    title: 'Schedule and fire 1,000,000 timeouts',
    contenders: ['stilltime'],
    runsOnce: true,
    operations: 1,
    run: (start) => fireTimeouts(start, 1_000_000),
  },
}
