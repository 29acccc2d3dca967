// needs: vitest
import { real } from '@stilltime/adapter'
import { expect, test, timers } from './runner.js'

test('vi.setSystemTime stops the date, as it does with no clock', async () => {
  timers.setSystemTime(5000)
  await real.sleep(5)
  expect(Date.now()).toBe(5000)
})

test('and useRealTimers goes back to the configured date', () => {
  timers.useFakeTimers({ now: 7 })
  timers.useRealTimers()
  expect(new Date().toISOString().slice(0, 10)).toBe('2020-02-02')
})
