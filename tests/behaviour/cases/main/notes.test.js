import { useFrozenTime } from '@stilltime/adapter'
import { afterEach, describe, expect, test, testWithin } from './runner.js'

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

  test('FAILS with no clock', () => expect(1).toBe(2))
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
