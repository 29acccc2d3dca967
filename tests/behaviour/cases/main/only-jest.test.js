// needs: jest
import assert from 'node:assert'
import { test as base, real, useFrozenTime } from '@stilltime/adapter'
import { afterEach, describe, expect, test, timers } from './runner.js'
import { day } from './support.js'

describe('in Jest', () => {
  useFrozenTime('2020-01-01')
  const orderTest = base.extend({ order: ({ time }, use) => use({ placed: time.today() }) })

  test.each([[1, 2]])('the plain each gives `time` after row %i', async (one, two, { time }) => {
    await time.advance({ days: one + two })
    expect(day()).toBe('2020-01-04')
  })

  orderTest.each([[1, 2]])('each gives fixtures after the row', (one, two, { order }) => {
    expect([one, two, order.placed]).toEqual([1, 2, '2020-01-01'])
  })
  orderTest.each([{ size: 3 }])('each leaves a destructured row alone', ({ size }) => expect(size).toBe(3))
  orderTest.each([4])('each still passes done', (size, done) => {
    expect(size).toBe(4)
    setTimeout(done, 1)
  })
  orderTest.concurrent.each`
    size
    ${5}
  `('concurrent.each gives fixtures', async ({ size }, { order }) => {
    expect([size, order.placed]).toEqual([5, '2020-01-01'])
  })
  orderTest.failing.each([6])('failing.each gives fixtures', (size, { order }) => expect(order).toBe(size))

  test('a generator runs to its end, on the clock', function* () {
    expect.assertions(1)
    yield real.sleep(1)
    expect(day()).toBe('2020-01-01')
  })

  test('jest.resetModules leaves the timers alone', ({ time }) => {
    setTimeout(() => {}, 60_000)
    timers.resetModules()
    expect(time.pending()).toHaveLength(1)
    timers.clearAllTimers()
    expect(time.pending()).toEqual([])
  })

  test('jest.now reads the clock', () => expect(timers.now()).toBe(Date.UTC(2020, 0, 1)))

  // says: Expected value to strictly be equal to
  // says: Time was frozen at 2020-01-01
  test('FAILS through node:assert, with both its diff and the note', () => assert.strictEqual(1, 2))
})

describe("Jest's legacy fake timers", () => {
  afterEach(() => void timers.useRealTimers())

  test('work as before, and refuse a clock of ours on top', () => {
    const callback = timers.fn()
    timers.useFakeTimers({ legacyFakeTimers: true })
    setTimeout(callback, 10)
    timers.advanceTimersByTime(10)
    expect([callback.mock.calls.length, setTimeout.mock.calls.length]).toEqual([1, 1])
    expect(() => useFrozenTime('2020-01-01')).toThrow('legacy fake timers')
  })

  test('drive a clock of ours that came first', () => {
    useFrozenTime('2020-01-01')
    timers.useFakeTimers({ legacyFakeTimers: true })
    timers.advanceTimersByTime(86_400_000)
    expect(day()).toBe('2020-01-02')
  })
})
