import { stamp } from '@logs/stamp'
import { useFrozenTime, withTime } from '@stilltime/adapter'
import { systemClock } from '@stilltime/clock'
import { expect, test } from './runner.js'
import { expectRealTime, iso, sleep } from './support.js'

const T = Date.UTC(2020, 0, 1)
const { now } = Date
const madeEarlier = new Intl.DateTimeFormat('en', { year: 'numeric', timeZone: 'UTC' })

test('text is read in UTC, whatever the zone of the machine', () => {
  useFrozenTime('2020-01-01')
  expect([iso(), new Date().getDate(), new Date().getTimezoneOffset()]).toEqual(['2020-01-01T00:00:00.000Z', 1, 0])
})

test('readers that were saved at import follow the clock', () => {
  useFrozenTime('2020-01-01')
  expect([now(), madeEarlier.format()]).toEqual([T, '2020'])
})

test('a zone reaches Date and Intl', () => {
  useFrozenTime(T, { zone: 'America/New_York' })
  expect(String(new Date())).toBe('Tue Dec 31 2019 19:00:00 GMT-0500 (Eastern Standard Time)')
  expect(new Date(2020, 6, 1).toISOString()).toBe('2020-07-01T04:00:00.000Z')
  expect(new Date('2020/01/01').toISOString()).toBe('2020-01-01T05:00:00.000Z')
  expect(new Date().toLocaleTimeString('en-GB')).toBe('19:00:00')
  expect(Intl.DateTimeFormat().resolvedOptions().timeZone).toBe('America/New_York')
})

test('so does an offset', () => {
  useFrozenTime('2020-01-01T12:00+05:30')
  expect([new Date().getHours(), new Date().toLocaleTimeString('en-GB')]).toEqual([12, '12:00:00'])
})

const whereTemporalIs = globalThis.Temporal ? test : () => {}
whereTemporalIs("the platform's Temporal follows the clock and its zone", () => {
  useFrozenTime(T, { zone: 'Asia/Tokyo' })
  expect(Temporal.Now.zonedDateTimeISO().toString()).toBe('2020-01-01T09:00:00+09:00[Asia/Tokyo]')
})

test('the system clock of @stilltime/clock follows', async () => {
  const time = useFrozenTime('2020-01-01T23:00[Asia/Tokyo]', { timers: 'manual' })
  const beforeMs = systemClock.monotonic()
  const waking = systemClock.sleep(3_600_000).then(() => systemClock.today())
  await time.advance('1h')
  expect([await waking, systemClock.zone]).toEqual(['2020-01-02', 'Asia/Tokyo'])
  expect(systemClock.monotonic() - beforeMs).toBe(3_600_000)
})

test('an ignored package reads the real time', () => {
  useFrozenTime('2020-01-01')
  expect(stamp()).toBe(T)
  useFrozenTime('2020-01-01', { ignore: ['@logs/stamp'] })
  expect([stamp() > Date.UTC(2025, 0), Date.now()]).toEqual([true, T])
})

test("strict refuses the project's reads, and not a package's", () => {
  useFrozenTime('2020-01-01', { strict: true })
  expect(stamp()).toBe(T)
  expect(() => Date.now()).toThrow('dates.test.')
})

test('withTime lasts across awaits, and ends', async () => {
  const seen = await withTime('2020-01-01', async () => {
    await sleep(5)
    return iso()
  })
  expect(seen).toBe('2020-01-01T00:00:00.000Z')
  await expectRealTime()
})
