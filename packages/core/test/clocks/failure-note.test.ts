import { createRequire } from 'node:module'
import { freeze, real, travel, withTime } from '@stilltime/core'
import { openScope } from '@stilltime/core/adapter'
import { describe, expect, onTestFinished, test } from 'vitest'
import { serve, T } from '../support/clocks.ts'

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

describe('after a time-out it says what the test was waiting for', () => {
  const timeOutNote = (scope) => scope.explain(undefined, { timedOut: true })

  test('real I/O, and where it began', async () => {
    let hasArrived = false
    const url = await serve(() => (hasArrived = true))
    const scope = testScope()
    freeze(T)
    fetch(`${url}orders?key=secret`).catch(() => {})
    while (!hasArrived) await real.sleep(5)
    const note = timeOutNote(scope)
    expect(note).toContain(`moving time does not hurry:\n  GET ${url}orders, from test/clocks/failure-note.test.ts:`)
    expect(note).not.toMatch(/advance|secret/)
    // It is no later test's to wait for.
    expect(timeOutNote(scope)).toContain('nothing in sight')
  })

  test('the timer on which a server in this process sleeps', async () => {
    const url = await serve((_, response) => setTimeout(() => response.end(), 60_000))
    const scope = testScope()
    const time = freeze(T, { timers: 'manual' })
    fetch(url).catch(() => {})
    while (time.pending().length === 0) await real.sleep(5)
    expect(timeOutNote(scope)).toMatch(/\nMove time with `await time.advance\('1m'\)`/)
  })

  test('an advance, which stops', async () => {
    const scope = testScope()
    const time = freeze(T, { timers: 'manual' })
    let ticks = 0
    setInterval(() => ticks++, 1000)
    const advancing = time.advance('100 days')
    while (ticks < 200) await real.sleep(1)
    const note = timeOutNote(scope)
    const ticksThen = ticks
    expect(note).toMatch(/still under way.*setInterval every 1s, from test.*\n.*time\.skip/)
    expect(note).not.toContain('time.advance(')
    await expect(advancing).rejects.toThrow('timed out')
    await real.sleep(5)
    expect(ticks).toBe(ticksThen)
  })

  test('nothing that could wake it', () => {
    const scope = testScope()
    freeze(T)
    setInterval(() => {}, 30_000).unref()
    const note = timeOutNote(scope)
    expect(note).toContain('nothing in sight that could wake it')
    expect(note).not.toContain('advance')
  })
})

test('says why `until` gave false at once', async () => {
  const scope = testScope()
  const time = freeze(T, { timers: 'manual' })
  let paid = false
  setTimeout(() => (paid = true), 1000)
  expect(await time.until(() => paid)).toBe(false)
  expect(scope.explain()).toMatch(/`time.until` gave false at once.*\n.*advanceUntil/)
})

test.each([
  ['advance', (time) => time.advance('1h')],
  ['advanceSync', (time) => time.advanceSync('1h')],
])('names the work that %s went past', async (_, move) => {
  const url = await serve(() => {})
  const scope = testScope()
  const time = freeze(T, { timers: 'manual' })
  setTimeout(() => fetch(`${url}invoices`).catch(() => {}), 1000)
  await move(time)
  expect(scope.explain()).toMatch(
    /went on while real work was in flight:\n(.*\n)*? {2}GET .*invoices, from test.*\n(.*\n)*.*awaitIo: true/,
  )
})

test('says nothing of work where an advance passed none', async () => {
  const scope = testScope()
  const time = freeze(T, { timers: 'manual' })
  setTimeout(() => {}, 1000)
  await time.advance('1h')
  expect(scope.explain()).toBe('Time was frozen at 2020-01-01T01:00:00Z (UTC), timers: manual.')
})

test('says which jumps `auto` made', async () => {
  const scope = testScope()
  freeze(T, { timers: 'auto' })
  await new Promise((resolve) => setTimeout(resolve, 5000))
  expect(scope.explain()).toMatch(/jumped once:\n {2}by 5s, to a setTimeout of 5s, from test.*\n.*timers: 'live'/)
})

test('names the work that `auto` gave up on', async () => {
  const url = await serve(() => {})
  const scope = testScope()
  freeze(T, { timers: 'auto', ioWait: 50 })
  await expect(fetch(url, { signal: AbortSignal.timeout(5000) })).rejects.toThrow()
  expect(scope.explain()).toMatch(/for `ioWait` and then went on.*\n(.*\n)*? {2}GET http.*\n(.*\n)*.*raise `ioWait`/)
})
