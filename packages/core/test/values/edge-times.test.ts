import { Temporal } from '@js-temporal/polyfill'
import { createClock, edgeTimes } from '@stilltime/core'
import { describe, expect, test } from 'vitest'
import { refusalOf } from './reading.ts'

function byKind(year, zone) {
  return Object.fromEntries(edgeTimes({ year, zones: [zone] }).map(({ name, when }) => [name.split(' (')[0], when]))
}

function zonedOf({ when, zone }) {
  return Temporal.Instant.from(when).toZonedDateTimeISO(zone)
}

test("lists a zone's edges in order of time", () => {
  expect(edgeTimes({ year: 2021, zones: ['America/New_York'] })).toEqual(
    [
      ['leap day', '2020-02-29T12:00:00-05:00'],
      ['ISO week of another year', '2021-01-01T12:00:00-05:00'],
      ['local date behind UTC', '2021-01-14T21:30:00-05:00'],
      ['end of a 31-day month', '2021-01-31T12:00:00-05:00'],
      ['end of February', '2021-02-28T12:00:00-05:00'],
      ['night before clocks go forward', '2021-03-13T23:30:00-05:00'],
      ['day clocks go forward', '2021-03-14T00:00:00-05:00'],
      ['just before clocks go forward', '2021-03-14T01:59:59.999-05:00'],
      ['just after clocks go forward', '2021-03-14T03:00:00-04:00'],
      ['before midnight', '2021-06-15T23:59:59.999-04:00'],
      ['after midnight', '2021-06-16T00:00:00-04:00'],
      ['night before clocks go back', '2021-11-06T23:30:00-04:00'],
      ['day clocks go back', '2021-11-07T00:00:00-04:00'],
      ['just before clocks go back', '2021-11-07T01:59:59.999-04:00'],
      ['just after clocks go back', '2021-11-07T01:00:00-05:00'],
      ['last day of the year', '2021-12-31T12:00:00-05:00'],
      ['end of the year', '2021-12-31T23:59:59.999-05:00'],
      ['before 2038 overflow', '2038-01-18T22:14:07.999-05:00'],
      ['after 2038 overflow', '2038-01-18T22:14:08-05:00'],
    ].map(([kind, when]) => ({ name: `${kind} (America/New_York)`, when, zone: 'America/New_York' })),
  )
})

describe.each([
  [2025, 'Europe/London'],
  [2025, 'Asia/Kolkata'],
  [2018, 'America/Sao_Paulo'],
  [2021, 'Australia/Lord_Howe'],
  [2013, 'Africa/Casablanca'],
  [2011, 'Pacific/Apia'],
  [1971, 'Africa/Monrovia'],
])('%i in %s', (year, zone) => {
  const edges = edgeTimes({ year, zones: [zone] })

  test('each edge has its own name and starts a clock at its instant', () => {
    expect(new Set(edges.map(({ name }) => name)).size).toBe(edges.length)
    for (const edge of edges) {
      expect(createClock(edge.when, { zone: edge.zone }).now().getTime()).toBe(zonedOf(edge).epochMilliseconds)
    }
  })

  test('every clock change that Temporal knows is there', () => {
    const expected = []
    let change = Temporal.ZonedDateTime.from(`${year}-01-01[${zone}]`).getTimeZoneTransition('next')
    for (; change?.year === year; change = change.getTimeZoneTransition('next')) expected.push(change.toString())
    const listed = edges.filter(({ name }) => name.startsWith('just after'))
    expect(listed.map((edge) => zonedOf(edge).toString())).toEqual(expected)
  })

  test('there is a time at which the local date is not the UTC date', () => {
    const zoned = zonedOf(edges.find(({ name }) => name.startsWith('local date')))
    expect(zoned.day).not.toBe(zoned.withTimeZone('UTC').day)
  })
})

test.each(['America/Los_Angeles', 'America/Santiago', 'Australia/Lord_Howe'])(
  'adding 24 hours misses tomorrow at both clock changes in %s',
  (zone) => {
    const misses = edgeTimes({ year: 2024, zones: [zone] }).filter((edge) => {
      const now = zonedOf(edge)
      return !now
        .add({ hours: 24 })
        .toPlainDate()
        .equals(now.toPlainDate().add({ days: 1 }))
    })
    expect(misses.map(({ name }) => name)).toEqual(
      expect.arrayContaining([`night before clocks go forward (${zone})`, `day clocks go back (${zone})`]),
    )
  },
)

test('every kind of year has a day whose ISO week belongs to another year', () => {
  for (let year = 2000; year < 2028; year++) {
    const date = Temporal.PlainDate.from(byKind(year, 'UTC')['ISO week of another year'].slice(0, 10))
    expect(date.yearOfWeek, String(year)).not.toBe(date.year)
  }
})

test.each([
  [2024, 2024],
  [2025, 2024],
  [2026, 2028],
  [2099, 2096],
  [2101, 2104],
])('the leap day nearest to %i is in %i', (year, leapYear) => {
  expect(byKind(year, 'UTC')['leap day']).toBe(`${leapYear}-02-29T12:00:00Z`)
})

test('the defaults are a fixed year and six zones', () => {
  const yearEnds = edgeTimes().flatMap(({ name, when }) => (name.startsWith('end of the year') ? [when] : []))
  expect(yearEnds).toEqual(
    ['Z', '-08:00', '-03:00', 'Z', '+05:30', '+13:00'].map((end) => `2025-12-31T23:59:59.999${end}`),
  )
})

test('a zone given twice, in any form, is listed once', () => {
  const edges = edgeTimes({ zones: ['+0530', { offsetMinutes: 330 }] })
  expect(edges).toEqual(edgeTimes({ zones: ['+05:30'] }))
  expect(edges[0].zone).toBe('+05:30')
})

test.each([
  [2025, 'INVALID_ARGUMENT', 'takes an object'],
  [{ zone: 'UTC' }, 'UNKNOWN_OPTION', "Did you mean 'zones'?"],
  [{ year: '2025' }, 'INVALID_OPTION', 'whole number'],
  [{ year: 25 }, 'INVALID_OPTION', '1000 to 9999'],
  [{ zones: 'UTC' }, 'INVALID_OPTION', 'array'],
  [{ zones: [] }, 'INVALID_OPTION', 'one or more'],
  [{ zones: ['Europe/Pariss'] }, 'INVALID_ZONE', 'Europe/Paris'],
])('refuses %j', (options, code, cause) => {
  expect(refusalOf(() => edgeTimes(options))).toMatchObject({ code, message: expect.stringContaining(cause) })
})
