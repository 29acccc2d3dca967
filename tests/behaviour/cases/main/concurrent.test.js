// needs: concurrent, context
import { test as base, real, useFrozenTime } from '@stilltime/adapter'
import { afterAll, describe, expect, failing, test } from './runner.js'
import { expectRealTime, iso } from './support.js'

const ZONES = [
  ['UTC', 0],
  ['Asia/Tokyo', -540],
  ['America/Lima', 300],
]

describe('200 interleaved tests', () => {
  let running = 0
  let mostAtOnce = 0

  for (let index = 0; index < 200; index++) {
    test.concurrent(`number ${index} has its own time, zone and timers`, async () => {
      const [zone, offsetMinutes] = ZONES[index % ZONES.length]
      const startMs = Date.UTC(2020, 0, 1 + index)
      const time = useFrozenTime(new Date(startMs), { zone, timers: 'manual' })
      const fired = []
      mostAtOnce = Math.max(mostAtOnce, ++running)
      setInterval(() => fired.push(Date.now() - startMs), 1000 + index)
      for (let round = 0; round < 3; round++) {
        await real.sleep(index % 4)
        await time.advance(1000 + index)
        expect(new Date().getTimezoneOffset()).toBe(offsetMinutes)
      }
      running--
      expect(fired).toEqual([1, 2, 3].map((count) => count * (1000 + index)))
    })
  }

  afterAll(() => expect(mostAtOnce).toBeGreaterThan(1))
})

describe('concurrent tests under a call in the describe body', () => {
  const shared = useFrozenTime('2020-01-01')
  const orderTest = base.extend({ order: ({ time }, use) => use({ time }) })

  for (const hours of [1, 2, 3]) {
    const expected = `2020-01-01T0${hours}:00:00.000Z`
    test.concurrent(`each move their own through the one handle, by ${hours}`, async () => {
      await shared.advance({ hours })
      await real.sleep(5)
      expect(iso()).toBe(expected)
    })
    orderTest.concurrent(`each have their own fixtures, by ${hours}`, async ({ order, time }) => {
      await order.time.advance({ hours })
      await real.sleep(5)
      expect(time.now().toISOString()).toBe(expected)
    })
  }

  failing(orderTest)('may be meant to fail', async ({ order }) => expect(order.time.today()).toBe('another day'))
})

describe('beside them', () => {
  test.concurrent('a test with a clock', async ({ time }) => {
    time.set('2020-01-01T00:00Z')
    await real.sleep(20)
    expect(iso()).toBe('2020-01-01T00:00:00.000Z')
  })
  test.concurrent('leaves one without on real time', async () => {
    await real.sleep(5)
    await expectRealTime()
  })
})
