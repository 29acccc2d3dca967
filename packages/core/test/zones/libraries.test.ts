import { freeze } from '@stilltime/core'
import { addDays, format, parseISO, startOfDay } from 'date-fns'
import dayjs from 'dayjs'
import { DateTime, Settings } from 'luxon'
import moment from 'moment'
import { expect, test } from 'vitest'

const T = Date.UTC(2020, 0, 1)

const NOW = {
  Luxon: () => DateTime.now().toFormat('yyyy-MM-dd HH:mm ZZ'),
  'Day.js': () => dayjs().format('YYYY-MM-DD HH:mm Z'),
  Moment: () => moment().format('YYYY-MM-DD HH:mm Z'),
  'date-fns': () => format(new Date(), 'yyyy-MM-dd HH:mm xxx'),
}

const NEXT_MIDNIGHT = {
  Luxon: (text) => DateTime.fromISO(text).plus({ days: 1 }).startOf('day').toJSDate(),
  'Day.js': (text) => dayjs(text).add(1, 'day').startOf('day').toDate(),
  Moment: (text) => moment(text).add(1, 'day').startOf('day').toDate(),
  'date-fns': (text) => startOfDay(addDays(parseISO(text), 1)),
}

test.each(Object.keys(NOW))("%s reads the clock's time in each zone in turn", (library) => {
  using time = freeze(T, { zone: 'America/New_York' })
  expect(NOW[library]()).toBe('2019-12-31 19:00 -05:00')
  time.setZone('+05:30')
  expect(NOW[library]()).toBe('2020-01-01 05:30 +05:30')
  time.setZone('Pacific/Chatham')
  expect(NOW[library]()).toBe('2020-01-01 13:45 +13:45')
})

test.each(Object.keys(NEXT_MIDNIGHT))('%s counts a day of 23 hours', (library) => {
  using _time = freeze(T, { zone: 'America/New_York' })
  expect(NEXT_MIDNIGHT[library]('2021-03-14T00:00').toISOString()).toBe('2021-03-15T04:00:00.000Z')
})

test('Luxon names and prints each zone, though it caches its formatters', () => {
  Settings.defaultLocale = 'en-GB'
  using time = freeze(T, { zone: 'Asia/Tokyo' })
  const look = () => [DateTime.now().zoneName, DateTime.now().toLocaleString(DateTime.TIME_24_SIMPLE)]
  expect(look()).toEqual(['Asia/Tokyo', '09:00'])
  time.setZone('+05:30')
  expect(look()).toEqual(['+05:30', '05:30'])
  expect(DateTime.now().setZone(DateTime.now().zoneName).toISO()).toBe('2020-01-01T05:30:00.000+05:30')
})

test('Date reads and prints local text as a process in that zone does', () => {
  using _time = freeze(T, { zone: 'America/New_York' })
  expect(new Date().getHours()).toBe(19)
  expect(new Intl.DateTimeFormat('en', { hour: 'numeric', hourCycle: 'h23' }).format()).toBe('19')
  expect(new Date('2020/01/01').toISOString()).toBe('2020-01-01T05:00:00.000Z')
  expect(String(new Date(T))).toMatch(/^Tue Dec 31 2019 19:00:00 GMT-0500 \(/)
})
