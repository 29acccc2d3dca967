import { AsyncLocalStorage } from 'node:async_hooks'
import { inspect } from 'node:util'
import { install, real } from '@stilltime/core'
import { JSDOM, VirtualConsole } from 'jsdom'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { frozen, jsonFrom, sinceT, thrownBy } from '../support/clocks.ts'

const manual = () => frozen({ timers: 'manual' })
const native = { setTimeout, clearTimeout }

describe('in Node', () => {
  test('a callback gets its arguments, its handle as `this`, and the async context that made it', async () => {
    const time = manual()
    const storage = new AsyncLocalStorage()
    const seen = []
    const handle = storage.run('mine', () =>
      setTimeout(
        function (...args) {
          seen.push(this, args, storage.getStore())
        },
        5,
        'a',
        undefined,
      ),
    )
    await storage.run('other', () => time.advance(5))
    expect(seen).toEqual([handle, ['a', undefined], 'mine'])
    expect(handle.constructor.name).toBe('Timeout')
  })

  test.each([
    [undefined, 0],
    [null, 0],
    [0.9, 0],
    [10.9, 10],
    ['25', 25],
    [true, 1],
    [{ valueOf: () => 7 }, 7],
    [2 ** 31 - 1, 2 ** 31 - 1],
  ])('a delay of %s is due in %s ms', (delay, dueIn) => {
    const time = manual()
    setTimeout(() => {}, delay)
    expect(time.pending()).toMatchObject([{ dueIn }])
  })

  test('a delay out of range is short, with Node’s own warning', () => {
    const seen = jsonFrom(`const time = st.freeze(0, { timers: 'manual' })
      const warnings = []
      process.on('warning', ({ name }) => warnings.push(name))
      for (const delay of [2 ** 31, -5, NaN]) setTimeout(() => {}, delay)
      await new Promise(setImmediate)
      console.log(JSON.stringify([time.pending().map(({ dueIn }) => dueIn), warnings[0]]))`)
    expect(seen).toEqual([[0, 0, 1], 'TimeoutOverflowWarning'])
  })

  test('what Node refuses is refused', () => {
    manual()
    expect(thrownBy(() => setTimeout('code', 1))).toMatchObject({ code: 'ERR_INVALID_ARG_TYPE' })
    expect(() => setInterval(() => {}, 1n)).toThrow(TypeError)
    for (const junk of [undefined, null, {}, 12_345_678, 'x']) expect(clearTimeout(junk)).toBeUndefined()
  })

  test.each([
    ['clearTimeout', (handle) => clearTimeout(handle)],
    ['clearInterval', (handle) => clearInterval(handle)],
    ['its number', (handle) => clearTimeout(+handle)],
    ['its number as text', (handle) => clearTimeout(`${handle}`)],
    ['close', (handle) => handle.close()],
    ['dispose', (handle) => handle[Symbol.dispose]()],
    ['the native clearTimeout', (handle) => native.clearTimeout(handle)],
  ])('a timer is cleared by %s, for good', async (_, clear) => {
    const time = manual()
    const fired = vi.fn()
    const handle = setTimeout(fired, 5)
    clear(handle)
    handle.refresh()
    await time.advance(10)
    expect(fired).not.toHaveBeenCalled()
  })

  test('refresh restarts the wait, even after firing', async () => {
    const time = manual()
    const seen = []
    const handle = setTimeout(() => seen.push(sinceT()), 10)
    await time.advance(6)
    expect(handle.refresh()).toBe(handle)
    await time.advance(14)
    handle.refresh()
    await time.advance(100)
    expect(seen).toEqual([16, 30])
  })

  test('ref and unref chain, and an unref’d timer still fires', async () => {
    const time = manual()
    const fired = vi.fn()
    const handle = setTimeout(fired, 5)
    expect([handle.hasRef(), handle.unref().hasRef(), handle.ref().hasRef()]).toEqual([true, false, true])
    handle.unref()
    await time.advance(5)
    expect(fired).toHaveBeenCalledOnce()
  })

  test('a handle works through a proxy, prints in one line, and a copy of it is harmless', async () => {
    const time = manual()
    const fired = vi.fn()
    const [proxied, copied] = [setTimeout(fired, 5, 'proxied'), setTimeout(fired, 5, 'copied')]
    clearTimeout(new Proxy(proxied, {}).unref())
    clearTimeout(Object.assign(Object.create(Object.getPrototypeOf(copied)), structuredClone(copied)))
    await time.advance(5)
    expect(fired.mock.calls).toEqual([['copied']])
    expect(inspect(copied)).toBe("Timeout { kind: 'setTimeout', delayMs: 5, serial: 2 }")
    expect({ copied }).toMatchInlineSnapshot(`
      {
        "copied": Timeout {
          "delayMs": 5,
          "kind": "setTimeout",
          "serial": 2,
        },
      }
    `)
  })

  test('a real timer can be cleared under a clock', async () => {
    const fired = vi.fn()
    const handles = [setTimeout(fired, 5), +setTimeout(fired, 5)]
    manual()
    for (const handle of handles) clearTimeout(handle)
    await real.sleep(20)
    expect(fired).not.toHaveBeenCalled()
  })

  test('a saved shim, and a spy around one, follow each clock and real time after it', async () => {
    onTestFinished(install())
    const spy = vi.spyOn(globalThis, 'setTimeout')
    onTestFinished(() => spy.mockRestore())
    const time = manual()
    setTimeout(() => {}, 5)
    expect(time.pending()).toMatchObject([{ site: expect.stringContaining('handles.test.ts') }])
    time.restore()
    await new Promise((resolve) => setTimeout(resolve, 1))
    expect(spy).toHaveBeenCalledTimes(2)
  })

  test('a shim saved under one clock works after the natives are back, and under the next', async () => {
    const first = manual()
    const saved = setTimeout
    first.restore()
    expect(setTimeout).toBe(native.setTimeout)
    await new Promise((resolve) => saved(resolve, 1))
    const second = manual()
    saved(() => {}, 5)
    expect(second.pending()).toHaveLength(1)
  })
})

describe('in a window', () => {
  const open = (options) => {
    const { window } = new JSDOM('', { runScripts: 'outside-only', virtualConsole: new VirtualConsole() })
    onTestFinished(() => window.close())
    return { window, time: frozen({ global: window, timers: 'manual', ...options }) }
  }

  test('a handle is a number, `this` is the window, and text is a script', async () => {
    const { window, time } = open()
    window.eval(`
      seen = [typeof setTimeout(function (word) { 'use strict'; seen.push(this === window, word) }, 5, 'hello')]
      setTimeout('seen.push("script")', 6)
      clearInterval(setTimeout(() => seen.push('cleared'), 7))`)
    await time.advance(10)
    expect([...window.seen]).toEqual(['number', true, 'hello', 'script'])
  })

  test('a kept interval ends with its window', async () => {
    const { window, time } = open({ timers: 'live', pending: 'keep' })
    const tick = vi.fn()
    window.setInterval(tick, 1)
    time.restore()
    await vi.waitFor(() => expect(tick).toHaveBeenCalled())
    window.close()
    tick.mockClear()
    await real.sleep(20)
    expect(tick).not.toHaveBeenCalled()
  })

  test('a delay is a 32-bit integer', () => {
    const { window, time } = open()
    for (const delay of [-1, 2 ** 31, 2 ** 32 + 5, '7.9']) window.setTimeout(() => {}, delay)
    expect(time.pending().map(({ dueIn }) => dueIn)).toEqual([0, 0, 5, 7])
  })

  test('an error in a timer that fires by itself reaches the `error` event', async () => {
    const { window } = open({ timers: 'live' })
    window.eval('setTimeout(() => { throw new Error("boom") }, 1)')
    const event = await new Promise((resolve) => window.addEventListener('error', resolve))
    expect(event.message).toBe('boom')
  })
})
