import { expect, test, testWithin } from './runner.js'

const { early, events } = globalThis

test('another environment keeps its own handlers, inside ours and around it', () => {
  expect([...events]).toEqual(['outer', 'inner'])
})

test('testEnvironmentOptions.stilltime sets the defaults, with nothing imported', ({ time }) => {
  expect([early.loadedAt, time.today(), time.zone]).toEqual(['2020-02-01T15:00:00.000Z', '2020-02-02', 'Asia/Tokyo'])
  expect(time.now()).toBeInstanceOf(Date)
})

test('what `setupFiles` saved follows the clock', async ({ time }) => {
  const { now, setTimeout } = early
  const fired = new Promise((resolve) => setTimeout(() => resolve(now()), 60_000))
  await time.advance('1m')
  expect(await fired).toBe(Date.UTC(2020, 1, 1, 15, 1))
})

// says: Exceeded timeout of 100 ms
testWithin(100, 'FAILS on a real time-out under manual timers', () => new Promise(() => {}))
