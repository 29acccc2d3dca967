// needs: vitest
import { useFrozenTime } from '@stilltime/adapter'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { day, expectRealTime } from './support.js'

describe("Vitest's own test", () => {
  useFrozenTime('2020-01-01')
  const orderTest = test.extend({ order: ({ time }, use) => use({ placed: time.today() }) })

  orderTest('can be extended with fixtures that use `time`', ({ order }) => expect(order.placed).toBe('2020-01-01'))

  test.for([1, 2])('gives `time` to row %i of test.for', async (days, { time }) => {
    await time.advance({ days })
    expect(day()).toBe(`2020-01-0${1 + days}`)
  })

  const testOfRow = test.each([1])
  // says: Use `test.for`
  testOfRow('FAILS to give `time` to test.each', (days, { time }) => time.advance({ days }))

  test('keeps the clock for onTestFinished', () => onTestFinished(() => expect(day()).toBe('2020-01-01')))

  test.each(['live', 'manual', 'auto'])(
    'has a vi.waitFor and a vi.waitUntil that work with %s timers',
    async (timers) => {
      useFrozenTime('2020-01-01', { timers })
      let count = 0
      setInterval(() => count++, 60).unref?.()
      await vi.waitFor(() => expect(count).toBeGreaterThan(0), 4000)
      await vi.waitUntil(() => count > 1, 4000)
      vi.clearAllTimers()
    },
  )
})

describe('a retry after a failure', () => {
  let tries = 0
  test('starts with no clock left over', { retry: 1 }, async () => {
    await expectRealTime()
    useFrozenTime('2020-01-01')
    expect(++tries).toBe(2)
  })
})

describe('an existing suite', () => {
  test('may set the system time with no fake timers', () => {
    vi.setSystemTime('2019-09-09')
    expect(day()).toBe('2019-09-09')
    vi.useRealTimers()
    useFrozenTime('2020-01-01')
    expect(day()).toBe('2020-01-01')
  })

  test('may copy the context without freezing time', async (context) => {
    expect({ ...context }).toHaveProperty('task')
    await expectRealTime()
  })

  describe('with a `time` of its own', () => {
    const ownTest = test.extend({ time: 'teatime' })
    ownTest('keeps it as a fixture', ({ time }) => expect(time).toBe('teatime'))

    describe('set by a hook', () => {
      beforeEach((context) => {
        context.time = 5
      })
      test('keeps it on the context', ({ time }) => expect(time).toBe(5))
    })
  })
})
