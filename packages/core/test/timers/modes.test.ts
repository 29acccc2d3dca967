import { freeze, real } from '@stilltime/core'
import { describe, expect, test, vi } from 'vitest'
import { frozen, runModule, running, sinceT, sleep, T, thrownBy, withCode } from '../support/clocks.ts'

const stall = (ms) => {
  for (const end = real.now() + ms; real.now() <= end; );
}

describe('live', () => {
  test.each([frozen, running])('an immediate runs before a zero delay that was set in the same turn', async (start) => {
    start()
    const seen = []
    setTimeout(() => seen.push('timeout'), 0)
    setImmediate(() => seen.push('immediate'))
    await sleep(5)
    expect(seen).toEqual(['immediate', 'timeout'])
  })

  test('an interval keeps every tick on a clock that outruns the host’s timers', async () => {
    running({ speed: 1e6 })
    let ticks = 0
    const done = new Promise((resolve) => {
      setInterval(() => ++ticks === 1 && setTimeout(resolve, 60_000), 1000)
    })
    await done
    expect(ticks).toBeGreaterThanOrEqual(60)
  })

  test('a timer fires once its delay has really passed; monotonic time moves and the date stays', async () => {
    frozen()
    const [start, realStart] = [performance.now(), real.now()]
    await sleep(20)
    expect([sinceT(), performance.now() - start]).toEqual([0, 20])
    expect(real.now() - realStart).toBeGreaterThanOrEqual(19)
  })

  test('the order of timers does not depend on how slow the code between them is', { retry: 3 }, async () => {
    frozen()
    const seen = []
    const last = sleep(12).then(() => seen.push(12))
    stall(15)
    setTimeout(async () => {
      stall(15)
      await sleep(5)
      seen.push(10)
    }, 5)
    await last
    expect(seen).toEqual([10, 12])
  })

  test('a timer set late in a wait gets its whole delay, though it is virtually due first', async () => {
    frozen()
    const early = sleep(120)
    await real.sleep(80)
    const realStart = real.now()
    await Promise.all([early, sleep(100)])
    expect(real.now() - realStart).toBeGreaterThanOrEqual(99)
  })

  test('after an advance the real wait restarts from what is left', async () => {
    const time = frozen()
    const woken = sleep(3_600_010)
    await time.advance('1h')
    await woken
    expect(sinceT()).toBe(3_600_000)
  })

  test('nothing fires by itself during a slow advance', async () => {
    const time = frozen()
    const fired = vi.fn()
    setTimeout(() => stall(20), 1)
    setTimeout(() => stall(20), 2)
    setTimeout(fired, 5)
    await time.advance(4)
    expect(fired).not.toHaveBeenCalled()
  })

  test('a loop of zero delays does not hold back other timers', async () => {
    frozen()
    let done = false
    setTimeout(() => {
      done = true
    }, 10)
    let rounds = 0
    for (; !done; rounds++) await sleep(0)
    expect(rounds).toBeGreaterThan(1)
  })

  test('a timer keeps the process alive unless it is unref’d', () => {
    const { stdout, status } = runModule(`st.freeze(0)
      setTimeout(() => console.log('kept'), 20)
      setTimeout(() => console.log('too late'), 60_000).unref()
      clearTimeout(setTimeout(() => {}, 60_000))`)
    expect([stdout, status]).toEqual(['kept\n', 0])
  })

  test.each(['live', 'auto'])('an error in a timer that fires by itself in %s mode is uncaught', (timers) => {
    const { stdout } = runModule(`st.freeze(0, { timers: '${timers}' })
      process.on('uncaughtException', (error) => console.log(error.message))
      setTimeout(() => { throw new Error('boom') }, 1)
      setTimeout(() => console.log('goes on'), 2)`)
    expect(stdout).toBe('boom\ngoes on\n')
  })
})

test('manual: nothing fires by itself, but next-ticks, microtasks and immediates run', async () => {
  frozen({ timers: 'manual' })
  const fired = vi.fn()
  setTimeout(fired, 0)
  await Promise.all([process.nextTick, queueMicrotask, setImmediate].map((soon) => new Promise(soon)))
  await real.sleep(20)
  expect(fired).not.toHaveBeenCalled()
})

test('real: only the wall clock is controlled', async () => {
  const time = frozen({ timers: 'real' })
  const start = performance.now()
  const fired = vi.fn()
  const timer = setTimeout(fired, 60_000)
  await time.advance('1h')
  await Promise.all([sleep(10), time.sleep(10)])
  clearTimeout(timer)
  expect([sinceT(), time.pending(), fired.mock.calls]).toEqual([3_600_000, [], []])
  expect(performance.now() - start).toBeGreaterThan(5)
  expect(performance.now() - start).toBeLessThan(3_600_000)
})

describe('auto', () => {
  test('both clocks jump to each timer, and no further than the test waits', async () => {
    frozen({ timers: 'auto' })
    const start = performance.now()
    setTimeout(() => {}, 86_400_000)
    await sleep(3_600_000)
    await sleep(1000)
    expect([sinceT(), performance.now() - start]).toEqual([3_601_000, 3_601_000])
  })

  test('an advance still moves by exactly its amount', async () => {
    const time = frozen({ timers: 'auto' })
    setTimeout(() => {}, 5000)
    await time.advance(10)
    expect(sinceT()).toBe(10)
  })

  test('an endless interval is an error that names it', () => {
    const { stderr, status } = runModule(`st.freeze(0, { timers: 'auto', loopLimit: 50 }); setInterval(() => {}, 1000)`)
    expect([status, stderr]).toEqual([1, expect.stringContaining('setInterval every 1s')])
  })
})

describe.each(['live', 'manual', 'auto'])('until, in %s mode', (timers) => {
  test('lets time pass until the work settles, and gives its result', async () => {
    const time = frozen({ timers })
    setInterval(() => {}, 1000)
    expect(await time.until(sleep(60_500).then(() => 'done'))).toBe('done')
    expect(await time.until(() => 5)).toBe(5)
    expect(sinceT()).toBe(60_500)
  })

  test('rejects when work that retries with back-off gives up', async () => {
    const time = frozen({ timers })
    const retry = async () => {
      for (let attempt = 0; attempt < 5; attempt++) await sleep(1000 * 2 ** attempt)
      throw new Error('gave up')
    }
    await expect(time.until(retry())).rejects.toThrow('gave up')
    expect(sinceT()).toBe(31_000)
  })

  test('allows an advance inside the work', async () => {
    const time = frozen({ timers })
    await time.until(() => time.advance(10).then(() => sleep(5)))
    expect(sinceT()).toBe(15)
  })

  test('rejects with the error of a timer, or at loopLimit', async () => {
    const time = frozen({ timers, loopLimit: 20 })
    const never = new Promise(() => {})
    setTimeout(() => JSON.parse('{'), 10)
    await expect(time.until(never)).rejects.toThrow(SyntaxError)
    setInterval(() => {}, 10)
    await expect(time.until(never)).rejects.toMatchObject(withCode('LOOP_LIMIT'))
  })
})

describe('timers still waiting at the end', () => {
  test('are handed to the real clock, unref’d, in live mode', async () => {
    const time = freeze(T)
    const [kept, cleared] = [vi.fn(), vi.fn()]
    const handles = [setTimeout(kept, 60_005), setTimeout(cleared, 60_001)]
    await time.advance('1m')
    time.restore()
    clearTimeout(handles[1])
    expect(handles[0].hasRef()).toBe(false)
    await vi.waitFor(() => expect(kept).toHaveBeenCalledOnce())
    expect(cleared).not.toHaveBeenCalled()
  })

  test('a kept interval goes on until it is cleared', async () => {
    const time = freeze(T)
    const tick = vi.fn(() => tick.mock.calls.length === 3 && clearInterval(interval))
    const interval = setInterval(tick, 1)
    time.restore()
    await vi.waitFor(() => expect(tick).toHaveBeenCalledTimes(3))
    await real.sleep(10)
    expect(tick).toHaveBeenCalledTimes(3)
  })

  test('are dropped in manual mode', async () => {
    const time = freeze(T, { timers: 'manual' })
    const fired = vi.fn()
    setTimeout(fired, 1)
    time.restore()
    await real.sleep(15)
    expect(fired).not.toHaveBeenCalled()
  })

  test('are listed by `fail`, which still restores', () => {
    const time = freeze(T, { pending: 'fail' })
    setInterval(() => {}, 90_000)
    expect(thrownBy(time.restore)).toMatchObject({
      code: 'PENDING_TIMERS',
      message: expect.stringContaining('setInterval, due in 1m30s, from test/timers/modes.test.ts:'),
    })
    expect(sinceT()).toBeGreaterThan(0)
    time.restore()
  })
})

describe('an unref’d interval that is always due', () => {
  test.each(["freeze(0, { timers: 'auto' })", 'travel(0, { speed: 1e6 })'])(
    'lets the process exit under %s',
    (start) => {
      const { stderr, status } = runModule(`st.${start}; setInterval(() => {}, 10).unref()`)
      expect([stderr, status]).toEqual(['', 0])
    },
  )

  test('goes on for as long as `until` waits for it', () => {
    const { stdout } = runModule(`let ticks = 0
      await st.freeze(0).until(new Promise((resolve) => setInterval(() => ++ticks === 5000 && resolve(), 10).unref()))
      console.log(Date.now())`)
    expect(stdout).toBe('50000\n')
  })
})
