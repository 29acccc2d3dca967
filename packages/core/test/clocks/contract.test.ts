import { systemClock, systemClockIn } from '@stilltime/clock'
import { createClock, real } from '@stilltime/core'
import { describe, expect, test, vi } from 'vitest'
import { frozen, T, T_MS, thrownBy } from '../support/clocks.ts'

const faked = (time, clock = time) => ({ clock, pass: time.advance, isVirtual: true })
const CLOCKS = {
  systemClock: () => ({ clock: systemClock, pass: real.sleep }),
  systemClockIn: () => ({ clock: systemClockIn('Pacific/Kiritimati'), pass: real.sleep }),
  createClock: () => faked(createClock(T, { zone: 'America/Los_Angeles' })),
  freeze: () => faked(frozen({ timers: 'manual' })),
  'systemClock under freeze': () => faked(frozen({ timers: 'manual', zone: 'America/Los_Angeles' }), systemClock),
}

describe.each(Object.entries(CLOCKS))('%s', (_, create) => {
  test('now gives a new Date each time, and both clocks move as time passes', async () => {
    const { clock, pass } = create()
    const { now, monotonic } = clock
    const [start, monotonicStart] = [+now(), monotonic()]
    now().setFullYear(1900)
    await pass(20)
    expect(now()).toBeInstanceOf(Date)
    expect(now() - start).toBeGreaterThanOrEqual(19)
    expect(monotonic() - monotonicStart).toBeGreaterThanOrEqual(19)
  })

  test('today is the date of now in its zone', () => {
    const { now, today, zone } = create().clock
    const dateNow = () => now().toLocaleDateString('en-CA', { timeZone: zone })
    const [before, seen, after] = [dateNow(), today(), dateNow()]
    expect([before, after]).toContain(seen)
  })

  test('timers fire in order with their arguments, unless cleared', async () => {
    const { clock, pass } = create()
    const { setTimeout, clearTimeout } = clock
    const seen = vi.fn()
    setTimeout(seen, 1, 'first', 1)
    setTimeout(seen, '10ms', 'second')
    clearTimeout(setTimeout(seen, 5, 'cleared'))
    clearTimeout(undefined)
    await pass(30)
    expect(seen.mock.calls).toEqual([['first', 1], ['second']])
  })

  test('an interval repeats until it is cleared', async () => {
    const { clock, pass } = create()
    let count = 0
    const interval = clock.setInterval(() => ++count === 3 && clock.clearInterval(interval), 2)
    while (count < 3) await pass(2)
    await pass(10)
    expect(count).toBe(3)
  })

  test('a delay longer than a host’s timer allows does not fire early', async () => {
    const { clock, pass } = create()
    const fired = vi.fn()
    const handle = clock.setTimeout(fired, '30 days')
    await pass(10)
    clock.clearTimeout(handle)
    expect(fired).not.toHaveBeenCalled()
  })

  test('sleep resolves, or rejects with the reason of its signal', async () => {
    const { clock, pass } = create()
    expect(await Promise.all([clock.sleep({ milliseconds: 5 }), pass(5)])).toEqual([undefined, undefined])
    const controller = new AbortController()
    const sleeping = clock.sleep('1h', controller)
    controller.abort('why')
    await expect(sleeping).rejects.toBe('why')
    await expect(clock.sleep(1, controller)).rejects.toBe('why')
  })

  test.each(['soon', '5', '1M', '1:30', '', '1 fortnight', '1 whole', '2 shakes', '1.2.3s', { hours: Number.NaN }, {}])(
    'a duration of %j is refused',
    async (duration) => {
      const { clock } = create()
      await expect(clock.sleep(duration)).rejects.toMatchObject({ name: 'StilltimeError' })
      expect(thrownBy(() => clock.setTimeout(() => {}, duration)).code).toMatch(/_DURATION$/)
    },
  )
})

test.each([
  ['250ms', 250],
  ['90s', 90_000],
  ['1.5h', 5_400_000],
  ['1h30m', 5_400_000],
  [' 1 Hour, 30 mins\n', 5_400_000],
  ['2 hrs and 5 secs', 7_205_000],
  ['5 milliseconds', 5],
  ['8w', 4_838_400_000],
  [{ days: 1, minutes: 5, hours: undefined }, 86_700_000],
])('the real clock and the fake both read %j as %i ms', async (duration, ms) => {
  const time = frozen({ timers: 'manual' })
  const woken = [systemClock, time].map((clock) => clock.sleep(duration).then(() => Date.now() - T_MS))
  await time.runAll()
  expect(await Promise.all(woken)).toEqual([ms, ms])
})

test('a long interval on the real clock repeats, and can be cleared in any leg', async () => {
  const time = frozen({ timers: 'manual' })
  const days = []
  const handle = systemClock.setInterval(() => days.push(systemClock.today()), '30 days')
  await time.advance('88 days')
  systemClock.clearInterval(handle)
  expect([days, time.pending()]).toEqual([['2020-01-31', '2020-03-01'], []])
})

test.each([
  ['America/Los_Angeles', '2019-12-31'],
  ['-00:30', '2019-12-31'],
  ['+05:30', '2020-01-01'],
])('systemClockIn(%s) has its own day under a clock', (zone, today) => {
  const clock = systemClockIn(zone)
  frozen({ zone: 'Asia/Tokyo' })
  expect([clock.today(), clock.zone, systemClock.zone]).toEqual([today, zone, 'Asia/Tokyo'])
})
