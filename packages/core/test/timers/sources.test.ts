import { createRequire } from 'node:module'
import { promisify } from 'node:util'
import { freeze, install, real } from '@stilltime/core'
import { JSDOM } from 'jsdom'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { frozen, jsonFrom, sinceT, T, T_MS, thrownBy } from '../support/clocks.ts'

const require = createRequire(import.meta.url)
const timers = require('node:timers')
const promises = require('node:timers/promises')
const manual = (options) => frozen({ timers: 'manual', ...options })

describe('monotonic time', () => {
  const readAll = () => {
    const [seconds, nanoseconds] = process.hrtime()
    const hrtimes = [seconds * 1e3 + nanoseconds / 1e6, Number(process.hrtime.bigint()) / 1e6]
    return [performance.now(), process.uptime() * 1000, ...hrtimes]
  }

  test('every source moves with an advance, and not with the date', async () => {
    const time = manual()
    const [before, start] = [readAll(), process.hrtime()]
    time.set('1999-01-01')
    await time.advance(1999.5)
    for (const [index, ms] of readAll().entries()) expect(ms - before[index]).toBeCloseTo(1999.5, 3)
    expect(process.hrtime(start)).toEqual([1, 999_500_000])
    expect(time.monotonic()).toBe(performance.now())
  })

  test('no source steps back when a clock starts, nested or not', () => {
    onTestFinished(install())
    for (let round = 0; round < 200; round++) {
      const before = readAll()
      using outer = freeze('1990-01-01')
      expect(readAll().filter((ms, index) => ms < before[index])).toEqual([])
      outer.advanceSync(5000.5)
      const moved = readAll()
      using _inner = freeze('1980-01-01')
      expect(readAll().filter((ms, index) => ms < moved[index])).toEqual([])
    }
  })

  test('timeOrigin plus now is the wall time', async () => {
    await manual().advance(250)
    expect(performance.timeOrigin + performance.now()).toBe(T_MS + 250)
  })

  test('marks and measures take the clock’s time unless given another', async () => {
    const time = manual()
    const mark = performance.mark('start', { detail: 7 })
    await time.advance(300)
    expect([mark.startTime + 300, mark.detail]).toEqual([performance.now(), 7])
    expect(performance.measure('a', 'start').duration).toBe(300)
    expect(performance.measure('b', { start: 'start' }).duration).toBe(300)
    expect(performance.measure('c', { start: 'start', duration: 5 }).duration).toBe(5)
    expect(performance.measure('d').duration).toBe(performance.now())
    expect(performance.mark('given', { startTime: 0 }).startTime).toBe(0)
    expect(() => performance.mark()).toThrow(TypeError)
  })
})

describe('node:timers and its promises', () => {
  test('the module’s functions are the globals', () => {
    manual()
    expect([timers.setTimeout, timers.clearInterval]).toEqual([setTimeout, clearInterval])
  })

  test('named imports follow, whether imported before or under the clock, and work after it', () => {
    const seen = jsonFrom(`import { setTimeout as early, scheduler } from 'node:timers/promises'
      import { setInterval } from 'node:timers'
      const time = st.freeze(0, { timers: 'manual' })
      const { late } = await import('data:text/javascript,import { setTimeout } from "node:timers/promises"; export const late = setTimeout')
      const seen = []
      for (const sleep of [early, late, (ms) => scheduler.wait(ms)]) sleep(500).then(() => seen.push(Date.now()))
      setInterval(() => seen.push('tick'), 400)
      await time.advance(500)
      time.restore()
      console.log(JSON.stringify([...seen, await late(10, 'wakes')]))`)
    expect(seen).toEqual(['tick', 500, 500, 500, 'wakes'])
  })

  test('util.promisify(setTimeout) follows', async () => {
    const time = manual()
    expect([await time.until(promisify(setTimeout)(5000, 'value')), sinceT()]).toEqual(['value', 5000])
  })

  test('an abort rejects with Node’s AbortError and clears the timer', async () => {
    const time = manual()
    const controller = new AbortController()
    const { signal } = controller
    const waits = [promises.setTimeout(5, 0, { signal }), promises.scheduler.wait(5, { signal })]
    waits.push(promises.setInterval(5, 0, { signal }).next())
    expect(time.pending()).toHaveLength(3)
    controller.abort('why')
    waits.push(promises.setTimeout(5, 0, { signal }))
    for (const { reason } of await Promise.allSettled(waits)) {
      expect(reason).toMatchObject({ name: 'AbortError', code: 'ABORT_ERR', cause: 'why' })
    }
    expect(time.pending()).toEqual([])
  })

  test.each([[null], [{ signal: 1 }], [{ ref: 1 }]])(
    'options of %j are refused as Node refuses them',
    async (options) => {
      manual()
      await expect(promises.setTimeout(1, 0, options)).rejects.toMatchObject({ code: 'ERR_INVALID_ARG_TYPE' })
      await expect(promises.setInterval(1, 0, options).next()).rejects.toMatchObject({ code: 'ERR_INVALID_ARG_TYPE' })
    },
  )

  test('setInterval yields at each tick, owes those missed, and stops with its loop', async () => {
    const time = manual()
    const seen = []
    const loop = async () => {
      for await (const value of promises.setInterval(100, 'v')) {
        if (seen.push(`${value}${sinceT()}`) === 4) break
        if (seen.length === 1) await promises.setTimeout(250)
      }
    }
    await time.until(loop)
    expect([seen, time.pending()]).toEqual([['v100', 'v350', 'v350', 'v400'], []])
  })

  test('Node’s own modules keep real timers, even those first loaded under a clock, after many of the user’s', () => {
    const seen = jsonFrom(`const time = st.freeze(0, { timers: 'manual' })
      for (let count = 0; count < 500; count++) clearTimeout(setTimeout(() => {}, 1))
      const { spawn } = await import('node:child_process')
      const child = spawn(process.execPath, ['-e', 'setInterval(() => {}, 1000)'], { timeout: 20 })
      const pending = time.pending()
      child.on('exit', (_, signal) => console.log(JSON.stringify([pending, signal])))`)
    expect(seen).toEqual([[], 'SIGTERM'])
  })
})

test('AbortSignal.timeout aborts on time with a TimeoutError', async () => {
  const time = manual()
  const signal = AbortSignal.timeout(500)
  await time.advance(499)
  expect([signal.aborted, time.pending()[0].kind]).toEqual([false, 'AbortSignal.timeout'])
  await time.advance(1)
  expect(signal.reason).toBeInstanceOf(DOMException)
  expect(signal.reason.name).toBe('TimeoutError')
  expect(thrownBy(() => AbortSignal.timeout(-1))).toMatchObject({ code: 'ERR_OUT_OF_RANGE' })
})

describe('a window’s sources', () => {
  test('animation frames fall every 16 ms, and can be cancelled', async () => {
    const { window } = new JSDOM('', { pretendToBeVisual: true, runScripts: 'outside-only' })
    const time = manual({ global: window })
    const start = window.performance.now()
    const seen = []
    const paint = (stamp) => seen.push(stamp - start) && window.requestAnimationFrame(paint)
    await time.advance(10)
    window.clearTimeout(window.requestAnimationFrame(paint))
    window.cancelAnimationFrame(window.requestAnimationFrame(paint))
    await time.advance(40)
    expect(seen).toEqual([16, 32, 48])
  })

  test('what the host lacks is not made up', () => {
    manual()
    expect(['requestAnimationFrame', 'requestIdleCallback', 'scheduler'].filter((name) => name in globalThis)).toEqual(
      [],
    )
  })
})

describe('libraries that saved a source at import', () => {
  test('lodash and RxJS debounce to the millisecond', async () => {
    onTestFinished(install())
    const { debounce } = require('lodash')
    const { Subject, debounceTime } = require('rxjs')
    const time = frozen()
    const called = vi.fn()
    debounce(called, 500)('lodash')
    const subject = new Subject()
    subject.pipe(debounceTime(500)).subscribe(called)
    subject.next('rxjs')
    await time.advance(499)
    expect(called).not.toHaveBeenCalled()
    await time.advance(1)
    expect(called.mock.calls).toEqual([['lodash'], ['rxjs']])
  })

  test('a real timer set before the freeze stays real', async () => {
    const woken = promises.setTimeout(5)
    using _time = freeze(T, { timers: 'manual' })
    await woken
    expect(Date.now()).toBeLessThan(real.now())
  })
})

describe('as on the real clock', () => {
  test.each(
    Object.entries({
      'a sleep whose delay is text': () => promises.setTimeout('5', 'woke'),
      'a sleep whose abort event is stopped by an earlier listener': () => {
        const controller = new AbortController()
        controller.signal.addEventListener('abort', (event) => event.stopImmediatePropagation())
        const sleeping = promises.setTimeout(5, 'woke', { signal: controller.signal })
        controller.abort()
        return sleeping
      },
      'a handle during its own callback': () =>
        new Promise((resolve) => {
          const handle = setTimeout(() => resolve([handle._destroyed, handle.close()._destroyed]), 1)
        }),
    }),
  )('%s', async (_, act) => {
    const outcome = () => act().catch((error) => error.code)
    const expected = await outcome()
    frozen()
    expect(await outcome()).toEqual(expected)
  })
})
