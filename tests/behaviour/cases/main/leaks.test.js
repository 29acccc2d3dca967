import { freeze, real, travel, useFrozenTime } from '@stilltime/adapter'
import { afterEach, beforeEach, describe, expect, test, testWithin } from './runner.js'
import { day, expectRealTime, sleep } from './support.js'

const { now } = Date
const fail = (message) => {
  throw new Error(message)
}

describe('real time is back', () => {
  // says: on purpose
  test('FAILS by throwing', () => {
    freeze('2020-01-01')
    travel('2021-01-01')
    fail('on purpose')
  })
  test('after a test that threw', expectRealTime)

  // says: timers: manual
  testWithin(100, 'FAILS by timing out, though its timers stand still', async () => {
    useFrozenTime('2020-01-01', { timers: 'manual' })
    await sleep(1)
  })
  test('after a test that timed out', expectRealTime)
})

describe('a beforeEach that throws', () => {
  beforeEach(() => {
    useFrozenTime('2020-01-01')
    fail('from beforeEach')
  })
  // says: from beforeEach
  test('FAILS its test early', () => {})
})
describe('after it', () => {
  test('real time is back after beforeEach', expectRealTime)
})

describe('an afterEach that throws', () => {
  for (const order of ['first', 'second']) afterEach(() => fail(`from afterEach, ${order}`))
  // says: from afterEach
  test('FAILS its test late', () => void useFrozenTime('2020-01-01'))
})
describe('after that', () => {
  test('real time is back after afterEach', expectRealTime)
})

describe('clocks', () => {
  test('nest, and each handle ends its own', () => {
    freeze('2020-01-01')
    freeze('2021-01-01').restore()
    expect(day()).toBe('2020-01-01')
  })

  test('leave a real timer to be cleared', async () => {
    let fired = false
    const timer = setTimeout(() => (fired = true), 5)
    useFrozenTime('2020-01-01')
    clearTimeout(timer)
    await real.sleep(20)
    expect(fired).toBe(false)
  })

  test('are followed by a `Date.now` saved at import', () => {
    useFrozenTime('2020-01-01')
    expect(now()).toBe(Date.UTC(2020, 0, 1))
  })

  // says: One timer was still waiting
  test("FAILS with a timer left under pending: 'fail'", () => {
    useFrozenTime('2020-01-01', { pending: 'fail' })
    setTimeout(() => {}, 60_000)
  })
  test('end all the same', expectRealTime)
})

describe("the runner's own time", () => {
  test('takes 60 real milliseconds', async () => {
    useFrozenTime('2020-01-01')
    await real.sleep(60)
  })

  test('skips a year', async () => {
    const time = useFrozenTime('2020-01-01', { timers: 'manual' })
    expect(time.pending()).toEqual([])
    await time.advance('1 year')
  })

  describe('with hooks between the reads', () => {
    const time = useFrozenTime('2020-01-01', { step: '1s', trace: true, pending: 'fail' })
    beforeEach(() => real.sleep(2))
    afterEach(() => expect(time.reads().length).toBe(1))
    test("is never counted as the test's", () => {
      expect(time.pending()).toEqual([])
      expect(Date.now()).toBe(Date.UTC(2020, 0, 1))
    })
  })
})
