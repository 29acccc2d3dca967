import { createClock } from '@stilltime/core'
import { describe, expect, test } from 'vitest'
import { instantOf, refusalOf } from './reading.ts'

const FORMS = {
  '2020-01-31T00:00:00.000Z': [
    ...[
      '2020.01.31',
      '2020_01_31',
      '2020 01 31',
      '2020. 1. 31.',
      '2020年1月31日',
      '2020-W05-5',
      '2020W055',
      '2020-031',
    ],
    ...['31/1/2020', '1/31/2020', '01-31-2020', '31-Jan-2020', '31JAN2020', '2020-Jan-31', 'Jan. 31, 2020'],
    ...['Fri Jan 31 2020', 'Friday, the 31st of January 2020', '2020-01-31 (Fri)', '2020-01-31Z', '2020-01-31 UTC'],
    ...['Jan 31 2020 midnight', 'Jan 31 2020 12am', '2020-01-30T24:00', '2020-01-31[u-ca=hebrew]'],
  ],
  '2020-01-01T00:00:00.000Z': ['2020', 'January 2020', '01/2020', '01/01/2020', '2020-W01-3', '2020-01-01+00:00'],
  '2020-09-05T12:00:00.000Z': ['Sept. 5, 2020 12 PM', 'noon on 5 September 2020', '2020-09-05T12', '2020-09-05 12'],
  '2020-01-31T15:04:00.000Z': [
    ...['2020-01-31T15:04', '20200131T1504', '20200131_1504', '2020-01-31 - 15:04', '31.01.2020 15.04'],
    ...['3:04 p.m., Jan 31 2020', '3.04pm 31 Jan 2020', '2020-01-31 16:04 CET', '2020-01-31 07:04 (PST)'],
    ...['2020-01-31 16:04 Europe/Paris', '2020-01-31T15:04Z[Asia/Tokyo]', '2020-01-31T16:04[!Europe/Paris]'],
    ...['2020-01-31 20:34 GMT+5:30', '2020-01-31 10:04 UTC-5', '2020-01-31T20:34[+05:30]', '2020-01-31T10:04\u221205'],
  ],
  '-000043-03-15T00:00:00.000Z': ['0044-03-15 BC', '15 March 44 BCE', '-000043-03-15'],
  '+275760-09-13T00:00:00.000Z': ['+275760-09-13T00:00:00.000Z', 'Sat, 13 Sep 275760 00:00:00 GMT'],
  '-271821-04-20T00:00:00.000Z': ['-271821-04-20', 'Tue, 20 Apr -271821 00:00:00 GMT'],
}

describe.each(Object.entries(FORMS))('%s', (instant, texts) => {
  test.each(texts)('can be written %s', (text) => {
    expect(instantOf(text)).toBe(instant)
  })
})

test.each([
  ['date', 'Fri Jan 31 07:04:05 PST 2020', '05.000'],
  ['date, in a zone with no name', 'Fri Jan 31 12:04:05 -03 2020', '05.000'],
  ['date, in en_US', 'Fri 31 Jan 2020 10:04:05 AM EST', '05.000'],
  ['git', 'Fri Jan 31 16:04:05 2020 +0100', '05.000'],
  ['a mail header', 'Fri, 31 Jan 2020 09:04:05 -0600 (CST)', '05.000'],
  ['a cookie', 'Fri, 31-Jan-2020 15:04:05 GMT', '05.000'],
  ['a web server log', '[31/Jan/2020:08:04:05 -0700]', '05.000'],
  ['Python logging', '2020-01-31 15:04:05,678', '05.678'],
  ['Go', '2020-01-31 20:34:05.678999999 +0530 IST m=+0.000000001', '05.678'],
  ['Go, with a rare abbreviation', '2020-01-31 10:08:05 -0456 LMT', '05.000'],
  ['Rails', 'Fri, 31 Jan 2020 15:04:05.678000000 UTC +00:00', '05.678'],
  ['Java', '2020-01-31T16:04:05.678+01:00[Europe/Paris]', '05.678'],
  ['PostgreSQL', '2020-01-31 10:08:03.6-04:56:02', '05.600'],
  ['SQL Server', 'Jan 31 2020  3:04:05:678PM', '05.678'],
  ['SQL Server, with an offset', '2020-01-31 17:04:05.6780000 +02:00', '05.678'],
  ['Oracle', '31-JAN-2020 04.04.05.678000 PM EUROPE/PARIS', '05.678'],
  ['Db2', '2020-01-31-15.04.05.678000', '05.678'],
  ['MySQL, as a number', '20200131150405', '05.000'],
  ['LDAP', '20200131150405.6Z', '05.600'],
  ['iCalendar', '20200131T150405Z', '05.000'],
  ['EXIF', '2020:01:31 15:04:05', '05.000'],
  ['a file name', '2020-01-31T15-04-05-678Z', '05.678'],
])('reads what %s prints', (_, text, seconds) => {
  expect(instantOf(text)).toBe(`2020-01-31T15:04:${seconds}Z`)
})

describe.each(['US', 'GB', 'AU', 'CA', 'IN', 'IE', 'NZ', 'ZA', 'SG', 'DK', 'FI', 'SE'])('en-%s', (region) => {
  test.each(['UTC', 'America/New_York', 'America/St_Johns', 'Europe/Paris', 'Asia/Tokyo', 'Australia/Adelaide'])(
    'dates printed in %s are read back',
    (timeZone) => {
      for (const instant of ['2020-01-25T00:05:09.000Z', '2020-09-25T12:45:00.000Z']) {
        const print = (options) => new Date(instant).toLocaleString(`en-${region}`, { timeZone, ...options })
        for (const text of [
          print({ timeZoneName: 'short' }),
          print({ timeZoneName: 'longOffset' }),
          print({ dateStyle: 'long', timeStyle: 'long' }),
          print({ dateStyle: 'full', timeStyle: 'full' }),
        ]) {
          expect(instantOf(text), text).toBe(instant)
        }
        expect(instantOf(print({}), timeZone)).toBe(instant)
      }
    },
  )
})

test.each([
  ['version 2', 'not a date'],
  ['May', 'not a date'],
  ['Invalid Date', 'not a date'],
  ['2020-01-01/2020-01-05', 'not a date'],
  ['2020-01-01 10:00 - 11:00', 'not a date'],
  ['2020-01-01T10:00:00 02:00', 'not a date'],
  ['2020-01-01 10:00.5', 'not a date'],
  ['2020-01 10', 'not a date'],
  ['Janury 5 2020', "Did you mean 'January'?"],
  ['Jan 31 10:00:00', 'no year'],
  ['Jan 2020 10:00', 'no day'],
  ['04.03.2020', "'2020-04-03' or '2020-03-04'"],
  ['3-4-2020 10:00', 'day and month could be swapped'],
  ['31-JAN-20 10.00.00 AM', 'two-digit year'],
  ["Jan 31 '20", 'two-digit year'],
  ['20200-01-01', 'year 20200'],
  ['1900-02-29', 'February 1900 has 28 days'],
  ['Apr 31 2020', 'April 2020 has 30 days'],
  ['2020-01-00', 'from 1 to 31'],
  ['0000-00-00 00:00:00', 'no month 0'],
  ['2021-W53-1', '52 weeks'],
  ['2021-366', '365 days'],
  ['2020-01-01 24:01', 'no hour 24'],
  ['1/25/2020, 24:00:00', 'could start that day or end it'],
  ['2020-01-25, 24:00:00', 'could start that day or end it'],
  ['2020-01-01 10:60', 'no minute 60'],
  ['2016-12-31T23:59:60Z', 'leap seconds'],
  ['2020-01-01 13:00 PM', 'hour 13 with AM or PM'],
  ['2020-01-01T10:00+25:00', 'impossible offset'],
  ['2020-01-01+10:20:30', 'a time or an offset'],
  ['2020-01-01T10:00+02000', 'not a date'],
  ['1/31/2020, 12:05:00 AT', 'no known zone'],
  ['2020-01-01-05:00', 'a time or an offset'],
  ['2020-01-01 10:00 CST', 'several zones'],
  ['2020-07-01 10:00 BST', 'several zones'],
  ['2020-01-01 10:00 +02:00 EST', 'contradict'],
  ['2020-07-01 10:00 EST[America/New_York]', 'contradicts the zone'],
  ['2020-01-01 10:00 Eastern Time', 'no known offset'],
  ['2020-01-01 10:00 Asia/Tokyo[Europe/Paris]', 'two zones'],
  ['2020-01-01T10:00[Europe/Pariss]', 'Europe/Paris'],
  ['2021-03-14T02:30-05:00[America/New_York]', 'skips that time'],
  ['2018-11-04T00:00[America/Sao_Paulo]', 'skips that time'],
  ['2011-12-30[Pacific/Apia]', 'skips that day'],
  ['3pm', 'no date'],
  ['1577836800000', 'as a number'],
  ['43861', 'as a number'],
  ['44555.6041666667', 'as a number'],
  ['tomorrow', "'+1 day'"],
  ['30 days', 'start with a sign'],
  ['+275760-09-13T00:00:00.001Z', 'outside the range'],
  ['+999999-01-01[Europe/Paris]', 'outside the range'],
  ['+300000 years', 'outside the range'],
  [' \n', 'empty'],
  ['2020-01-01'.padEnd(257), 'the limit is 256'],
])('refuses %j: %s', (text, cause) => {
  expect(refusalOf(() => instantOf(text)).message).toContain(cause)
})

test('takes text of exactly 256 characters', () => {
  expect(instantOf('2020-01-01'.padEnd(256))).toBe('2020-01-01T00:00:00.000Z')
})

test('a date alone starts where a gap over midnight ends', () => {
  // Toronto went from 23:30 to 00:30.
  expect(instantOf('1919-03-31', 'America/Toronto')).toBe('1919-03-31T04:30:00.000Z')
})

test('an offset that Temporal rounded to the minute still matches its zone', () => {
  expect(instantOf('1970-01-01T00:00-00:45[Africa/Monrovia]')).toBe('1970-01-01T00:44:30.000Z')
})

test.each([
  ['+1 day', '2021-03-14T16:00:00.000Z'],
  ['+24h', '2021-03-14T17:00:00.000Z'],
  [' \u2212 1 month', '2021-02-13T17:00:00.000Z'],
  ['+P1DT1H', '2021-03-14T17:00:00.000Z'],
  ['+100000ms', '2021-03-13T17:01:40.000Z'],
])("%j is relative to the clock, on its zone's calendar", (text, instant) => {
  const time = createClock('2021-03-13T12:00[America/New_York]')
  time.set(text)
  expect([time.now().toISOString(), time.zone]).toEqual([instant, 'America/New_York'])
})

test('a message cuts long text between characters', () => {
  expect(() => createClock(`x${'😀'.repeat(60)}`)).toThrow(`'x${'😀'.repeat(39)}…'`)
})
