import { Temporal } from '@js-temporal/polyfill'
import dayjs from 'dayjs'
import dayjsDuration from 'dayjs/plugin/duration.js'
import { Duration } from 'luxon'
import moment from 'moment'
import { Temporal as SmallTemporal } from 'temporal-polyfill/full'
import { expect, test } from 'vitest'
import { refusalOf, shifted } from './reading.ts'

dayjs.extend(dayjsDuration)

test.each([
  ['1.1s', 1100],
  ['4.35 sec', 4350],
  [{ seconds: 1.001 }, 1001],
  [{ hours: 1, minutes: undefined }, 3_600_000],
  ['.5h', 1_800_000],
  ['1H30M', 5_400_000],
  ['1M 30S', 90_000],
  ['2 mins.', 120_000],
  ['an hour & a minute', 3_660_000],
  ['30s 1m', 90_000],
  ['1,500 ms', 1500],
  ['60_000ms', 60_000],
  ['1e3ms', 1000],
  ['5000µs', 5],
  ['7000000 ns', 7],
  ['100:00:00.5', 360_000_500],
  ['-00:01:30', -90_000],
  ['-1h30m', -5_400_000],
  ['1 day, 2:00:00', 93_600_000],
  ['-1 days -02:00:00', -93_600_000],
  ['1 year 1 mon 3 days 00:00:01', (365 + 31 + 3) * 86_400_000 + 1000],
  ['1.0 days', 86_400_000],
  ['PT1,5H', 5_400_000],
  ['P1M', 31 * 86_400_000],
  ['PT1M', 60_000],
  ['-P1W', -604_800_000],
  ['0s', 0],
])('%j is %i ms from the start of 1970', (duration, ms) => {
  expect(Date.parse(shifted('1970-01-01', duration))).toBe(ms)
})

const EVE_OF_A_SHORT_DAY = '2021-03-13T12:00[America/New_York]'

test.each([
  ['Temporal', (fields) => Temporal.Duration.from(fields)],
  ['another Temporal', (fields) => SmallTemporal.Duration.from(fields)],
  ['Luxon', (fields) => Duration.fromObject(fields)],
  ['Moment', (fields) => moment.duration(fields)],
])('a duration from %s keeps days apart from hours', (_, make) => {
  expect(shifted(EVE_OF_A_SHORT_DAY, make({ days: 1 }))).toBe('2021-03-14T16:00:00.000Z')
  expect(shifted(EVE_OF_A_SHORT_DAY, make({ hours: 24 }))).toBe('2021-03-14T17:00:00.000Z')
  expect(shifted(EVE_OF_A_SHORT_DAY, make({ days: 45 }))).toBe('2021-04-27T16:00:00.000Z')
  expect(shifted(EVE_OF_A_SHORT_DAY, make({ months: -1, minutes: -5 }))).toBe('2021-02-13T16:55:00.000Z')
  expect(shifted(EVE_OF_A_SHORT_DAY, make({ seconds: 0 }))).toBe('2021-03-13T17:00:00.000Z')
})

test('a Day.js duration is its count of milliseconds', () => {
  expect(shifted('2020-01-01', dayjs.duration(45, 'days'))).toBe('2020-02-15T00:00:00.000Z')
})

test.each([
  ['', 'empty'],
  ['1h30', 'no unit'],
  ['1y2m', 'minutes or months'],
  ['2m 3d', 'minutes or months'],
  ['1.5 days', 'fraction of a calendar unit'],
  [{ weeks: 0.5 }, 'fraction of a calendar unit'],
  ['1,5h', "'1.5h'"],
  ['1h 2h', 'hours twice'],
  ['1h -30m', 'mixes signs'],
  [{ days: 1, hours: -1 }, 'mixes signs'],
  ['-1 day, 23:00:00', 'sign on the days alone'],
  ['01:90:00', 'over 59'],
  ['5 minuts', "Did you mean 'minutes'?"],
  ['2 days ago', 'not a duration'],
  ['1h and', 'not a duration'],
  ['PT', 'not a duration'],
  ['2020-01-01', 'not a duration'],
  ['1e999s', 'too long'],
  ['300000 years', 'outside the range'],
  [{ months: 1e300 }, 'outside the range'],
  [9e15, 'outside the range'],
  ['1s'.padEnd(257), 'the limit is 256'],
  [{ ms: 5 }, "Did you mean 'milliseconds'?"],
  [{ days: '1' }, 'finite number'],
  [{}, 'no unit'],
  [[1000], 'not a duration'],
  [undefined, 'not a duration'],
  [null, 'not a duration'],
  [Number.NaN, 'not a duration'],
  [Number.POSITIVE_INFINITY, 'not a duration'],
  [new Date(0), 'advanceTo'],
  [Temporal.Instant.fromEpochMilliseconds(0), 'advanceTo'],
  [Duration.invalid('made up'), 'invalid'],
  [moment.duration(Number.NaN), 'invalid'],
  [dayjs.duration(Number.NaN), 'invalid'],
])('refuses %j: %s', (duration, cause) => {
  expect(refusalOf(() => shifted('2020-01-01[Europe/Paris]', duration)).message).toContain(cause)
})
