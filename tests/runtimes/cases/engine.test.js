// Runs under `bun test`, `deno test` and, to show that the expected values are Node's, `node --test`.
import assert from 'node:assert/strict'
import { AsyncLocalStorage } from 'node:async_hooks'
import { execFile } from 'node:child_process'
import { once } from 'node:events'
import http from 'node:http'
import { createRequire } from 'node:module'
import { performance as namedPerformance } from 'node:perf_hooks'
import process, { hrtime } from 'node:process'
import { test } from 'node:test'
import timers, * as namedTimers from 'node:timers'
import promises, * as namedPromises from 'node:timers/promises'
import { promisify } from 'node:util'
import { createClock, freeze, real, travel, withTime } from '@stilltime/core'
import library from 'library'

const require = createRequire(import.meta.url)
const START_MS = 1577836800000
const isNode = !process.versions.bun && !process.versions.deno
const hidesCallers = Boolean(process.versions.bun) && process.env.BUN_JSC_useTailCalls !== '0'
const isReal = (epochMs) => Math.abs(epochMs - real.now()) < 60_000

function frozen(name, body, options = { timers: 'manual' }) {
  test(name, async () => {
    const time = freeze('2020-01-01', options)
    try {
      await body(time)
    } finally {
      time.restore()
    }
  })
}

async function withServer(handle, body) {
  const server = http.createServer(handle).listen(0, '127.0.0.1')
  await once(server, 'listening')
  try {
    await body(`http://127.0.0.1:${server.address().port}`, server)
  } finally {
    server.closeAllConnections()
    server.close()
  }
}

frozen('every reader of the date agrees', (time) => {
  time.setZone('America/Lima')
  assert.equal(new Date().toISOString(), '2020-01-01T00:00:00.000Z')
  assert.equal(new Date().getHours(), 19)
  assert.equal(new Intl.DateTimeFormat('en-GB').format(), '31/12/2019')
  assert.equal(Math.round(performance.timeOrigin + performance.now()), START_MS)
  if (!isNode) assert.equal(Temporal.Now.zonedDateTimeISO().toString(), '2019-12-31T19:00:00-05:00[America/Lima]')
})

frozen('every reader of monotonic time agrees', async (time) => {
  const readers = [
    () => performance.now(),
    () => namedPerformance.now(),
    () => Number(process.hrtime.bigint()) / 1e6,
    () => Number(hrtime.bigint()) / 1e6,
    () => hrtime()[0] * 1000,
    () => process.uptime() * 1000,
    ...(globalThis.Bun ? [() => Bun.nanoseconds() / 1e6] : []),
  ]
  const before = readers.map((read) => read())
  await time.advance('1h')
  for (const [index, read] of readers.entries())
    assert.equal(Math.round(read() - before[index]), 3_600_000, String(read))
})

const WAITS = {
  setTimeout: (done, ms) => setTimeout(done, ms),
  setInterval: (done, ms) => setInterval(done, ms),
  'AbortSignal.timeout': (done, ms) => AbortSignal.timeout(ms).addEventListener('abort', done),
  'promisify(setTimeout)': (done, ms) => promisify(setTimeout)(ms).then(done),
  ...(globalThis.Bun && {
    'Bun.sleep': (done, ms) => Bun.sleep(ms).then(done),
    'Bun.sleep to a date': (done, ms) => Bun.sleep(new Date(Date.now() + ms)).then(done),
  }),
}
const IMPORTS = {
  default: [timers, promises],
  named: [namedTimers, namedPromises],
  required: [require('node:timers'), require('node:timers/promises')],
}
for (const [how, [plain, promised]] of Object.entries(IMPORTS)) {
  Object.assign(WAITS, {
    [`${how} timers.setTimeout`]: (done, ms) => plain.setTimeout(done, ms),
    [`${how} timers.setInterval`]: (done, ms) => plain.setInterval(done, ms),
    [`${how} promises.setTimeout`]: (done, ms) => promised.setTimeout(ms).then(done),
    [`${how} promises.setInterval`]: (done, ms) => promised.setInterval(ms).next().then(done),
    [`${how} scheduler.wait`]: (done, ms) => promised.scheduler.wait(ms).then(done),
  })

  frozen(`${how} imports clear, abort and pass values`, async (time) => {
    plain.clearTimeout(setTimeout(() => {}, 5))
    plain.clearInterval(+setInterval(() => {}, 5))
    plain.clearTimeout(real.run(() => plain.setTimeout(() => assert.fail('a real timer was not cleared'), 1)))
    const controller = new AbortController()
    const aborted = promised.setTimeout(5, 'never', { signal: controller.signal })
    controller.abort()
    await assert.rejects(aborted, { name: 'AbortError' })
    assert.deepEqual(time.pending(), [])
    const values = Promise.all([
      promised.setTimeout(5, 'a'),
      new Promise((resolve) => plain.setTimeout(resolve, 5, 'b')),
    ])
    await time.advance(5)
    assert.deepEqual(await values, ['a', 'b'])
    await real.run(() => promised.setTimeout(5))
  })
}

for (const [name, wait] of Object.entries(WAITS)) {
  frozen(`${name} waits on the clock`, async (time) => {
    const firedAt = []
    wait(() => firedAt.push(Date.now() - START_MS), 60_000)
    await time.advance(60_000)
    assert.deepEqual(firedAt, [60_000])
  })
}

frozen('an advance lets promises, next-ticks and immediates settle, also beside another', async (time) => {
  const other = createClock('2020-01-01')
  other.setInterval(() => {}, 1)
  const seen = []
  setTimeout(async () => {
    for (let round = 0; round < 5; round++) {
      await new Promise((resolve) => process.nextTick(resolve))
      await new Promise((resolve) => setImmediate(resolve))
    }
    setTimeout(() => seen.push('set after five immediates'), 1)
  }, 1)
  setTimeout(() => seen.push('last'), 3)
  await Promise.all([time.advance(3), other.advance(20)])
  assert.deepEqual(seen, ['set after five immediates', 'last'])
})

frozen('immediates that never end do not hang an advance', async (time) => {
  let goesOn = true
  const poll = () => goesOn && setImmediate(poll)
  poll()
  setTimeout(() => {
    goesOn = false
  }, 5)
  await time.advance(5)
  assert.equal(goesOn, false)
})

frozen(
  'a live timer fires by itself under a frozen date',
  async () => {
    await namedPromises.setTimeout(5)
    await new Promise((resolve) => setTimeout(resolve, 5))
    assert.equal(Date.now(), START_MS)
  },
  {},
)

frozen('withTime, real.run and timers keep their async context', async (time) => {
  const year = async () => {
    await real.sleep(2)
    await new Promise((resolve) => setTimeout(resolve, 1))
    return new Date().getFullYear()
  }
  const years = ['2001-06-01', '2002-06-01'].map((when) => withTime(when, year, { timers: 'live' }))
  assert.deepEqual(await Promise.all(years), [2001, 2002])
  assert.ok(isReal(await real.run(() => year().then(() => Date.now()))))
  const storage = new AsyncLocalStorage()
  const stored = new Promise((resolve) => storage.run('kept', () => setTimeout(() => resolve(storage.getStore()), 1)))
  await time.advance(1)
  assert.equal(await stored, 'kept')
})

frozen("the host's own time-outs stay real", async (time) => {
  const error = await new Promise((resolve) => execFile('sleep', ['20'], { timeout: 20 }, resolve))
  assert.equal(error.killed, true)
  await withServer(
    (_, response) => response.end(),
    async (url) => {
      const response = await fetch(url)
      await response.text()
      assert.equal(response.headers.get('date'), 'Wed, 01 Jan 2020 00:00:00 GMT')
      assert.deepEqual(time.pending(), [])
    },
  )
})

frozen("a timer that ends a callback of the host's is the clock's", (time) =>
  withServer(
    (_, response) => setTimeout(() => response.end('late'), 60_000),
    async (url, server) => {
      const reply = fetch(url).then((response) => response.text())
      await once(server, 'request')
      assert.equal(time.pending().length, 1)
      await time.advance(60_000)
      assert.equal(await reply, 'late')
    },
  ),
)

frozen(
  'reads and timers have their sites, and reads step',
  (time) => {
    assert.deepEqual([Date.now(), Date.now()], [START_MS, START_MS + 1])
    namedTimers.setTimeout(() => {}, 1)
    const sites = [...time.reads(), ...time.pending()].map(({ site }) => site.replace(/\d+$/, 'N'))
    assert.deepEqual(sites, Array(3).fill('engine.test.js:N'))
  },
  { trace: true, step: 1, timers: 'manual' },
)

test('strict and ignore know the caller, or are refused', () => {
  const strictly = (body) => withTime('2020-01-01', body, { strict: true })
  const ignoring = () => withTime('2020-01-01', () => [isReal(library.now()), Date.now()], { ignore: 'library' })
  if (hidesCallers) {
    for (const start of [() => strictly(() => {}), ignoring]) {
      assert.throws(start, { code: 'UNSUPPORTED', message: /BUN_JSC_useTailCalls=0/ })
    }
    return
  }
  assert.throws(() => strictly(() => Date.now()), { code: 'STRICT_READ' })
  assert.equal(
    strictly(() => library.now()),
    START_MS,
  )
  assert.deepEqual(ignoring(), [true, START_MS])
})

if (process.versions.deno) {
  test("ignore knows a package in Deno's cache by its name", async () => {
    const { default: cached } = await import('./cache/npm/registry.test/@shop/cached/1.2.3/index.cjs')
    const read = (ignore) => withTime('2020-01-01', () => cached.now(), { ignore })
    assert.deepEqual([isReal(read('@shop/cached')), read('library')], [true, START_MS])
  })
}

frozen('until and auto work in Node, and are refused elsewhere', async (time) => {
  const sleep = () => promises.setTimeout(60_000, 'woke')
  const uses = [
    () => time.until(sleep),
    () => createClock().until(() => 'woke'),
    async () => withTime('2020-01-01', sleep, { timers: 'auto' }),
  ]
  for (const use of uses) {
    if (isNode) assert.equal(await use(), 'woke')
    else await assert.rejects(use, { code: 'UNSUPPORTED', message: /Bun|Deno/ })
  }
})

test('a running clock runs, and restoring it puts the natives back', async () => {
  const natives = () => [Date, setTimeout, promises.setTimeout, promises.scheduler.wait, globalThis.Bun?.sleep]
  const before = natives()
  const time = travel('2020-01-01', { speed: 1000 })
  await real.sleep(20)
  const passedMs = Date.now() - START_MS
  time.restore()
  assert.ok(passedMs >= 19_000 && !isReal(START_MS + passedMs))
  assert.deepEqual(natives(), before)
  assert.equal(await namedPromises.setTimeout(1, 'real'), 'real')
})
