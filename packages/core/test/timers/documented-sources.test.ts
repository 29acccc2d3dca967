import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmdirSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import net from 'node:net'
import { tmpdir, uptime } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { JSDOM } from 'jsdom'
import { Temporal as Polyfill } from 'temporal-polyfill'
import { expect, onTestFinished, test, vi } from 'vitest'
import { frozen, serve, T_MS } from '../support/clocks.ts'

const require = createRequire(import.meta.url)
const HOUR_MS = 3_600_000
const manual = (options) => frozen({ timers: 'manual', ...options })

// Each probe says whether its source obeys a clock.

const wall = (readMs) => async () => {
  manual()
  return Math.abs((await readMs()) - T_MS) < 1000
}

const monotonic = (readMs) => () => {
  const time = manual()
  const startMs = readMs()
  time.advanceSync(HOUR_MS)
  return Math.round(readMs() - startMs) === HOUR_MS
}

const waiting =
  (start, global = () => globalThis) =>
  async () => {
    const target = global()
    const time = manual({ global: target })
    const fired = vi.fn()
    start(fired, target)
    const wasPending = time.pending().length === 1
    await time.advance(HOUR_MS)
    return wasPending && fired.mock.calls.length === 1
  }

/** jsdom lacks two of a browser's sources. Stand-ins that never call back show that the shims replace them. */
const openWindow = () => {
  const { window } = new JSDOM('', { pretendToBeVisual: true, runScripts: 'outside-only' })
  return Object.assign(window, { requestIdleCallback() {}, scheduler: { postTask() {} } })
}

const PROBES = {
  Date: wall(() => new Date().getTime()),
  'Intl.DateTimeFormat': wall(() => Date.parse(new Intl.DateTimeFormat('sv').format())),
  'Temporal.Now': () => {
    if (!globalThis.Temporal) vi.stubGlobal('Temporal', Polyfill)
    onTestFinished(() => void vi.unstubAllGlobals())
    return wall(() => Temporal.Now.instant().epochMilliseconds)()
  },
  'performance.now': monotonic(() => performance.now()),
  'performance.timeOrigin': wall(() => performance.timeOrigin + performance.now()),
  'performance.mark': monotonic(() => performance.mark('mark').startTime),
  'performance.measure': monotonic(() => performance.measure('measure').duration),
  'process.hrtime': monotonic(() => Number(process.hrtime.bigint()) / 1e6),
  'process.uptime': monotonic(() => process.uptime() * 1000),
  setTimeout: waiting((fired) => setTimeout(fired, HOUR_MS)),
  setInterval: waiting((fired) => setInterval(fired, HOUR_MS)),
  'node:timers': waiting((fired) => require('node:timers').setTimeout(fired, HOUR_MS)),
  'node:timers/promises': waiting((fired) => require('node:timers/promises').setTimeout(HOUR_MS).then(fired)),
  'util.promisify(setTimeout)': waiting((fired) => promisify(setTimeout)(HOUR_MS).then(fired)),
  'AbortSignal.timeout': waiting((fired) => AbortSignal.timeout(HOUR_MS).addEventListener('abort', fired)),
  requestAnimationFrame: waiting((fired, window) => window.requestAnimationFrame(fired), openWindow),
  requestIdleCallback: waiting((fired, window) => window.requestIdleCallback(fired), openWindow),
  'scheduler.postTask': waiting((fired, window) => window.scheduler.postTask(fired, { delay: HOUR_MS }), openWindow),
  'HTTP responses': async () => {
    const url = await serve((_, response) => response.end())
    return wall(async () => Date.parse((await fetch(url)).headers.get('date')))()
  },

  setImmediate: waiting((fired) => setImmediate(fired)),
  'File times': wall(() => {
    const folder = mkdtempSync(join(tmpdir(), 'stilltime-'))
    onTestFinished(() => rmdirSync(folder))
    return statSync(folder).mtimeMs
  }),
  'Another process': wall(() => Number(execFileSync(process.execPath, ['-p', 'String(Date.now())']))),
  'Native code': monotonic(() => uptime() * 1000),
  "Node's own timers": async () => {
    const socket = net.connect(Number(new URL(await serve(() => {})).port), '127.0.0.1')
    await once(socket, 'connect')
    onTestFinished(() => void socket.destroy())
    return waiting((fired) => socket.setTimeout(HOUR_MS, fired))()
  },
  "Node's own stamps": () =>
    monotonic(() => new Event('a').timeStamp)() || monotonic(() => new PerformanceMark('a').startTime)(),
  'Atomics.wait': () => {
    manual()
    return Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1) !== 'timed-out'
  },
}

const page = readFileSync(new URL('../../../../docs/reference/sources.md', import.meta.url), 'utf8')
const rowsOf = (section) => [...section.matchAll(/^\| `?(.+?)`? \|/gm)].map((match) => match[1]).slice(2)
const [controlled, uncontrolled] = page.split(/## Not controlled|## In a browser/).map(rowsOf)

test('the page lists every source that has a probe', () => {
  expect([...controlled, ...uncontrolled]).toEqual(Object.keys(PROBES))
})

test.each(controlled)('%s is controlled', async (source) => {
  expect(await PROBES[source]()).toBe(true)
})

test.each(uncontrolled)('%s is not controlled', async (source) => {
  expect(await PROBES[source]()).toBe(false)
})
