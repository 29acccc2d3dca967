// needs: timer-api
import { real, useFrozenTime, useRunningTime } from '@stilltime/adapter'
import { afterAll, describe, expect, test, timers } from './runner.js'
import { sleep } from './support.js'

const T = Date.UTC(2020, 0, 1)
const isVitest = 'isFakeTimers' in timers

afterAll(timers.useRealTimers)

describe('useRealTimers', () => {
  test('after manual timers discards them, and lets a sleep end', async () => {
    useFrozenTime('2020-01-01', { timers: 'manual' })
    let fired = false
    setTimeout(() => (fired = true), 1)
    timers.useRealTimers()
    await sleep(10)
    expect(fired).toBe(false)
  })

  test('keeps a timer that was set before useFakeTimers', async () => {
    useFrozenTime('2020-01-01')
    const slept = sleep(5).then(() => 'woken')
    timers.useFakeTimers()
    timers.useRealTimers()
    expect(await slept).toBe('woken')
  })

  test('lets a running clock run again', async () => {
    useRunningTime('2019-01-01')
    timers.useFakeTimers({ now: T })
    await real.sleep(5)
    expect(Date.now()).toBe(T)
    timers.useRealTimers()
    await real.sleep(5)
    expect(Date.now()).toBeGreaterThan(T)
  })
})

describe('an advance that is not awaited', () => {
  useFrozenTime('2020-01-01', { timers: 'manual' })

  test('ends quietly with its test', async () => {
    const slept = sleep(60_000)
    timers.runAllTimersAsync()
    await slept
    expect(Date.now() - T).toBe(60_000)
  })

  test('lets a synchronous one follow', async () => {
    const slept = sleep(60_000)
    timers.runAllTimersAsync()
    await slept
    timers.advanceTimersByTime(5)
    expect(Date.now() - T).toBe(60_005)
  })

  test('does not fire the timers that come after useRealTimers', async () => {
    timers.runAllTimersAsync()
    timers.useRealTimers()
    let fired = false
    setTimeout(() => (fired = true), 60_000)
    await real.sleep(10)
    expect(fired).toBe(false)
  })
})

describe('the options of useFakeTimers', () => {
  useFrozenTime('2020-01-01')

  test('let the date and the timers move by themselves, a step at a time', async () => {
    timers.useFakeTimers(isVitest ? { shouldAdvanceTime: true, advanceTimeDelta: 7 } : { advanceTimers: 7 })
    const firedAtMs = await new Promise((resolve) => setTimeout(() => resolve(Date.now() - T), 10))
    expect([firedAtMs, Date.now() - T]).toEqual([10, 14])
  })

  test('leave the date real', () => {
    timers.useFakeTimers(isVitest ? { toFake: ['setTimeout', 'clearTimeout'] } : { doNotFake: ['Date'] })
    let fired = false
    setTimeout(() => (fired = true), 86_400_000)
    timers.advanceTimersByTime(86_400_000)
    expect([fired, Math.abs(Date.now() - real.now()) < 60_000]).toEqual([true, true])
  })
})
