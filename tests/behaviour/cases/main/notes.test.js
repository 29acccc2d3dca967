import { useFrozenTime } from '@stilltime/adapter'
import { afterEach, beforeAll, describe, expect, test, testWithin } from './runner.js'
import { sleep } from './support.js'

describe('a failure note', () => {
  // says: timers: manual. One timer never fired:
  testWithin(100, 'FAILS waiting for a manual timer', async () => {
    useFrozenTime('2020-01-01', { timers: 'manual' })
    await new Promise((resolve) => {
      setTimeout(resolve, 5000) // never fires
    })
  })

  // says: Time was frozen at 2021-05-05T00:00:00Z (UTC), timers: live.
  test('FAILS on a comparison', () => {
    useFrozenTime('2021-05-05')
    expect({ colour: 'teal' }).toEqual({ colour: 'plum' })
  })

  // says: An advance was still under way
  test('FAILS for want of an await', () => {
    const time = useFrozenTime('2020-01-01')
    void time.advance('1s')
    expect(time.now().getSeconds()).toBe(1)
  })

  // says: The busiest timer: setInterval every 1s
  // says: time.skip
  // omits: time.advance(
  testWithin(500, 'FAILS in an advance that is too long', async () => {
    const time = useFrozenTime('2020-01-01', { timers: 'manual' })
    // Slow enough on any machine.
    setInterval(() => Array.from({ length: 1000 }, Math.random), 1000)
    await time.advance('100 days')
  })

  // says: nothing in sight that could wake it
  // omits: time.advance(
  testWithin(100, 'FAILS waiting for a promise that never settles', async () => {
    useFrozenTime('2020-01-01')
    await new Promise(() => {})
  })

  // says: to be told apart
  test('FAILS with no clock', () => expect('plain').toBe('to be told apart'))
})

describe('a timer that the clean-up clears', () => {
  let timer
  afterEach(() => clearInterval(timer))

  // says: setInterval, due in 1m
  test('FAILS with that timer still in the note', () => {
    useFrozenTime('2020-01-01')
    timer = setInterval(() => {}, 60_000)
    throw new Error('on purpose')
  })
})

describe('timers that fired by themselves', () => {
  useFrozenTime('2020-01-01')

  // says: One timer fired by itself, as real time passed:
  // says: setTimeout of 15ms
  // says: timers: 'manual'
  // says: useRunningTime
  test('FAILS on a date that stood still', async () => {
    setInterval(() => {}, 60_000)
    const startMs = Date.now()
    await sleep(15)
    expect(Date.now() - startMs).toBe(15)
  })
})

describe('a batcher that tests share', () => {
  useFrozenTime('2020-01-01')
  let timer
  const flushLater = (flush) => (timer ??= setTimeout(flush, 7_200_000))

  test('is left with its timer', () => void flushLater(() => {}))
  // says: Earlier tests have left
  // says: the last a setTimeout of 2h
  test('FAILS to flush on the next clock', async ({ time }) => {
    let flushed = false
    flushLater(() => (flushed = true))
    await time.advance('3h')
    expect(flushed).toBe(true)
  })
})

describe('a timer of a beforeAll hook', () => {
  const time = useFrozenTime('2020-01-01')
  let fired = false
  beforeAll(() => void setTimeout(() => (fired = true), 3_600_000))

  // says: One timer waits from a `beforeAll` hook
  // says: call `useFrozenTime` in `beforeAll`
  test('FAILS to be reached by an advance', async () => {
    await time.advance('2h')
    expect(fired).toBe(true)
  })
})

describe("a timer on a block's clock", () => {
  beforeAll(() => {
    useFrozenTime('2020-01-01')
    setTimeout(() => {}, 3_600_000)
  })

  // says: One timer waits on a clock that was started earlier
  test('FAILS under a clock of its own', () => {
    useFrozenTime('2021-01-01')
    throw new Error('on purpose')
  })
})
