import { useFrozenTime } from '@stilltime/adapter'
import { expect, test, timers } from './runner.js'
import { day } from './support.js'

test("Jest's fake timers go on as an earlier file left them", () => {
  const callback = timers.fn()
  setTimeout(callback, 1000)
  timers.advanceTimersByTime(1000)
  expect([callback.mock.calls.length, Date.now()]).toEqual([1, 6000])
  expect(() => useFrozenTime('2020-01-01')).toThrow('fake timers')
})

test('once they are off, what is saved follows a later clock', async () => {
  timers.useRealTimers()
  const { setTimeout: saved } = globalThis
  const time = useFrozenTime('2020-01-01', { timers: 'manual' })
  const fired = new Promise((resolve) => saved(() => resolve(day()), 86_400_000))
  await time.advance('1 day')
  expect(await fired).toBe('2020-01-02')
})
