// needs: timer-api
import { real, useFrozenTime } from '@stilltime/adapter'
import { afterAll, describe, expect, test, timers } from './runner.js'
import { day } from './support.js'

useFrozenTime('2020-01-01')
timers.useFakeTimers()
afterAll(() => void timers.useRealTimers())

test('useFakeTimers below useFrozenTime makes the timers manual, and keeps the date', async () => {
  let fired = 0
  setTimeout(() => fired++, 1)
  await real.sleep(20)
  expect([day(), fired]).toEqual(['2020-01-01', 0])
  timers.advanceTimersByTime(1)
  expect(fired).toBe(1)
})

describe('setSystemTime in a body', () => {
  timers.setSystemTime(Date.UTC(2021, 1, 2))
  test('sets the date of its tests', () => expect(day()).toBe('2021-02-02'))
})
