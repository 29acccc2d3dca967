// The ways out that the manual gives for libraries that remember.
import Bottleneck from 'bottleneck'
import moment from 'moment-timezone'
import { useFrozenTime } from 'stilltime/vitest'
import { decodeTime, monotonicFactory } from 'ulid'
import { v7 } from 'uuid'
import { beforeEach, describe, expect, test } from 'vitest'

describe.each([
  ['2030-01-01', 'Asia/Tokyo'],
  ['2020-01-01', 'Europe/Paris'],
])('on %s in %s', (date, zone) => {
  useFrozenTime(date, { zone })
  beforeEach(() => void moment.tz.guess(true))

  test('the zone is guessed', () => expect(moment.tz.guess()).toBe(zone))

  test('ids carry the date', () => {
    const [high, low] = v7({ msecs: Date.now() }).split('-')
    expect(Number.parseInt(high + low, 16)).toBe(Date.now())
    expect(decodeTime(monotonicFactory()())).toBe(Date.now())
  })

  test('a limiter refills', async ({ time }) => {
    const limiter = new Bottleneck({ reservoir: 0, reservoirRefreshAmount: 1, reservoirRefreshInterval: 60_000 })
    await time.advance('1 minute')
    expect(await limiter.currentReservoir()).toBe(1)
  })
})
