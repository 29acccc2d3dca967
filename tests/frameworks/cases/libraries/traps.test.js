// What the page says that these libraries keep, and what it says that the others do not.
import { getLocalTimeZone } from '@internationalized/date'
import Bottleneck from 'bottleneck'
import dayjs from 'dayjs'
import timezone from 'dayjs/plugin/timezone.js'
import lodash from 'lodash'
import { DateTime } from 'luxon'
import moment from 'moment-timezone'
import { withTime } from 'stilltime'
import { decodeTime, monotonicFactory, ulid } from 'ulid'
import { v7 } from 'uuid'
import { expect, test } from 'vitest'

dayjs.extend(timezone)

const [LATER, EARLIER] = ['2200-07-01T00:00[Asia/Tokyo]', '2020-07-01T00:00[Europe/Paris]']
const yearOf = (epochMs) => new Date(epochMs).getUTCFullYear()
const monotonicUlid = monotonicFactory()

test.each([
  ['uuid', () => yearOf(Number.parseInt(v7().replace('-', '').slice(0, 12), 16)), [2200, 2200]],
  ["ulid's factory", () => yearOf(decodeTime(monotonicUlid())), [2200, 2200]],
  ['Moment', () => moment.tz.guess(), ['Asia/Tokyo', 'Asia/Tokyo']],
  ['@internationalized/date', getLocalTimeZone, ['Asia/Tokyo', 'Asia/Tokyo']],
  ['ulid', () => yearOf(decodeTime(ulid())), [2200, 2020]],
  ['Luxon', () => DateTime.now().toFormat('yyyy z'), ['2200 Asia/Tokyo', '2020 Europe/Paris']],
  ['Day.js', () => dayjs.tz.guess(), ['Asia/Tokyo', 'Europe/Paris']],
  ['lodash', lodash.throttle(() => yearOf(Date.now()), 1000), [2200, 2020]],
])('%s under two clocks in turn', (_, read, expected) => {
  expect([LATER, EARLIER].map((when) => withTime(when, () => read(), { pending: 'drop' }))).toEqual(expected)
})

test('a Bottleneck made in real time does not refill under a clock', async () => {
  const limiter = new Bottleneck({ reservoir: 0, reservoirRefreshAmount: 1, reservoirRefreshInterval: 3_600_000 })
  await withTime('1990-01-01', async (time) => {
    await time.advance('1 day')
    expect(await limiter.currentReservoir()).toBe(0)
  })
})

test("a shared Bottleneck waits for an earlier clock's date", async () => {
  const limiter = withTime('2020-01-02', () => new Bottleneck({ minTime: 100 }))
  await withTime('2020-01-01', async (time) => {
    expect(await time.until(limiter.schedule(async () => time.today()))).toBe('2020-01-02')
  })
})
