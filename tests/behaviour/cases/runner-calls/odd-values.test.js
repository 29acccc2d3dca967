// needs: timer-api
import { freeze, useFrozenTime } from '@stilltime/adapter'
import { expect, test, timers } from './runner.js'

const T = Date.UTC(2020, 0, 1)
const LAST_DATE_MS = 8.64e15

const NUMBERS = [0, -0, 0.5, 1.9, -1, 2 ** 31, 2 ** 50 + 1, LAST_DATE_MS - T, LAST_DATE_MS, LAST_DATE_MS + 1]
const EXTREMES = [Number.MAX_SAFE_INTEGER, Number.MAX_VALUE, Infinity, -Infinity, Number.NaN]
const isVitest = 'isFakeTimers' in timers

/** What a call does to the timers that are waiting and to the date, or that it is refused. */
async function outcomeOf(call) {
  timers.useFakeTimers({ now: T })
  const fired = []
  for (const delayMs of [0, 1, 2 ** 31 - 1]) setTimeout(() => fired.push(Date.now() - T), delayMs)
  try {
    await call()
    return [fired, Date.now(), new Date().getTime(), timers.getTimerCount()]
  } catch {
    return 'refused'
  } finally {
    timers.useRealTimers()
  }
}

function compare(name, values, call = (value) => timers[name](value)) {
  test(`${name} takes odd values as it does with no clock`, async () => {
    for (const value of values) {
      const expected = await outcomeOf(() => call(value))
      const time = freeze(T)
      const outcome = await outcomeOf(() => call(value))
      time.restore()
      expect([value, outcome]).toEqual([value, expected])
    }
  })
}

// Jest 30.5 refuses some of what Vitest and earlier versions of Jest take, and stilltime takes those in both.
const LENGTHS = [...NUMBERS, ...EXTREMES, ...(isVitest ? [undefined, null, '', '01:30'] : [])]
const DATES = [new Date(Number.NaN), new Date(-LAST_DATE_MS), new Date(LAST_DATE_MS), new Date(-1)]
const TIMES = [...NUMBERS, ...EXTREMES, ...DATES]

compare('advanceTimersByTime', LENGTHS)
compare('advanceTimersByTimeAsync', LENGTHS)
compare('setSystemTime', [...TIMES, undefined, null, ...(isVitest ? ['2020-02-30', 'never', '2020-01-01 10:00'] : [])])
compare('useFakeTimers', TIMES, (now) => {
  timers.useRealTimers()
  timers.useFakeTimers({ now })
})

test.each(EXTREMES.slice(0, 3))('timers keep their order after an advance by %d', (ms) => {
  useFrozenTime(T, { timers: 'manual' })
  timers.advanceTimersByTime(ms)
  const fired = []
  for (const delayMs of [2, 1, 3]) setTimeout(() => fired.push(delayMs), delayMs)
  timers.advanceTimersByTime(2)
  expect([fired, Date.now() >= ms]).toEqual([[1, 2], true])
})

// says: Time was frozen at an invalid date
test('FAILS with a note beyond the last date', () => {
  useFrozenTime(T, { timers: 'manual', zone: 'Europe/Paris' })
  timers.advanceTimersByTime(Infinity)
  expect(new Date().getTime()).toBe(T)
})
