import { runInNewContext } from 'node:vm'
import { Temporal as ReferenceTemporal } from '@js-temporal/polyfill'
import { createClock } from '@stilltime/core'
import dayjs from 'dayjs'
import { DateTime, Duration } from 'luxon'
import moment from 'moment'
import { Temporal as SmallTemporal } from 'temporal-polyfill/full'
import { describe, expect, test } from 'vitest'
import { instantOf, refusalOf } from './reading.ts'

const INSTANT = '2020-07-01T07:00:00.123Z'
const EPOCH_MS = 1_593_586_800_123

test.each([
  ['a Date', new Date(EPOCH_MS)],
  ['a Date of another realm', runInNewContext(`new Date(${EPOCH_MS})`)],
  ['epoch milliseconds', EPOCH_MS],
  ['a fraction of a millisecond, cut as Date cuts it', EPOCH_MS + 0.9],
  ['Luxon', DateTime.fromMillis(EPOCH_MS, { zone: 'Asia/Tokyo' })],
  ['Day.js', dayjs(EPOCH_MS)],
  ['Moment', moment(EPOCH_MS).utcOffset(330)],
  ['a function', () => new Date(EPOCH_MS)],
])("%s is an instant, and leaves the machine's zone in force", (_, when) => {
  expect(instantOf(when)).toBe(INSTANT)
  expect(instantOf(when, 'America/Denver')).toBe(INSTANT)
  expect(createClock(when).zone).toBe(createClock('2020-01-01', { zone: 'system' }).zone)
})

const TEMPORALS = [
  ['@js-temporal/polyfill', ReferenceTemporal],
  ['temporal-polyfill', SmallTemporal],
  ...(globalThis.Temporal ? [['the platform', globalThis.Temporal]] : []),
]

describe.each(TEMPORALS)('Temporal from %s', (_, Temporal) => {
  test('an Instant is cut to the millisecond', () => {
    expect(instantOf(Temporal.Instant.from('2020-07-01T07:00:00.123999999Z'))).toBe(INSTANT)
  })

  test('a ZonedDateTime gives the clock its zone', () => {
    const time = createClock(Temporal.ZonedDateTime.from('2020-07-01T09:00:00.123[Europe/Paris]'))
    expect([time.now().toISOString(), time.zone]).toEqual([INSTANT, 'Europe/Paris'])
  })

  test('a plain value is read as text is', () => {
    expect(instantOf(Temporal.PlainDateTime.from('2020-07-01T09:00:00.123'), 'Europe/Paris')).toBe(INSTANT)
    expect(instantOf(Temporal.PlainYearMonth.from('2020-07'))).toBe('2020-07-01T00:00:00.000Z')
    expect(createClock(Temporal.PlainDate.from('2020-07-01')).zone).toBe('UTC')
  })

  test('a date in another calendar is the same day', () => {
    expect(instantOf(Temporal.PlainDate.from('2020-07-01').withCalendar('hebrew'))).toBe('2020-07-01T00:00:00.000Z')
  })

  test('a value that is no date is refused by name', () => {
    expect(refusalOf(() => instantOf(Temporal.PlainTime.from('10:00'))).message).toContain('Temporal.PlainTime')
    expect(refusalOf(() => instantOf(Temporal.Duration.from('P1D'))).message).toContain('Temporal.Duration')
  })
})

test.each([
  [new Date(Number.NaN), 'Invalid Date'],
  [DateTime.fromISO('2020-13-01'), 'Luxon DateTime is an Invalid Date: you specified 13'],
  [dayjs('nonsense'), 'Invalid Date'],
  [moment.invalid(), 'Invalid Date'],
  [Duration.fromMillis(5), 'not a date'],
  [Number.NaN, 'NaN is not a date'],
  [Number.POSITIVE_INFINITY, 'outside the range'],
  [8.64e15 + 1, 'outside the range'],
  [null, 'null is not a date'],
  [true, 'true is not a date'],
  [1_593_586_800_123n, 'bigint'],
  [Promise.resolve(0), 'Await it'],
  [async () => 0, 'Await it'],
  [() => undefined, 'The function returned undefined'],
  [{ year: 2020, month: 1, day: 1 }, 'not a date'],
  [Object.create(null), 'not a date'],
])('refuses value %#', (when, cause) => {
  expect(refusalOf(() => instantOf(when))).toMatchObject({
    code: 'INVALID_TIME',
    message: expect.stringContaining(cause),
  })
})
