import { freeze, real, useFrozenTime, withTime } from '@stilltime/adapter'
import { leavePollsOnRestoredClocks } from './polling.js'
import { afterEach, describe, expect, test } from './runner.js'
import { day, sleep } from './support.js'

const DAY_MS = 86_400_000

describe('a timer that an advance has brought near', () => {
  useFrozenTime('2020-01-01')
  const fired = []

  test('is left 1 ms short', async ({ time }) => {
    setTimeout(() => fired.push('timeout'), DAY_MS)
    void sleep(DAY_MS).then(() => Promise.reject(new Error('This would fail the run.')))
    await time.advance(DAY_MS - 1)
  })
  test('is left by a clock that its test restores', async () => {
    const time = freeze('2020-01-01')
    setTimeout(() => fired.push('restored'), DAY_MS)
    await time.advance(DAY_MS - 5000)
    time.restore()
  })
  test('does not fire in a later test', async ({ time }) => {
    await real.sleep(40)
    await time.advance('2 days')
    expect(fired).toEqual([])
  })
})

describe('a clock that is restored before a slow clean-up', () => {
  const fired = []
  let time
  afterEach(async () => {
    time?.restore()
    await real.sleep(15)
  })

  for (const place of ['in afterEach', 'as the test ends']) {
    test(`is left 1 ms short ${place}`, async () => {
      time = freeze('2020-01-01')
      setTimeout(() => fired.push(place), DAY_MS)
      await time.advance(DAY_MS - 1)
      if (place === 'as the test ends') time.restore()
    })
  }
  test('does not fire that timer', () => expect(fired).toEqual([]))
})

// A poll that awaits is in leftover-loops: only an async context can follow it.
leavePollsOnRestoredClocks(function poll(everyMs, goesOn) {
  if (goesOn()) setTimeout(poll, everyMs, everyMs, goesOn)
})

describe('a clean-up that awaits the timers of a restored clock', () => {
  let work
  afterEach(async () => {
    expect(await work).toBe('done')
    const time = freeze('2021-01-01', { timers: 'manual' })
    setTimeout(() => {}, 1000)
    expect(time.pending()).toHaveLength(1)
  })

  test('sees them through, and can then use a clock of its own', () => {
    const time = freeze('2020-01-01')
    work = sleep(30)
      .then(() => sleep(30))
      .then(() => 'done')
    time.restore()
  })
})

describe('a clean-up that awaits a timer which is nearly due', () => {
  let time
  let woken
  afterEach(async () => {
    time.restore()
    expect(await woken).toBe('woken')
  })

  test('does not wait for its whole delay', async () => {
    time = freeze('2020-01-01', { ioWait: 50 })
    woken = sleep(DAY_MS).then(() => 'woken')
    await time.advance(DAY_MS - 30)
  })
})

describe('a timer that `withTime` leaves 1 ms short in a clean-up', () => {
  let hasFired = false
  afterEach(async () => {
    await withTime('2020-01-01', (time) => {
      setTimeout(() => (hasFired = true), DAY_MS)
      return time.advance(DAY_MS - 1)
    })
    await real.sleep(15)
  })

  test('is left', () => expect(hasFired).toBe(false))
  test('has not fired', () => expect(hasFired).toBe(false))
})

describe('restore() in mid-test', () => {
  test('leaves a timer what was left of its delay', async () => {
    const time = freeze('2020-01-01')
    const woken = sleep(DAY_MS).then(() => 'woken')
    await time.advance(DAY_MS - 1)
    time.restore()
    expect(await woken).toBe('woken')
  })
})

describe('a timer that is about to fire', () => {
  const seen = []

  test('is left behind', () => {
    useFrozenTime('2020-01-01')
    void sleep(5)
      .then(() => sleep(5))
      .then(() => seen.push(day()))
  })
  test('has run out on its own clock before the next test', () => {
    useFrozenTime('2021-01-01')
    expect(seen).toEqual(['2020-01-01'])
  })

  for (const options of [{ timers: 'manual' }, { pending: 'drop' }]) {
    test(`is left behind under ${JSON.stringify(options)}`, () => {
      useFrozenTime('2020-01-01', options)
      setTimeout(() => seen.push('dropped'), 0)
    })
  }
  test('has not fired where timers are dropped', async () => {
    await real.sleep(20)
    expect(seen).toEqual(['2020-01-01'])
  })
})

describe('a self-renewing timeout', () => {
  useFrozenTime('2020-01-01')
  let runs = 0
  let stopped = false
  const again = () => {
    runs++
    if (!stopped) setTimeout(again, 100)
  }

  test('is left running', again)
  test('goes on, and stays off the next clock', async ({ time }) => {
    while (runs < 3) await sleep(10)
    const before = runs
    time.advanceSync('1h')
    stopped = true
    expect([runs - before, time.pending()]).toEqual([0, []])
  })
})

describe('monotonic time', () => {
  useFrozenTime('2020-01-01')
  let reachedMs

  test('is advanced', async ({ time }) => {
    await time.advance('1h')
    reachedMs = performance.now()
  })
  test('starts no earlier in the next test', () => expect(performance.now()).toBeGreaterThanOrEqual(reachedMs))
})
