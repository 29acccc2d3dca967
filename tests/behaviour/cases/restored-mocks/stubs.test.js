import { useFrozenTime } from '@stilltime/adapter'
import { afterAll, beforeAll, describe, expect, test, timers } from './runner.js'

const T = Date.UTC(2020, 0, 1)

function stubNow() {
  timers.spyOn(Date, 'now').mockReturnValue(5)
  expect(Date.now()).toBe(5)
}

describe('a stub that the runner is configured to restore', () => {
  useFrozenTime('2020-01-01')
  afterAll(() => expect(Date.now()).toBe(T))

  test('wins in its own test', stubNow)
  test('is gone in the next', () => expect(Date.now()).toBe(T))
  test('may replace Date itself', () => {
    expect(timers.spyOn(globalThis, 'Date')).toBe(Date)
  })
  test('and is gone too', () => expect(new Date().getTime()).toBe(T))
  test('may be left for afterAll', stubNow)
})

describe.each([
  ['declared', () => useFrozenTime('2020-01-01'), () => {}],
  ['started in beforeAll', () => {}, () => void useFrozenTime('2020-01-01')],
])('a clock that is %s', (_, declare, start) => {
  describe('after a block on real time', () => {
    test('that leaves a stub', stubNow)
  })
  describe('starts', () => {
    let seen
    declare()
    beforeAll(() => {
      start()
      seen = Date.now()
    })
    test('for its hooks', () => expect([seen, Date.now()]).toEqual([T, T]))
  })
})
