import { createRequire } from 'node:module'
import { freeze, real, travel, withTime } from '@stilltime/core'
import { openScope } from '@stilltime/core/adapter'
import { expect, onTestFinished, test } from 'vitest'
import { T } from '../support/clocks.ts'

const { debounce } = createRequire(import.meta.url)('lodash').runInContext({
  setTimeout: (...args) => setTimeout(...args),
})

function testScope() {
  const scope = openScope('test')
  onTestFinished(() => scope.close())
  return scope
}

test('gives the time, zone and mode, each waiting timer with its line, and what to do', () => {
  const scope = testScope()
  freeze(T, { timers: 'manual' })
  setTimeout(() => {}, 5000)
  expect(scope.explain()).toBe(
    [
      'Time was frozen at 2020-01-01T00:00:00Z (UTC), timers: manual. One timer never fired:',
      '  setTimeout, due in 5s, from test/clocks/failure-note.test.ts:20',
      "Move time with `await time.advance('5s')`, or wrap the call in `await time.until(...)`.",
    ].join('\n'),
  )
})

test('is one line with no timer waiting, and nothing with no clock', () => {
  const scope = testScope()
  expect(scope.explain()).toBeUndefined()
  travel(T, { zone: 'Asia/Tokyo' })
  expect(scope.explain()).toMatch(/^Time was running at 2020-01-01T09:00:\S+ \(Asia\/Tokyo\), timers: live\.$/)
})

test('lists ten timers and counts the rest', () => {
  const scope = testScope()
  freeze(T, { timers: 'manual' })
  for (let count = 0; count < 25; count++) setInterval(() => {}, 1000)
  expect(scope.explain()).toMatch(/25 timers never fired:(\n {2}setInterval.*){10}\n {2}and 15 more\n/)
})

test('describes the clock of a `withTime` that is still waiting', () => {
  const scope = testScope()
  withTime(T, (time) => time.sleep('1h'), { timers: 'manual' })
  expect(scope.explain()).toContain('sleep, due in 1h')
})

test('says when a debounce keeps re-arming because the date stands still', async () => {
  const scope = testScope()
  freeze(T, { pending: 'drop' })
  debounce(() => {}, 2)()
  await expect.poll(scope.explain.bind(scope), { timeout: 10_000 }).toMatch(/date stands still.*\n.*useRunningTime/)
})

test('does not blame a loop that never reads the date', async () => {
  const scope = testScope()
  freeze(T, { pending: 'drop' })
  const again = () => setTimeout(again, 1)
  again()
  await real.sleep(30)
  expect(scope.explain()).toContain('Move time with')
})
