import { Temporal } from '@js-temporal/polyfill'
import { systemClock, systemClockIn } from '@stilltime/clock'
import { createClock, edgeTimes, freeze } from '@stilltime/core'
import dayjs from 'dayjs'
import dayjsDuration from 'dayjs/plugin/duration.js'
import fc from 'fast-check'
import { DateTime, Duration } from 'luxon'
import moment from 'moment'
import { expect, test, vi } from 'vitest'
import { frozen, T_MS, thrownBy } from '../support/clocks.ts'

dayjs.extend(dayjsDuration)

const HOUR = 3_600_000
const LONGEST_LEG = 2 ** 31 - 1
const nothing = () => {}

/** What the real clock asks the host to wait in all, at `when` on a machine in `machineZone`. */
function realMs(clock, delay, when, machineZone = 'UTC') {
  using _ = freeze(new Date(when), { zone: machineZone })
  const legs = []
  vi.stubGlobal('setTimeout', (callback, ms) => legs.push({ callback, ms }))
  try {
    const handle = clock.setTimeout(nothing, delay)
    for (const { callback } of legs) callback()
    clock.clearTimeout(handle)
    return legs.reduce((sum, { ms }) => sum + ms, 0)
  } finally {
    vi.unstubAllGlobals()
  }
}

function fakeMs(delay, when, zone) {
  const clock = createClock(new Date(when), { zone })
  clock.setTimeout(nothing, delay)
  return clock.pending()[0].dueIn
}

function outcomeOf(measure) {
  try {
    return measure()
  } catch (error) {
    expect(error).toMatchObject({ name: 'StilltimeError', code: expect.stringMatching(/_DURATION$/) })
    return 'refused'
  }
}

test.each([
  ['1 month', '2020-01-31T00:00Z', 'UTC', 29 * 24 * HOUR],
  ['1 month', '2020-01-31T20:00Z', '+05:30', 29 * 24 * HOUR],
  ['1 month', '2020-03-01T02:00Z', 'America/Lima', 29 * 24 * HOUR],
  ['1 year', '2020-02-29T00:00Z', 'UTC', 365 * 24 * HOUR],
  ['1 day', '2021-03-13T17:00Z', 'America/New_York', 23 * HOUR],
  ['24h', '2021-03-13T17:00Z', 'America/New_York', 24 * HOUR],
  // To 02:30, which is skipped, and to the first 01:30 of two.
  ['P1D', '2021-03-13T07:30Z', 'America/New_York', 24 * HOUR],
  ['P1D', '2021-11-06T05:30Z', 'America/New_York', 24 * HOUR],
  ['1 day', '2021-10-30T11:00Z', 'Europe/London', 25 * HOUR],
  ['PT5M', 0, 'UTC', 300_000],
  ['01:30:00', 0, 'UTC', 1.5 * HOUR],
  ['\ufeff“１\u00a0Hour & 30 mins.”\r\n', 0, 'UTC', 1.5 * HOUR],
  ['1.1s', 0, 'UTC', 1100],
  ['-1 day', 0, 'UTC', 0],
  [null, 0, 'UTC', 0],
])('%j from %s in %s is %i ms on the real clock', (delay, when, zone, ms) => {
  expect(realMs(systemClockIn(zone), delay, when, 'Asia/Tokyo')).toBe(ms)
  expect(realMs(systemClock, delay, when, zone)).toBe(ms)
})

test('a sleep and an interval of the real clock take a calendar delay, as a test’s do', async () => {
  const time = frozen({ timers: 'manual' })
  const [real, fake] = [systemClock, time].map((clock) => {
    const days = []
    clock.sleep('P2M').then(() => days.push(`woke ${time.today()}`))
    clock.setInterval(() => days.push(time.today()), { months: 1 })
    return days
  })
  await time.advance('3 months')
  expect(real).toEqual(['2020-02-01', 'woke 2020-03-01', '2020-03-03'])
  expect(fake).toEqual(real)
})

test('measuring a calendar delay is no read of the clock', () => {
  const time = frozen({ step: '1ms', trace: true })
  systemClock.setTimeout(nothing, '1 day')
  expect(time.reads()).toHaveLength(0)
  expect(Date.now()).toBe(T_MS)
})

test.each([
  ['1.5 days', 36 * HOUR],
  [{ weeks: 0.5 }, 84 * HOUR],
  ['1h 1h', 2 * HOUR],
  ['2m 1d', 24 * HOUR + 120_000],
  ['1h,', HOUR],
  [{ hour: 1, ms: '5' }, HOUR + 5],
  [{ hours: undefined }, 0],
  [Number.NaN, Number.NaN],
])('the real clock still takes %j, a sum of fixed units that a test’s refuses', (delay, ms) => {
  expect(realMs(systemClock, delay, 0)).toBe(ms)
  expect(outcomeOf(() => fakeMs(delay, 0, 'UTC'))).toBe('refused')
})

test.each([
  ['1.5 months', 'Invalid duration "1.5 months": fraction of a calendar unit.'],
  ['1M', 'Invalid duration "1M": minutes or months.'],
  ['300000 years', 'Invalid duration "300000 years": too long.'],
  [5n, 'Invalid duration bigint: unknown form.'],
])('the real clock says why it refuses %s', (delay, message) => {
  const error = thrownBy(() => systemClockIn('Europe/Paris').setTimeout(nothing, delay))
  expect(error).toBeInstanceOf(RangeError)
  expect(error).toMatchObject({ code: 'INVALID_DURATION', message: `${message} Try '1h30m'.` })
})

const ZONES = ['UTC', '-03:30', 'America/Santiago', 'Europe/London', 'Australia/Lord_Howe', 'Pacific/Apia']
const places = fc
  .constantFrom(...[2011, 2024].flatMap((year) => edgeTimes({ year, zones: ZONES })))
  .chain(({ when, zone }) =>
    fc.tuple(fc.constantFrom(0, 1, 2, 7, 30, 31), fc.integer({ min: -6, max: 6 })).map(([days, halfHours]) => ({
      zone,
      when: Date.parse(when) - days * 24 * HOUR + (halfHours * HOUR) / 2,
    })),
  )

const WORDS = {
  years: ['y', ' yr', ' Years'],
  months: ['mo', ' month', ' mons'],
  weeks: ['w', ' wks', ' week'],
  days: ['d', ' day', ' DAYS'],
  hours: ['h', ' hr', ' hours'],
  minutes: ['min', ' minutes'],
  seconds: ['s', ' sec'],
  milliseconds: ['ms', ' millis'],
}
const amount = fc.oneof({ weight: 3, arbitrary: fc.nat(2) }, fc.nat(40))
const fields = fc
  .dictionary(fc.constantFrom(...Object.keys(WORDS), 'days', 'days'), amount, { minKeys: 1, maxKeys: 3 })
  .map((parts) => ({ ...parts }))
const written = fc
  .tuple(fields, fc.nat(5), fc.constantFrom('', ' ', ', ', ' and ', '\u00a0& '), fc.constantFrom('', ' 01:30:00'))
  .map(([parts, pick, separator, clock]) => {
    const terms = Object.entries(parts).map(([unit, count]) => count + WORDS[unit][pick % WORDS[unit].length])
    return terms.join(separator) + clock
  })
const MAKERS = [
  (parts) => parts,
  (parts) => Temporal.Duration.from(parts),
  (parts) => Temporal.Duration.from(parts).negated(),
  (parts) => Temporal.Duration.from(parts).toString(),
  (parts) => Duration.fromObject(parts),
  (parts) => moment.duration(parts),
  (parts) => dayjs.duration(parts),
]
const DRESSES = [(text) => text, (text) => `\ufeff"${text}"\r\n`, (text) => `+${text}`, (text) => `−${text}`]
const made = (makers, from) => fc.tuple(fc.constantFrom(...makers), from).map(([make, value]) => make(value))
const scrambled = fc
  .array(fc.constantFrom(...'1 2 30 1.5 , : :00 - P T M m mo h d y s x e and'.split(' '), ' '), { maxLength: 6 })
  .map((pieces) => pieces.join(''))
const others = fc.constantFrom(
  ...[true, [], [5], {}, nothing, Symbol('s'), new Date(0), DateTime.fromMillis(0), moment(0), dayjs(0), '1e30s'],
  ...[Duration.invalid('made up'), moment.duration(Number.NaN), { days: 1, hours: -1 }, { month: 1 }, { years: 0.5 }],
)

/** Only whole sums of weeks and shorter units, with no sign, can be among what the real clock alone takes. */
const isFixedSum = (delay) => typeof delay === 'string' && /^(?:[\d.]+\s*(?:ms|[wdhms])s?|and|[\s,])+$/i.test(delay)

test('the real clock and a test’s give any delay the same length, or both refuse it', () => {
  const seen = { taken: 0, refused: 0, uneven: 0 }
  const delays = fc.oneof(made(MAKERS, fields), made(DRESSES, written), scrambled, others)
  const property = fc.property(delays, places, (delay, { when, zone }) => {
    const expected = outcomeOf(() => fakeMs(delay, when, zone))
    fc.pre(expected === 'refused' ? !isFixedSum(delay) : expected < 1000 * LONGEST_LEG)
    seen[expected === 'refused' ? 'refused' : 'taken']++
    if (expected !== 'refused' && expected !== fakeMs(delay, when, 'UTC')) seen.uneven++
    expect(outcomeOf(() => realMs(systemClockIn(zone), delay, when, 'Asia/Tokyo'))).toBe(expected)
    expect(outcomeOf(() => realMs(systemClock, delay, when, zone))).toBe(expected)
  })
  fc.assert(property, { seed: 20200131, numRuns: 2000 })
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(50)
}, 120_000)
