import { createClock, freeze, StilltimeError } from '@stilltime/core'
import { expect, test, vi } from 'vitest'
import { inProcess } from './processes.ts'

const T = Date.UTC(2020, 0, 1)

test.each([
  ['Asia/Tokyo', 'Asia/Tokyo', 540],
  ['aSIA/tOKYO', 'Asia/Tokyo', 540],
  ['asia/kolkata', 'Asia/Kolkata', 330],
  ['Asia/Calcutta', 'Asia/Calcutta', 330],
  ['us/eastern', 'US/Eastern', -300],
  ['europe/kyiv', 'Europe/Kyiv', 120],
  ['america/argentina/buenos_aires', 'America/Argentina/Buenos_Aires', -180],
  ['AMERICA/PORT-AU-PRINCE', 'America/Port-au-Prince', -300],
  ['nz-chat', 'NZ-CHAT', 825],
  ['est5edt', 'EST5EDT', -300],
  ['etc/gmt+5', 'Etc/GMT+5', -300],
  ['\ufeff America/New York\n', 'America/New_York', -300],
  ['gmt', 'GMT', 0],
  ['utc', 'UTC', 0],
  ['Z', 'UTC', 0],
  ['-00:00', 'UTC', 0],
  ['+05:30', '+05:30', 330],
  ['+0530', '+05:30', 330],
  ['+5', '+05:00', 300],
  ['UTC-06:00', '-06:00', -360],
  ['gmt+2', '+02:00', 120],
  ['UTC\u221203:30', '-03:30', -210],
  [{ offsetMinutes: -210 }, '-03:30', -210],
  [{ offsetSeconds: 19_800 }, '+05:30', 330],
  [{ offsetSeconds: 3661 }, '+01:01:01', 61],
])('takes the zone %j as %s', (zone, id, offsetMinutes) => {
  using time = freeze(T, { zone })
  expect(time.zone).toBe(id)
  expect(new Date().getTimezoneOffset()).toBe(0 - offsetMinutes)
})

test.each([
  ['America/NewYork', "Did you mean 'America/New_York'?"],
  ['Asia/Kolkatta', "Did you mean 'Asia/Kolkata'?"],
  ['Tokyo', "Did you mean 'Asia/Tokyo'?"],
  ['Europe/Tokyo', "Did you mean 'Asia/Tokyo'?"],
  ['local', "Did you mean 'system'?"],
  ['BST', "is an abbreviation, not a time zone. Did you mean 'Europe/London'?"],
  ['Mars/Olympus_Mons', 'is an unknown time zone. Use an IANA name'],
  ['constructor', 'is an unknown time zone'],
  ['', 'is not a time zone'],
  ['x'.repeat(10_000), 'is not a time zone'],
  ['05:30', "has no sign. Write '+05:30'"],
  ['+05:60', 'is not an offset'],
  ['UTC+5.5', 'is not an offset'],
  ['+24:00', 'is a day or more from UTC'],
  [330, 'has no unit'],
  [{ offsetMinutes: 5.5 }, 'whole number'],
  [{ offsetMinutes: '330' }, 'whole number'],
  [{ offsetMinutes: 19_800 }, 'is a day or more from UTC'],
  [{ offsetHours: 2 }, 'one of offsetMinutes and offsetSeconds'],
  [{ offsetMinutes: 1, offsetSeconds: 60 }, 'one of offsetMinutes and offsetSeconds'],
  [true, 'is not a time zone'],
])('refuses the zone %j and keeps the one it had', (zone, message) => {
  using time = freeze(T, { zone: 'Asia/Tokyo' })
  expect(() => time.setZone(zone)).toThrow(StilltimeError)
  expect(() => freeze(T, { zone })).toThrow(
    expect.objectContaining({ code: 'INVALID_ZONE', message: expect.stringContaining(message) }),
  )
  expect(new Date().getHours()).toBe(9)
})

test('gives every name that the platform lists its own letter case', () => {
  const names = Intl.supportedValuesOf('timeZone')
  expect(names.map((name) => createClock(T, { zone: name.toLowerCase() }).zone)).toEqual(names)
})

test('finds a zone while a test mocks Intl', ({ onTestFinished }) => {
  onTestFinished(() => vi.restoreAllMocks())
  vi.spyOn(Intl.DateTimeFormat.prototype, 'resolvedOptions').mockReturnValue({ timeZone: 'Europe/Paris' })
  vi.spyOn(Intl, 'DateTimeFormat').mockImplementation(class {})
  using _time = freeze(T, { zone: 'pacific/HONOLULU' })
  expect(String(new Date())).toMatch(/^Tue Dec 31 2019 14:00:00 GMT-1000/)
})

test("'system' is the machine's zone, also inside a clock with another", async () => {
  const seen = await inProcess('America/Los_Angeles', ({ freeze, createClock }) => {
    freeze('2020-01-01', { zone: 'Asia/Tokyo' })
    const injected = createClock('2020-01-01', { zone: 'system' })
    const inner = freeze('2020-07-01', { zone: 'system' })
    return [injected.zone, injected.now(), inner.zone, new Date(), new Date().getHours()]
  })
  const zone = 'America/Los_Angeles'
  expect(seen).toEqual([zone, '2020-01-01T08:00:00.000Z', zone, '2020-07-01T07:00:00.000Z', 0])
})

test("a clock keeps its zone when process.env.TZ moves away from it, and 'system' follows", async () => {
  const seen = await inProcess('Asia/Tokyo', ({ freeze }) => {
    const time = freeze('2020-01-01T00:00Z', { zone: 'Asia/Tokyo' })
    const look = () => [new Date().getHours(), new Date().toLocaleTimeString(), Intl.DateTimeFormat().format()]
    const before = look()
    process.env.TZ = 'America/New_York'
    const after = look()
    time.setZone('system')
    return [before, after, look(), time.zone]
  })
  const tokyo = [9, '9:00:00 AM', '1/1/2020']
  expect(seen).toEqual([tokyo, tokyo, [19, '7:00:00 PM', '12/31/2019'], 'America/New_York'])
})

test('finds a daylight time that lasted only a week', () => {
  using _time = freeze(T, { zone: 'America/Recife' })
  expect([7, 9, 14, 16].map((day) => new Date(2000, 9, day).getTimezoneOffset())).toEqual([180, 120, 120, 180])
})

test('stays right over more dates than the cache holds', { timeout: 120_000 }, () => {
  using _time = freeze(T, { zone: 'America/New_York' })
  const offsets = new Set()
  for (let year = 2100; year < 37_000; year++) {
    offsets.add(`${new Date(Date.UTC(year, 0)).getTimezoneOffset()} ${new Date(Date.UTC(year, 6)).getTimezoneOffset()}`)
  }
  expect([...offsets]).toEqual(['300 240'])
  expect(new Date().getHours()).toBe(19)
})
