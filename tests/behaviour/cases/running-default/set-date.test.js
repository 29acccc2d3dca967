// needs: vitest
import { real } from '@stilltime/adapter'
import { expect, test, timers } from './runner.js'

test('vi.setSystemTime stops the date, as it does with no clock', async () => {
  timers.setSystemTime(5000)
  await real.sleep(5)
  expect(Date.now()).toBe(5000)
})
