import { freeze, install, real, withTime } from '@stilltime/core'
import { describe, expect, test } from 'vitest'

const T = Date.UTC(2020, 0, 1)
const CLOCK = { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' }

describe('formatting "now"', () => {
  test("a formatter made before any shim formats the clock's time, in the zone that it has", () => {
    const formatter = new Intl.DateTimeFormat('en-US', { timeZone: 'UTC' })
    using _time = freeze(T, { zone: 'America/New_York' })
    expect(formatter.format()).toBe('1/1/2020')
    expect(formatter.formatToParts(undefined).at(-1)).toEqual({ type: 'year', value: '2020' })
  })

  test('each call reads the clock once, and a call with a date not at all', () => {
    using time = freeze(T, { zone: '+05:30', step: '1 minute', trace: true })
    const formatter = new Intl.DateTimeFormat('en', CLOCK)
    expect([formatter.format(), formatter.format(0), formatter.format()]).toEqual(['05:30', '05:30', '05:31'])
    formatter.formatToParts()
    expect(time.reads().map(({ api }) => api.split('.').at(-1))).toEqual(['format', 'format', 'formatToParts'])
  })
})

describe('a formatter with no timeZone', () => {
  test('follows each later clock, as does its format function', ({ onTestFinished }) => {
    const onMachine = new Intl.DateTimeFormat('en', CLOCK).format(T)
    onTestFinished(install())
    const formatter = new Intl.DateTimeFormat('en', CLOCK)
    const { format } = formatter
    const time = freeze(T, { zone: 'America/New_York' })
    expect([format(), formatter.resolvedOptions().timeZone]).toEqual(['19:00', 'America/New_York'])
    time.setZone('Asia/Tokyo')
    expect([format(), formatter.resolvedOptions().timeZone]).toEqual(['09:00', 'Asia/Tokyo'])
    expect(real.run(() => format(T))).toBe(onMachine)
    time.restore()
    expect(format(T)).toBe(onMachine)
  })

  test('does not carry the zone of the clock that it was made under into the next', () => {
    const formatter = withTime(T, () => new Intl.DateTimeFormat('en', CLOCK), { zone: 'Asia/Tokyo' })
    expect(withTime(T, () => formatter.format(), { zone: 'Europe/Paris' })).toBe('01:00')
  })

  test('shows each of two concurrent clocks its own zone', async ({ onTestFinished }) => {
    onTestFinished(install())
    const { format } = new Intl.DateTimeFormat('en', CLOCK)
    const look = async () => [format(), await real.sleep(1), format(), new Date().getHours()]
    const seen = await Promise.all(['Asia/Tokyo', '-03:30'].map((zone) => withTime(T, look, { zone })))
    expect(seen).toEqual([
      ['09:00', undefined, '09:00', 9],
      ['20:30', undefined, '20:30', 20],
    ])
  })

  test('keeps the options that it was given, whatever becomes of the object', () => {
    using time = freeze(T, { zone: 'Asia/Tokyo' })
    const options = { ...CLOCK }
    const formatter = new Intl.DateTimeFormat('en', options)
    options.weekday = 'long'
    time.setZone('Europe/Paris')
    expect(formatter.format()).toBe('01:00')
  })
})

describe('an offset as the zone', () => {
  // Each of these places has kept one offset since 1990, so a real zone is the measure.
  const TWINS = {
    '+05:30': 'Asia/Kolkata',
    '-09:30': 'Pacific/Marquesas',
    '+05:45': 'Asia/Kathmandu',
    '-05:00': 'America/Panama',
  }

  test.each(Object.entries(TWINS))('%s formats as %s does', (zone, timeZone) => {
    using _time = freeze(T, { zone })
    for (const locale of ['en', 'fr', 'fi', 'fa', 'he', 'ar-EG', 'zh-u-nu-hanidec']) {
      for (const timeZoneName of [undefined, 'shortOffset', 'longOffset']) {
        const options = { timeZoneName, weekday: 'short', hour: 'numeric', minute: 'numeric' }
        const look = (given) => {
          const formatter = new Intl.DateTimeFormat(locale, given)
          const range = [T, T + 1e8]
          return [
            formatter.format(),
            formatter.formatToParts(),
            formatter.formatRange(...range),
            formatter.formatRangeToParts(...range),
            new Date().toLocaleDateString(locale, given),
          ]
        }
        expect(look(options)).toEqual(look({ ...options, timeZone }))
      }
    }
  })

  test('is named by resolvedOptions, and that name is taken back', () => {
    using time = freeze(T, { zone: '+05:30' })
    const { timeZone } = Intl.DateTimeFormat().resolvedOptions()
    const options = Object.freeze({ ...CLOCK, timeZone })
    const formatter = new Intl.DateTimeFormat('en', options)
    expect([timeZone, new Date().toLocaleTimeString('en', options)]).toEqual(['+05:30', '05:30'])
    time.setZone('UTC')
    expect([formatter.format(), formatter.resolvedOptions().timeZone]).toEqual(['05:30', '+05:30'])
  })

  test('may have seconds, or lie beyond every real zone', () => {
    using time = freeze(T, { zone: { offsetSeconds: -3725 } })
    expect(new Date().toLocaleString('en-GB', { timeZoneName: 'longOffset' })).toBe('31/12/2019, 22:57:55 GMT-01:02:05')
    time.setZone('+23:00')
    expect(new Date().toLocaleString('en-GB', { timeZoneName: 'short' })).toBe('01/01/2020, 23:00:00 GMT+23')
    expect(new Date().toTimeString()).toMatch(/^23:00:00 GMT\+2300 /)
  })

  test('formats the ends of the range, and refuses what lies beyond', () => {
    using _time = freeze(T, { zone: '+05:30' })
    const { format } = new Intl.DateTimeFormat('en', CLOCK)
    expect([format(8.64e15), format(-8.64e15)]).toEqual(['05:30', '05:30'])
    expect(() => format(8.64e15 + 1)).toThrow(RangeError)
    expect(() => format(Number.NaN)).toThrow(RangeError)
  })
})
