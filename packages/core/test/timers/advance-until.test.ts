import { readFile } from 'node:fs/promises'
import { withTime } from '@stilltime/core'
import { describe, expect, test } from 'vitest'
import { frozen, sinceT, sleep, T, withCode } from '../support/clocks.ts'

const HOUR_MS = 3_600_000
const read = () => readFile(new URL(import.meta.url))

describe.each(['manual', 'live'])('advanceUntil in %s mode', { timeout: 30_000 }, (timers) => {
  test('stops at the timer whose work makes the condition true, and gives its value', async () => {
    const time = frozen({ timers, ioWait: '20s' })
    const invoices = []
    setInterval(() => read().then(() => invoices.push({ at: sinceT() })), HOUR_MS)
    expect(await time.advanceUntil(() => invoices[2])).toEqual({ at: 3 * HOUR_MS })
    expect(sinceT()).toBe(3 * HOUR_MS)
  })

  test('waits for a condition that does I/O', async () => {
    const time = frozen({ timers, ioWait: '20s' })
    let count = 0
    setInterval(() => count++, HOUR_MS)
    await time.advanceUntil(() => read().then(() => count === 5))
    expect(sinceT()).toBe(5 * HOUR_MS)
  })
})

test('a condition that is true already moves nothing', async () => {
  const time = frozen({ timers: 'manual' })
  setTimeout(() => {}, 1000)
  expect([await time.advanceUntil(() => 'yes'), sinceT()]).toEqual(['yes', 0])
})

test('all the timers of one moment fire before the condition is asked', async () => {
  const time = frozen({ timers: 'manual' })
  const fired = []
  for (const name of ['a', 'b']) setTimeout(() => fired.push(name), 1000)
  await time.advanceUntil(() => fired.length > 0)
  expect(fired).toEqual(['a', 'b'])
})

test('a condition may itself sleep on the clock', async () => {
  const time = frozen({ timers: 'manual', ioWait: '20s' })
  expect(await time.advanceUntil(() => sleep(100).then(() => sinceT() >= 300 && sinceT()))).toBe(300)
})

test('a condition sees the clock of the code that asked', async () => {
  const day = await withTime(
    T,
    (time) => {
      setInterval(() => {}, HOUR_MS)
      return time.advanceUntil(() => new Date().getUTCHours() === 2 && new Date().toISOString())
    },
    { timers: 'manual' },
  )
  expect(day).toBe('2020-01-01T02:00:00.000Z')
})

test('a timer at the very end of `within` counts', async () => {
  const time = frozen({ timers: 'manual' })
  let done = false
  setTimeout(() => (done = true), 7 * 24 * HOUR_MS)
  expect(await time.advanceUntil(() => done, { within: '7 days' })).toBe(true)
})

test('past `within`, a day by default, it fails and says what is waiting', async () => {
  const time = frozen({ timers: 'manual', ioWait: 10 })
  setTimeout(() => {}, 48 * HOUR_MS)
  const error = await time.advanceUntil(() => 0).catch((error) => error)
  expect(error).toMatchObject(withCode('CONDITION_NOT_MET'))
  expect(error.message).toMatch(/still gave 0 after 24h, at 2020-01-02T00:00:00Z/)
  expect(error.message).toMatch(
    /setTimeout, due in 24h, from test.timers.advance-until\.test\.ts:\d+\n.*raise `within`/,
  )
})

test.each([
  ['the condition', () => () => JSON.parse('{')],
  ['its promise', () => async () => JSON.parse('{')],
  ['a timer', () => setTimeout(() => JSON.parse('{'), 10) && (() => false)],
])('an error of %s fails it, and leaves the clock usable', async (_, arrange) => {
  const time = frozen({ timers: 'manual' })
  await expect(time.advanceUntil(arrange())).rejects.toThrow(SyntaxError)
  await time.advanceTo('2020-02-01T00:00:00Z')
  expect(time.today()).toBe('2020-02-01')
})

test.each([
  [[true], 'INVALID_ARGUMENT', 'advanceUntil(() => isDone)'],
  [[Promise.resolve()], 'INVALID_ARGUMENT', 'not a promise'],
  [[Promise.resolve()], 'INVALID_ARGUMENT', 'time.until(promise)'],
  [[() => true, '3 days'], 'INVALID_OPTION', "{ within: '3 days' }"],
  [[() => true, { timeout: 5 }], 'UNKNOWN_OPTION', "'timeout'"],
  [[() => true, { within: 'soon' }], 'INVALID_DURATION', "'soon'"],
  [[() => true, { within: '-1h' }], 'BACKWARDS', "'-1h'"],
])('%o is refused', async (args, code, text) => {
  const time = frozen()
  await expect(time.advanceUntil(...args)).rejects.toMatchObject({ code, message: expect.stringContaining(text) })
  expect(sinceT()).toBe(0)
})
