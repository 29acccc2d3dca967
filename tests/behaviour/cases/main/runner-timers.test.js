// needs: timer-api
import { real, useFrozenTime } from '@stilltime/adapter'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, timers } from './runner.js'
import { day, errorOf, expectRealTime, iso, sleep } from './support.js'

const T = Date.UTC(2020, 0, 1)

describe("with no clock of ours, the runner's fake timers", () => {
  afterEach(() => {
    timers.useRealTimers()
    timers.restoreAllMocks()
  })

  test('work as before', () => {
    const fired = []
    timers.useFakeTimers()
    timers.setSystemTime(T)
    setTimeout(() => fired.push(Date.now() - T), 1000)
    expect(timers.getTimerCount()).toBe(1)
    timers.advanceTimersByTime(1500)
    expect([fired, Date.now() - T, Date.parse(iso()) - T]).toEqual([[1000], 1500, 1500])
  })
  test('and end as before', expectRealTime)

  test('as does a stub of Date.now', () => {
    timers.spyOn(Date, 'now').mockReturnValue(5)
    expect(Date.now()).toBe(5)
  })

  test('refuse a clock of ours on top', async () => {
    timers.useFakeTimers()
    const error = await errorOf(() => useFrozenTime('2020-01-01'))
    expect([error.code, error.message]).toEqual(['FOREIGN_FAKE', expect.stringContaining('useFakeTimers()')])
  })

  test('leave our clocks working afterwards', async ({ time }) => {
    time.set('2020-01-01T00:00Z')
    const slept = sleep(60_000)
    await time.advance('1m')
    await slept
    expect([Date.now() - T, Date.parse(iso()) - T]).toEqual([60_000, 60_000])
  })
})

describe("with a clock of ours, the runner's calls", () => {
  const time = useFrozenTime('2020-01-01')
  let fired
  const later = (ms, then) =>
    setTimeout(() => {
      fired.push(Date.now() - T)
      then?.()
    }, ms)
  beforeEach(() => {
    fired = []
    timers.useFakeTimers()
  })
  afterEach(() => void timers.useRealTimers())

  test('turn its timers to manual and back, discard those set meanwhile, and keep its date', async () => {
    later(1)
    await real.sleep(20)
    expect(fired).toEqual([])
    timers.useRealTimers()
    await sleep(5)
    expect([fired, Date.now()]).toEqual([[], T])
  })

  test('advance it', async () => {
    later(100)
    void sleep(200).then(() => later(100))
    timers.advanceTimersByTime(150)
    await timers.advanceTimersByTimeAsync(150)
    expect([fired, time.now().getTime() - T]).toEqual([[100, 300], 300])
  })

  test('run the next timers, the pending ones, and all', async () => {
    later(10)
    later(10)
    later(20, () => later(100, () => later(100, () => later(100, () => later(100)))))
    timers.advanceTimersToNextTimer()
    expect(fired).toEqual([10, 10])
    timers.runOnlyPendingTimers()
    expect(fired.at(-1)).toBe(20)
    await timers.advanceTimersToNextTimerAsync()
    expect(fired.at(-1)).toBe(120)
    await timers.runOnlyPendingTimersAsync()
    expect(fired.at(-1)).toBe(220)
    timers.runAllTimers()
    later(1)
    await timers.runAllTimersAsync()
    expect(fired.slice(-3)).toEqual([320, 420, 421])
  })

  test('count and clear its timers', () => {
    later(10)
    expect(timers.getTimerCount()).toBe(1)
    timers.clearAllTimers()
    expect(time.pending()).toEqual([])
  })

  test('set its date', () => {
    timers.setSystemTime(new Date('2021-03-04'))
    expect(time.today()).toBe('2021-03-04')
    timers.useFakeTimers({ now: 0 })
    expect([Date.now(), timers.getRealSystemTime() > Date.UTC(2025, 0)]).toEqual([0, true])
  })
})

describe("the runner's calls in beforeAll", () => {
  useFrozenTime('2020-01-01')
  beforeAll(() => void timers.useFakeTimers().setSystemTime(new Date('2021-03-04')))
  afterAll(() => void timers.useRealTimers())

  test('hold for the tests that follow', async () => {
    let fired = false
    setTimeout(() => (fired = true), 1)
    await real.sleep(20)
    expect([day(), fired]).toEqual(['2021-03-04', false])
  })
})
