// needs: browser
import { createClock, real, useFrozenTime, withTime } from '@stilltime/adapter'
import { describe, expect, test } from './runner.js'
import { errorOf, expectRealTime, gate, iso, sleep } from './support.js'

const T = Date.UTC(2020, 0, 1)

describe('with manual timers', () => {
  const time = useFrozenTime('2020-01-01', { timers: 'manual' })

  test('timers are numbers, either function clears them, and the window is their this', async () => {
    const calls = []
    function record(...args) {
      calls.push([this === window, ...args])
    }
    const ids = [setTimeout(record, 10, 'kept'), setTimeout(record, 10, 'cleared'), setInterval(record, 10, 'cleared')]
    clearInterval(ids[1])
    clearTimeout(ids[2])
    await time.advance(100)
    expect([ids.map(Number.isInteger), calls]).toEqual([[true, true, true], [[true, 'kept']]])
  })

  test('an advance lets promises settle between timers', async () => {
    const woke = []
    void (async () => {
      for (let count = 0; count < 3; count++) {
        await sleep(10)
        for (let hop = 0; hop < 50; hop++) await null
        woke.push(Date.now() - T)
      }
    })()
    await time.advance(30)
    expect(woke).toEqual([10, 20, 30])
  })

  test('a zero interval does not hold an advance up', async () => {
    let count = 0
    setInterval(() => count++, 0)
    await time.advance(10)
    expect(count).toBe(10)
  })

  test('frames fall every 16 ms, and are told the time', async () => {
    const startMs = performance.now()
    const frames = []
    const paint = (ms) => frames.push(ms - startMs) < 3 && requestAnimationFrame(paint)
    requestAnimationFrame(paint)
    cancelAnimationFrame(requestAnimationFrame(() => frames.push('cancelled')))
    await real.sleep(50)
    expect(frames).toEqual([])
    await time.advance('1s')
    expect(frames).toEqual([16, 32, 48])
  })

  test('an idle callback waits for the test', async () => {
    const budgets = []
    requestIdleCallback((deadline) => budgets.push(deadline.timeRemaining() <= 50))
    cancelIdleCallback(requestIdleCallback(() => budgets.push('cancelled')))
    await real.sleep(50)
    expect(budgets).toEqual([])
    await time.advance(0)
    expect(budgets).toEqual([true])
  })

  test('scheduler.postTask waits out its delay, and runs by itself with none', async () => {
    const delayed = scheduler.postTask(() => Date.now() - T, { delay: 60_000 })
    expect(await scheduler.postTask(() => Date.now() - T)).toBe(0)
    await time.advance('1h')
    expect(await delayed).toBe(60_000)
  })

  test('an aborted task rejects with the reason, and leaves no timer', async () => {
    const controller = new TaskController()
    const task = scheduler.postTask(() => {}, { delay: 60_000, signal: controller.signal })
    controller.abort('no longer needed')
    expect([await errorOf(() => task), time.pending()]).toEqual(['no longer needed', []])
  })

  test("AbortSignal.timeout aborts on time, with the browser's own error", async () => {
    const signal = AbortSignal.timeout(500)
    const native = real.run(() => AbortSignal.timeout(0))
    await new Promise((resolve) => native.addEventListener('abort', resolve))
    await time.advance(499)
    expect(signal.aborted).toBe(false)
    await time.advance(1)
    expect([signal.reason.name, signal.reason.message]).toEqual([native.reason.name, native.reason.message])
    expect(signal.reason).toBeInstanceOf(DOMException)
  })

  test('marks and measures are on the clock', async () => {
    performance.mark('start')
    await time.advance('90s')
    expect(performance.measure('since', 'start').duration).toBe(90_000)
    expect(performance.timeOrigin + performance.now()).toBe(T + 90_000)
  })

  test('a waiting timer names the file that set it', () => {
    setTimeout(() => {}, 5)
    expect(time.pending()).toEqual([
      { kind: 'setTimeout', dueIn: 5, site: expect.stringContaining('browser-sources.test.js:') },
    ])
  })

  test('fetch answers with no advance', async () => {
    expect((await fetch(import.meta.url)).status).toBe(200)
  })

  test('a Date survives structuredClone', () => {
    expect(structuredClone(new Date())).toStrictEqual(new Date(T))
  })
})

test('live timers fire by themselves and leave the date frozen', async () => {
  useFrozenTime('2020-01-01')
  await sleep(10)
  await new Promise(requestAnimationFrame)
  expect(Date.now()).toBe(T)
})

test('a real timer can be cleared under a clock', async () => {
  let fired = false
  const id = setTimeout(() => (fired = true), 5)
  useFrozenTime('2020-01-01')
  clearTimeout(id)
  await real.sleep(30)
  expect(fired).toBe(false)
})

describe('with auto timers', () => {
  useFrozenTime('2020-01-01', { timers: 'auto', ioWait: '10s' })

  test('time jumps', async () => {
    await sleep(86_400_000)
    expect(iso()).toBe('2020-01-02T00:00:00.000Z')
  })

  test('but not past a fetch in flight, or its body', async () => {
    const reply = fetch(import.meta.url).then((response) => response.text())
    expect(await Promise.race([reply, sleep(5000).then(() => 'timed out')])).toContain('or its body')
  })

  test('or an XMLHttpRequest', async () => {
    const request = new XMLHttpRequest()
    request.open('GET', import.meta.url)
    const reply = new Promise((resolve) => request.addEventListener('load', () => resolve(request.status)))
    request.send()
    expect(await Promise.race([reply, sleep(5000).then(() => 'timed out')])).toBe(200)
  })
})

describe('what a browser cannot do', () => {
  test('overlapping withTime calls are refused, and the first keeps its time', async () => {
    const tried = gate()
    const first = withTime('2020-01-01', () => tried.opened.then(iso))
    const error = await errorOf(() => withTime('2021-01-01', async () => {})).finally(tried.open)
    expect([error.code, await first]).toEqual(['CONCURRENT_CLOCKS', '2020-01-01T00:00:00.000Z'])
    await expectRealTime()
  })

  test('one may nest in another before the first await', () => {
    expect(withTime('2020-01-01', () => withTime('+1 day', iso))).toBe('2020-01-02T00:00:00.000Z')
  })

  test('injected clocks overlap freely', async () => {
    const clocks = [createClock('2020-01-01'), createClock('2021-01-01')]
    await Promise.all(clocks.map((clock) => clock.advance('1 day')))
    expect(clocks.map((clock) => clock.today())).toEqual(['2020-01-02', '2021-01-02'])
  })

  test('children is refused', async () => {
    expect((await errorOf(() => useFrozenTime('2020-01-01', { children: true }))).code).toBe('UNSUPPORTED')
  })

  test('real.run is refused for a function that awaits', async () => {
    useFrozenTime('2020-01-01')
    expect(real.run(Date.now)).toBeGreaterThan(Date.UTC(2025, 0))
    const error = await errorOf(() => real.run(() => real.sleep(1).then(Date.now)))
    expect(error.code).toBe('UNSUPPORTED')
  })
})
