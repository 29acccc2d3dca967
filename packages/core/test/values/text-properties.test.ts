import { Temporal } from '@js-temporal/polyfill'
import { createClock, StilltimeError } from '@stilltime/core'
import fc from 'fast-check'
import { DateTime } from 'luxon'
import { expect, test, vi } from 'vitest'
import { instantOf, refusalOf, shifted } from './reading.ts'

vi.setConfig({ testTimeout: 120_000 })

function check(numRuns, ...args) {
  fc.assert(fc.property(...args), { seed: 20_200_101, numRuns })
}

function msBetween(from, to) {
  // Unbiased, or most values would fall within a second of 1970.
  return fc.noBias(fc.integer({ min: Date.parse(from), max: Date.parse(to) }))
}

// A half-hour change, a change at midnight, a skipped day, negative daylight saving, and offsets with seconds.
const zones = fc.constantFrom(
  ...['UTC', 'America/New_York', 'Australia/Lord_Howe', 'America/Sao_Paulo'],
  ...['Pacific/Apia', 'Europe/Dublin', 'Africa/Monrovia', 'Asia/Kathmandu'],
)
const zonedTimes = fc
  .tuple(msBetween('1850-01-01', '2100-01-01'), zones)
  .map(([ms, zone]) => Temporal.Instant.fromEpochMilliseconds(ms).toZonedDateTimeISO(zone))
const nearClockChanges = fc
  .tuple(zonedTimes, fc.integer({ min: -6, max: 6 }))
  .map(([zoned, steps]) => (zoned.getTimeZoneTransition('next') ?? zoned).add({ minutes: 20 * steps }))

function isoOf(zoned) {
  return new Date(zoned.epochMilliseconds).toISOString()
}

test('what Date prints is read back, over its whole range', () => {
  const dates = fc.oneof(fc.date({ noInvalidDate: true }), msBetween('-000200-01-01', '+010200-01-01'))
  check(1000, dates, (value) => {
    const date = new Date(value)
    const toTheSecond = new Date(date.getTime() - date.getUTCMilliseconds()).toISOString()
    expect(instantOf(date.toISOString())).toBe(date.toISOString())
    expect(instantOf(date.toUTCString())).toBe(toTheSecond)
  })
})

test('a date is read back in any layout that a formatter gives it', () => {
  const dateLayouts = fc.constantFrom(
    ...['yyyy-MM-dd', 'yyyy/M/d', 'yyyyMMdd', 'yyyy.MM.dd', "kkkk-'W'WW-c", 'yyyy-ooo'],
    ...['MMM d, yyyy', 'd MMMM yyyy', 'dd-MMM-yyyy', 'EEEE, MMMM d, yyyy', 'EEE dd MMM yyyy'],
  )
  const timeLayouts = fc.constantFrom('HH:mm:ss.SSS', 'H:m:s,SSS', 'h:mm:ss.SSS a', 'hh:mm:ss.SSSa')
  const offsetLayouts = fc.constantFrom('ZZ', ' ZZ', 'ZZZ', ' ZZZ', ' Z', " 'GMT'ZZZ", " 'UTC'Z")
  const layouts = fc.tuple(dateLayouts, fc.constantFrom(' ', ', ', " 'at' ", "'T'"), timeLayouts, offsetLayouts)
  const quarterHours = fc.integer({ min: -48, max: 56 })
  check(3000, msBetween('1000-01-08', '9999-12-20'), quarterHours, layouts, (ms, quarters, parts) => {
    const text = DateTime.fromMillis(ms, { zone: quarters * 15, locale: 'en-US' }).toFormat(parts.join(''))
    expect(instantOf(text), text).toBe(new Date(ms).toISOString())
  })
})

test('what Temporal prints is read as Temporal reads it', () => {
  check(300, fc.oneof(zonedTimes, nearClockChanges), (zoned) => {
    for (const options of [{}, { offset: 'never' }]) {
      const text = zoned.toString(options)
      expect(instantOf(text), text).toBe(isoOf(Temporal.ZonedDateTime.from(text)))
    }
    expect(instantOf(zoned.toPlainDate().toString(), zoned.timeZoneId)).toBe(isoOf(zoned.startOfDay()))
  })
})

const upTo = (max) => fc.oneof(fc.constant(0), fc.nat(max))
const fields = fc.record({
  years: upTo(5),
  months: upTo(30),
  weeks: upTo(9),
  days: upTo(400),
  hours: upTo(100),
  minutes: upTo(200),
  seconds: upTo(200),
  milliseconds: upTo(5000),
})

test('a duration leads where Temporal says, however it is written', () => {
  check(500, fc.oneof(zonedTimes, nearClockChanges), fields, fc.boolean(), (from, parts, backwards) => {
    const duration = backwards ? Temporal.Duration.from(parts).negated() : Temporal.Duration.from(parts)
    const words = Object.entries(parts).map(([unit, amount]) => `${amount} ${unit}`)
    const signedParts = Object.fromEntries(Object.keys(parts).map((unit) => [unit, duration[unit]]))
    for (const written of [duration.toString(), `${backwards ? '-' : ''}${words.join(', ')}`, signedParts]) {
      expect(shifted(from, written)).toBe(isoOf(from.add(duration)))
    }
  })
})

test('days that end in a skipped or repeated hour lead where Temporal says', () => {
  check(300, nearClockChanges, fc.integer({ min: -40, max: 40 }), fc.nat(3), (near, days, halfHours) => {
    const local = near.toPlainDateTime().add({ minutes: 30 * halfHours })
    const from = local.subtract({ days }).toZonedDateTime(near.timeZoneId)
    expect(shifted(from, { days })).toBe(isoOf(from.add({ days })))
  })
})

test('a duration printed in a message is read back as the same length', () => {
  check(300, fc.noBias(fc.integer({ min: 1, max: 2 ** 31 - 1 })), fc.nat(30), (value, halvings) => {
    const delayMs = Math.ceil(value / 2 ** halvings)
    const time = createClock(0, { pending: 'fail' })
    time.setTimeout(() => {}, delayMs)
    const [, printed] = /due in ([\w.]+)/.exec(refusalOf(time.restore).message)
    expect(Date.parse(shifted(0, printed)), printed).toBe(delayMs)
  })
})

test('a time printed in a message is read back as the same instant', () => {
  check(300, zonedTimes, (zoned) => {
    const [, printed] = /from (\S+) is outside/.exec(refusalOf(() => shifted(zoned, 9e16)).message)
    expect(instantOf(printed), printed).toBe(isoOf(zoned))
  })
})

const FRAGMENTS = [
  ...'2020 01 31 1 12 0 99 20200131 275760 999999 1e308 00000000000000000000 - + / . , : :: _ [ ] ( ) @ "'.split(' '),
  ...'T Z W P Jan Fri st am PM GMT IST BC noon time Europe/Paris u-ca=x y M mo d h m s and an constructor'.split(' '),
  ...[' ', ' ', '\u00a0', '\ufeff', '\n', '\ud800', '10:00', '2020-01-31', '+05:30'],
]
const anyText = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 300 }),
  fc.string({ unit: fc.constantFrom(...FRAGMENTS), maxLength: 9 }),
  fc
    .tuple(fc.string({ unit: fc.constantFrom(...FRAGMENTS), maxLength: 3 }), fc.constantFrom(...FRAGMENTS))
    // Repetition up to the length limit is what makes a careless pattern backtrack for ever.
    .map(([unit, end]) => `${unit.repeat(256).slice(0, 256 - end.length)}${end}`),
)

test.each([
  ['date', (time, text) => time.set(text)],
  ['duration', (time, text) => time.shift(text)],
])('any text is a valid %s, or a StilltimeError that changes nothing', (_, move) => {
  check(10_000, anyText, (text) => {
    const time = createClock('2020-01-01[Europe/Paris]')
    try {
      move(time, text)
    } catch (error) {
      return error instanceof StilltimeError && time.now().toISOString() === '2019-12-31T23:00:00.000Z'
    }
    return Number.isInteger(time.now().getTime())
  })
})
