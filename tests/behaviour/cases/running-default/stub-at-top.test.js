// needs: timer-api
import { expect, test, timers } from './runner.js'

Date.now = timers.fn(() => 5)

test('a stub at the top of the file holds', () => expect(Date.now()).toBe(5))

test("the runner's fake timers cover it, as they do with no clock", () => {
  timers.useFakeTimers({ now: 7 })
  timers.advanceTimersByTime(1)
  expect(Date.now()).toBe(8)
  timers.useRealTimers()
  expect(Date.now()).toBe(5)
})
