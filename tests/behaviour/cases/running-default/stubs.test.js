import FakeTimers from '@sinonjs/fake-timers'
import { useFrozenTime } from '@stilltime/adapter'
import { afterAll, beforeAll, describe, expect, test } from './runner.js'
import { day, errorOf } from './support.js'

describe('under a stub of Date.now from before the tests', () => {
  const { now } = Date
  let calls = 0
  beforeAll(() => {
    Date.now = () => ++calls
  })
  afterAll(() => {
    Date.now = now
  })

  test('the stub answers, and the rest stays on the date', () => {
    expect([Date.now() === calls, day()]).toEqual([true, '2020-02-02'])
  })

  test('a clock that the test asks for is refused', async () => {
    expect((await errorOf(() => useFrozenTime('2021-01-01'))).code).toBe('FOREIGN_FAKE')
  })

  // says: a stub of `Date.now`
  test('FAILS when it asks for the time fixture', ({ time }) => time.set('2021-01-01'))
})

describe("under another tool's Date", () => {
  const Original = Date
  beforeAll(() => {
    globalThis.Date = class extends Original {
      constructor(when = 5) {
        super(when)
      }
    }
  })

  test('that tool answers, and once it is undone the date is back', () => {
    const covered = day()
    globalThis.Date = Original
    expect([covered, day()]).toEqual(['1970-01-01', '2020-02-02'])
  })
})

describe("under another tool's fake timers", () => {
  let clock
  beforeAll(() => {
    clock = FakeTimers.install({ now: 0, toFake: ['Date', 'setTimeout'] })
  })
  afterAll(() => clock.uninstall())

  test('they work as they do with no clock', () => {
    let firedAtMs
    setTimeout(() => (firedAtMs = Date.now()), 50)
    clock.tick(50)
    expect(firedAtMs).toBe(50)
  })
})

describe('after those', () => {
  test('the date is back', () => expect(day()).toBe('2020-02-02'))
})
