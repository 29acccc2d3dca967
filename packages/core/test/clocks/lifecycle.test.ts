import { createRequire } from 'node:module'
import vm from 'node:vm'
import { configure, createClock, freeze, install, real, StilltimeError, travel } from '@stilltime/core'
import { JSDOM } from 'jsdom'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { frozen, jsonFrom, running, sinceT, T, T_MS, thrownBy, withCode } from '../support/clocks.ts'

const isRealTime = () => Math.abs(Date.now() - real.now()) < 5000

describe('freeze', () => {
  test.each([{ timers: 'manual' }, { now: T }])('says that the time comes first when given %j', (options) => {
    const message = expect.stringContaining('the time comes first')
    expect(thrownBy(() => freeze(options))).toMatchObject({ code: 'INVALID_TIME', message })
  })

  test('its `sleep` refuses a signal that is not given as one', async () => {
    const time = frozen()
    const controller = new AbortController()
    for (const options of [controller.signal, { signal: controller }]) {
      await expect(time.sleep(5, options)).rejects.toMatchObject(withCode('INVALID_ARGUMENT'))
    }
  })

  test('stops time until it is restored', async () => {
    const time = frozen()
    await real.sleep(5)
    expect([Date.now(), time.now().getTime(), time.today(), time.zone]).toEqual([T_MS, T_MS, '2020-01-01', 'UTC'])
    time.restore()
    time.restore()
    expect(isRealTime()).toBe(true)
  })

  test('with no time, stops at the present, which inside another clock is that clock’s', () => {
    const before = real.now()
    using outer = freeze()
    expect(Date.now()).toBeGreaterThanOrEqual(before)
    outer.set(T)
    using _inner = freeze()
    expect(Date.now()).toBe(T_MS)
  })

  test('nests, and each handle ends only its own clock, in any order', () => {
    const [first, second, third] = [frozen(), freeze('2021-01-01'), freeze('2022-01-01')]
    second.restore()
    expect(new Date().getFullYear()).toBe(2022)
    third.restore()
    expect(Date.now()).toBe(T_MS)
    first.restore()
    expect(isRealTime()).toBe(true)
  })

  test('inherits the zone, unless the text has one in brackets', () => {
    frozen({ zone: 'Asia/Tokyo' })
    using inherited = freeze('2020-06-01')
    expect([inherited.zone, inherited.now().toISOString()]).toEqual(['Asia/Tokyo', '2020-05-31T15:00:00.000Z'])
    using own = freeze('2020-06-01T00:00[Europe/Paris]')
    expect(own.zone).toBe('Europe/Paris')
  })

  test('set and shift change the date, fire nothing and leave monotonic time', () => {
    const { set, shift, monotonic, pending } = frozen({ timers: 'manual' })
    const start = monotonic()
    setTimeout(() => {}, 10)
    set('2021-05-05')
    shift('-1 day')
    set('+1h')
    expect(new Date().toISOString()).toBe('2021-05-04T01:00:00.000Z')
    expect([monotonic(), performance.now(), pending()[0].dueIn]).toEqual([start, start, 10])
  })

  test('setZone keeps the instant, and later text is read in the zone', () => {
    const time = frozen()
    time.setZone('America/New_York')
    expect([Date.now(), time.today()]).toEqual([T_MS, '2019-12-31'])
    time.set('2020-01-01 00:00')
    expect(sinceT()).toBe(5 * 3_600_000)
  })

  test('an ended clock cannot be moved', async () => {
    const time = frozen()
    time.restore()
    for (const move of [() => time.set(T), () => time.shift(1), () => time.advanceSync(1), () => time.setZone('Z')]) {
      expect(thrownBy(move)).toMatchObject(withCode('CLOCK_ENDED'))
    }
    for (const move of [time.advance(1), time.next(), time.runAll(), time.skip(1), time.until(() => 1)]) {
      await expect(move).rejects.toMatchObject(withCode('CLOCK_ENDED'))
    }
  })
})

describe('travel', () => {
  test('runs on from the given time, at its speed', async () => {
    const realStart = real.now()
    running({ speed: 1000 })
    const start = performance.now()
    await real.sleep(20)
    expect(sinceT()).toBeGreaterThanOrEqual(20_000)
    expect(performance.now() - start).toBeGreaterThanOrEqual(20_000)
    expect(sinceT()).toBeLessThanOrEqual((real.now() - realStart + 2) * 1000)
  })

  test('speeds timers up alike', async () => {
    running({ speed: 100_000 })
    await new Promise((resolve) => setTimeout(resolve, 3_600_000))
    expect(sinceT()).toBeGreaterThanOrEqual(3_600_000)
  })

  test('stands still during an advance', async () => {
    const time = running()
    const seen = []
    const busy = () => {
      seen.push(Date.now())
      for (const end = real.now() + 5; real.now() < end; );
      setTimeout(() => seen.push(Date.now()), 1000)
    }
    setTimeout(busy, 60_000)
    await time.advance('2 minutes')
    expect(seen[1] - seen[0]).toBe(1000)
  })
})

describe('bad input', () => {
  test.each([
    [[new Date(Number.NaN)], 'INVALID_TIME', 'Invalid Date'],
    [[[]], 'INVALID_TIME', 'empty array'],
    [[T, { timer: 'auto' }], 'UNKNOWN_OPTION', 'Did you mean `timers`?'],
    [[T, { timeZone: 'UTC' }], 'UNKNOWN_OPTION', 'Did you mean `zone`?'],
    [[T, { constructor: 1 }], 'UNKNOWN_OPTION', 'The options are'],
    [[T, { timers: 'fake' }], 'INVALID_OPTION', "'fake'. Use one of 'live', 'manual', 'auto', 'real'."],
    [[T, { speed: 2 }], 'INVALID_OPTION', 'travel'],
    [[T, { loopLimit: 0 }], 'INVALID_OPTION', 'whole number'],
    [[T, { trace: 'yes' }], 'INVALID_OPTION', 'true or false'],
    [[T, { step: '-1s' }], 'INVALID_OPTION', 'negative'],
    [[T, { ignore: [1] }], 'INVALID_OPTION', 'package names'],
    [[T, { global: {} }], 'INVALID_OPTION', 'not a global object'],
    [[T, 'Europe/Paris'], 'INVALID_OPTION', 'must be an object'],
  ])('freeze(...%j) is refused and changes nothing', (args, code, words) => {
    const nativeDate = Date
    const error = thrownBy(() => freeze(...args))
    expect(error).toBeInstanceOf(StilltimeError)
    expect(error).toMatchObject({ code, message: expect.stringContaining(words) })
    expect(Date).toBe(nativeDate)
  })

  test.each([0, -1, Number.NaN, Number.POSITIVE_INFINITY, '2'])('a speed of %s is refused', (speed) => {
    expect(thrownBy(() => travel(T, { speed }))).toMatchObject(withCode('INVALID_OPTION'))
  })

  test('a refused move leaves the time and the zone', async () => {
    const time = frozen()
    expect(() => time.set(['2021-01-01T00:00[Asia/Tokyo]', 'garbage'])).toThrow(StilltimeError)
    await expect(time.advance(-1)).rejects.toThrow(/time\.shift/)
    await expect(time.advanceTo('2019-01-01T00:00[Asia/Tokyo]')).rejects.toThrow(/time\.set/)
    await expect(time.until(5)).rejects.toMatchObject(withCode('INVALID_ARGUMENT'))
    expect([Date.now(), time.zone]).toEqual([T_MS, 'UTC'])
  })
})

describe('configure', () => {
  const configured = (defaults) => {
    configure(defaults)
    onTestFinished(() => configure(Object.fromEntries(Object.keys(defaults).map((name) => [name, undefined]))))
  }

  test('gives defaults, which add up and which options override', () => {
    configured({ zone: 'Asia/Tokyo' })
    configured({ step: 5 })
    {
      using _time = freeze('2020-01-01')
      expect([sinceT(), sinceT()]).toEqual([-9 * 3_600_000, -9 * 3_600_000 + 5])
    }
    expect(frozen({ zone: 'UTC' }).zone).toBe('UTC')
  })

  test('with `now`, freezes time from the call on', () => {
    configured({ now: T })
    expect(Date.now()).toBe(T_MS)
    configure({ now: undefined })
    expect(isRealTime()).toBe(true)
  })

  test('with `running`, lets time run on from `now`', async () => {
    configured({ now: T, running: true })
    await real.sleep(5)
    expect(sinceT()).toBeGreaterThanOrEqual(5)
    expect(sinceT()).toBeLessThan(3_600_000)
    configure({ running: false })
    await real.sleep(5)
    expect(sinceT()).toBe(0)
  })

  test.each([
    [{ running: true }, 'no time to run from'],
    [{ now: T, running: 'yes' }, 'true or false'],
    [{ now: T, runing: true }, 'Did you mean `running`?'],
  ])('refuses %j', (defaults, words) => {
    expect(thrownBy(() => configure(defaults)).message).toContain(words)
    expect(isRealTime()).toBe(true)
  })

  test('changes nothing when part of it is wrong', () => {
    expect(() => configure({ zone: 'Asia/Tokyo', now: 'garbage' })).toThrow(StilltimeError)
    expect(frozen().zone).toBe('UTC')
  })
})

describe('shims', () => {
  test('the last restore puts every native back, descriptors and all', () => {
    const changed = jsonFrom(`
      import timers from 'node:timers'
      import promises from 'node:timers/promises'
      const holders = [globalThis, Date, Date.prototype, Intl, Intl.DateTimeFormat.prototype, Function.prototype, process,
        process.hrtime, performance, Object.getPrototypeOf(performance), AbortSignal, timers, promises,
        Object.getPrototypeOf(promises.scheduler)]
      const snapshot = () => holders.flatMap((holder) => Reflect.ownKeys(holder).map((key) =>
        [String(key), ...Object.values(Object.getOwnPropertyDescriptor(holder, key))]))
      // Node defines some globals when they are first looked at.
      snapshot()
      st.freeze().restore()
      const before = snapshot()
      const differences = () => snapshot().filter((row, at) => row.some((cell, i) => !Object.is(cell, before[at]?.[i])))
      const uninstall = st.install()
      const time = st.freeze(0)
      uninstall()
      uninstall()
      const during = differences().length
      time.restore()
      st.createClock(0).advanceSync(5)
      console.log(JSON.stringify({ during, after: differences().map(([key]) => key) }))`)
    expect(changed.during).toBeGreaterThan(20)
    expect(changed.after).toEqual([])
  })

  test('a reference saved after `install` follows every later clock, and real time between them', () => {
    onTestFinished(install())
    const { now } = Date
    frozen().restore()
    expect(Math.abs(now() - real.now())).toBeLessThan(5000)
    frozen()
    expect(now()).toBe(T_MS)
  })

  test('the ESM and CommonJS builds share one engine', () => {
    const other = createRequire(import.meta.url)('@stilltime/core')
    expect(other.freeze).not.toBe(freeze)
    const outer = frozen()
    const inner = other.freeze('+1 day')
    expect(sinceT()).toBe(86_400_000)
    outer.restore()
    inner.restore()
    expect(isRealTime()).toBe(true)
    expect(thrownBy(() => other.freeze('garbage'))).toBeInstanceOf(StilltimeError)
  })
})

describe('another realm', () => {
  test('a vm context has its own clock', () => {
    const context = vm.createContext({})
    const time = frozen({ global: context })
    expect(vm.runInContext('[Date.now(), new Date().getFullYear()].join()', context)).toBe(`${T_MS},2020`)
    expect(time.now()).toBeInstanceOf(vm.runInContext('Date', context))
    expect(isRealTime()).toBe(true)
  })

  test.each([undefined, 'outside-only'])('a jsdom window (runScripts: %s) has its own clock', async (runScripts) => {
    const { window } = new JSDOM('', { runScripts })
    const time = frozen({ global: window, timers: 'manual' })
    const start = window.performance.now()
    let firedAt
    window.setTimeout(() => {
      firedAt = window.Date.now()
    }, 500)
    await time.advance(500)
    expect([firedAt, window.performance.now() - start]).toEqual([T_MS + 500, 500])
    expect(time.monotonic()).toBe(window.performance.now())
    expect(isRealTime()).toBe(true)
  })
})

describe('createClock', () => {
  test('gives clocks that stand side by side and leave the globals', async () => {
    const [first, second] = [createClock(T), createClock('2021-06-01', { zone: 'Asia/Tokyo' })]
    let fired = false
    first.setTimeout(() => {
      fired = true
    }, 1)
    await real.sleep(10)
    await second.advance('1 day')
    expect([fired, first.today(), second.today(), isRealTime()]).toEqual([false, '2020-01-01', '2021-06-02', true])
    await first.advance(1)
    expect(fired).toBe(true)
  })
})

test('two realms that share Node’s objects can be restored in the order in which they were frozen', () => {
  const seen = jsonFrom(`import timers from 'node:timers'
    import vm from 'node:vm'
    const look = () => [timers.setTimeout, process.hrtime, process.hrtime.bigint, performance.now]
    const natives = look()
    const global = vm.createContext({ process, performance })
    const [first, second] = [st.freeze(0), st.freeze(0, { global })]
    first.restore()
    const start = vm.runInContext('performance.now()', global)
    await second.advance(5000)
    const passed = vm.runInContext('performance.now()', global) - start
    second.restore()
    console.log(JSON.stringify([passed, look().map((value, index) => value === natives[index])]))`)
  expect(seen).toEqual([5000, [true, true, true, true]])
})

describe('with no `install`, a spy that overlaps a clock', () => {
  test('and is removed during it does not come back', () => {
    const native = setTimeout
    const spy = vi.spyOn(globalThis, 'setTimeout')
    const time = frozen()
    spy.mockRestore()
    time.restore()
    expect(setTimeout).toBe(native)
  })

  test('and is removed after it leaves nothing in the way of the next clock', () => {
    const native = setTimeout
    const first = frozen()
    const spy = vi.spyOn(globalThis, 'setTimeout')
    first.restore()
    spy.mockRestore()
    const second = frozen({ ignore: 'lifecycle.test.ts' })
    setTimeout(() => {}, 1)
    expect(second.pending()).toEqual([])
    second.restore()
    expect(setTimeout).toBe(native)
  })
})
