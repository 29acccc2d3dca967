import { real } from '@stilltime/core'
import { describe, expect, test, vi } from 'vitest'
import { frozen, sinceT, sleep, thrownBy, withCode } from '../support/clocks.ts'

describe.each(['live', 'manual'])('in %s mode', (timers) => {
  test('timers fire in order, each at its own time', async () => {
    const time = frozen({ timers })
    const seen = []
    for (const [name, ms] of Object.entries({ c: 30, a: 10, b: 10, late: 36 })) {
      setTimeout(() => seen.push(`${name}@${sinceT()}`), ms)
    }
    await time.advance(35)
    expect([seen, sinceT()]).toEqual([['a@10', 'b@10', 'c@30'], 35])
  })

  test('promises, next-ticks and immediates settle before the first timer and after each', async () => {
    const time = frozen({ timers })
    const detour = async () => {
      for (let round = 0; round < 20; round++) {
        await new Promise(process.nextTick)
        await new Promise(setImmediate)
      }
    }
    const seen = []
    void (async () => {
      for (let round = 0; round < 30; round++) {
        await detour()
        seen.push(sinceT())
        await sleep(1000)
      }
      await detour()
      seen.push('done')
    })()
    await time.advance('30s')
    expect(seen).toEqual([...Array.from({ length: 30 }, (_, round) => round * 1000), 'done'])
  })

  test('a zero delay is due at once, but 1 ms later in an advance or when repeating', async () => {
    const time = frozen({ timers })
    const seen = []
    const again = () => setTimeout(() => seen.push(sinceT()) && again())
    again()
    const tick = vi.fn()
    setInterval(tick, 0)
    await time.advance(3)
    expect([seen, tick.mock.calls.length]).toEqual([[0, 1, 2, 3], 3])
  })

  test('a callback that throws fails the advance there, and leaves the clock usable', async () => {
    const time = frozen({ timers })
    const error = new Error('boom')
    const later = vi.fn()
    const interval = setInterval(() => {
      throw error
    }, 1000)
    setTimeout(later, 2500)
    await expect(time.advance('1m')).rejects.toBe(error)
    expect(thrownBy(() => time.advanceSync('1m'))).toBe(error)
    expect([sinceT(), later.mock.calls]).toEqual([2000, []])
    clearInterval(interval)
    await time.advance(500)
    expect(later).toHaveBeenCalledOnce()
  })
})

test('an endless chain of immediates does not stop an advance', async () => {
  const time = frozen()
  let done = false
  const poll = () => done || setImmediate(poll)
  poll()
  setInterval(() => {
    done = sinceT() >= 200_000
  }, 1000)
  await time.advance('200s')
  expect(done).toBe(true)
})

test('advanceSync settles nothing', () => {
  const time = frozen()
  const seen = []
  sleep(10).then(() => seen.push('promise'))
  setTimeout(() => seen.push('timer'), 10)
  time.advanceSync(10)
  expect(seen).toEqual(['timer'])
})

test('fractions of a millisecond add up', async () => {
  const time = frozen({ timers: 'manual' })
  const fired = vi.fn()
  setTimeout(fired, 1)
  for (let count = 0; count < 10; count++) time.advanceSync(0.1)
  expect([sinceT(), fired.mock.calls.length]).toEqual([1, 1])
})

test('advanceTo goes to a moment; setting the date meanwhile moves no timer', async () => {
  const time = frozen({ timers: 'manual' })
  const fired = vi.fn()
  setTimeout(fired, 3_600_000)
  time.set('2021-01-01')
  await time.advanceTo('2021-01-01 00:59:59.999')
  expect(fired).not.toHaveBeenCalled()
  await time.advanceTo('+1ms')
  expect(fired).toHaveBeenCalledOnce()
})

test('skip fires each timer that fell due once, at the new time', async () => {
  const time = frozen({ timers: 'manual' })
  const seen = []
  setInterval(() => seen.push(`interval@${sinceT()}`), 1000)
  setTimeout(() => seen.push(`timeout@${sinceT()}`), 500)
  await time.skip('1m')
  expect(seen).toEqual(['timeout@60000', 'interval@60000'])
  expect(time.pending()).toMatchObject([{ kind: 'setInterval', dueIn: 1000 }])
})

test('next goes to the next timer, and runAll to the last', async () => {
  const time = frozen({ timers: 'manual' })
  await time.next()
  expect(sinceT()).toBe(0)
  sleep(10)
    .then(() => sleep(20))
    .then(() => sleep(30))
  await time.next()
  expect(sinceT()).toBe(10)
  await time.runAll()
  expect([sinceT(), time.pending()]).toEqual([60, []])
})

describe('overlapping advances', () => {
  test('run in turn, each measured from where the last one ended', async () => {
    const time = frozen()
    await Promise.all([time.advance('1 month'), time.advance('1 month'), time.advanceTo('+1 day')])
    expect(time.today()).toBe('2020-03-02')
  })

  test('a synchronous one is refused', async () => {
    const time = frozen()
    const first = time.advance(10)
    expect(thrownBy(() => time.advanceSync(5))).toMatchObject(withCode('ADVANCE_IN_PROGRESS'))
    await first
    setTimeout(() => time.advanceSync(5), 1)
    expect(thrownBy(() => time.advanceSync(5))).toMatchObject(withCode('ADVANCE_IN_PROGRESS'))
    expect(sinceT()).toBe(11)
  })

  test('one that outlives its clock rejects and fires nothing', async () => {
    const time = frozen()
    const fired = vi.fn()
    setTimeout(fired, 5)
    const moving = time.advance(10)
    time.restore()
    await real.sleep(15)
    await expect(moving).rejects.toMatchObject(withCode('CLOCK_ENDED'))
    expect(fired).not.toHaveBeenCalled()
  })
})

describe('loops', () => {
  test('runAll stops at loopLimit and names the timer that repeats', async () => {
    const time = frozen({ timers: 'manual', loopLimit: 500 })
    let count = 0
    const again = () => setTimeout(again, 7, count++)
    again()
    setInterval(() => {}, 1000)
    await expect(time.runAll()).rejects.toMatchObject({
      code: 'LOOP_LIMIT',
      message: expect.stringMatching(/^500 timers .* setTimeout of 7ms, from test\/timers\/advance\.test\.ts:\d+\./),
    })
    expect(count).toBeLessThanOrEqual(500)
  })

  test('many timers that are already waiting are no loop', async () => {
    const time = frozen({ timers: 'manual', loopLimit: 10 })
    for (let ms = 1; ms <= 50; ms++) setTimeout(() => {}, ms)
    await time.runAll()
    expect(sinceT()).toBe(50)
  })

  test('an advance of over ten million timers names the busiest and points to skip', { timeout: 60_000 }, () => {
    const time = frozen()
    setInterval(() => {}, 60_000)
    setInterval(() => {}, 10)
    expect(thrownBy(() => time.advanceSync('1 year'))).toMatchObject({
      code: 'LOOP_LIMIT',
      message: expect.stringMatching(/setInterval every 10ms, from test\/timers\/advance.*time\.skip/),
    })
  })

  test('an interval that stops itself does not count against a long advance', async () => {
    const time = frozen()
    const interval = setInterval(() => sinceT() >= 100 && clearInterval(interval), 1)
    await time.advance('10 years')
    expect(time.today()).toBe('2030-01-01')
  })
})
