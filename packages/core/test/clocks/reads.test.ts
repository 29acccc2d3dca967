import { createRequire } from 'node:module'
import { systemClock } from '@stilltime/clock'
import { createClock, freeze, real } from '@stilltime/core'
import { describe, expect, test, vi } from 'vitest'
import { frozen, jsonFrom, sinceT, T, T_MS, thrownBy, withCode } from '../support/clocks.ts'

const require = createRequire(import.meta.url)
const lodash = require('lodash')
const HERE = 'test/clocks/reads.test.ts'

describe('trace', () => {
  test('records each read with its API and the user’s line', () => {
    const time = frozen({ trace: true })
    Date.now()
    new Date()
    lodash.now()
    systemClock.now()
    time.today()
    new Date(0).getHours()
    const at = new Date(T_MS)
    expect(time.reads()).toEqual([
      { api: 'Date.now', at, site: `${HERE}:14` },
      { api: 'new Date', at, site: `${HERE}:15` },
      { api: 'Date.now', at, site: `${HERE}:16` },
      { api: 'Clock.now', at, site: `${HERE}:17` },
      { api: 'Clock.today', at, site: `${HERE}:18` },
    ])
  })

  test('keeps the newest 10,000 and counts the rest', () => {
    const clock = createClock(0, { trace: true, step: 1 })
    for (let count = 0; count < 10_007; count++) clock.now()
    const reads = clock.reads()
    expect([reads.length, reads.dropped, +reads[0].at, +reads.at(-1).at]).toEqual([10_000, 7, 7, 10_006])
  })

  test('`reads` without it is an error, not an empty list', () => {
    expect(thrownBy(frozen().reads)).toMatchObject(withCode('TRACE_OFF'))
  })

  test('keeps the site of every timer, where otherwise only the first are kept', () => {
    const sitesOf = (time) => {
      for (let count = 0; count < 150; count++) time.setTimeout(() => {}, 10)
      return time.pending().filter(({ site }) => site?.startsWith(HERE)).length
    }
    expect([sitesOf(createClock(T)), sitesOf(createClock(T, { trace: true }))]).toEqual([100, 150])
  })

  test('maps lines through Node’s source maps', () => {
    const map = btoa(JSON.stringify({ version: 3, sources: ['original.ts'], names: [], mappings: 'AAyCA' }))
    const site = jsonFrom(
      `import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
      import { tmpdir } from 'node:os'
      const folder = mkdtempSync(tmpdir() + '/with space ')
      writeFileSync(folder + '/built.mjs', 'Date.now()\\n//# source' + 'MappingURL=data:application/json;base64,${map}')
      process.chdir(folder)
      const time = st.freeze(0, { trace: true })
      await import(folder + '/built.mjs')
      console.log(JSON.stringify(time.reads()[0].site))
      rmSync(folder, { recursive: true })`,
      ['--enable-source-maps'],
    )
    expect(site).toBe('original.ts:42')
  })
})

describe('step and scripts', () => {
  test('each read, by any API, moves the wall clock alone', () => {
    const time = frozen({ step: '1s' })
    const start = performance.now()
    expect([Date.now(), +new Date(), +time.now(), +systemClock.now()]).toEqual([0, 1, 2, 3].map((n) => T_MS + n * 1000))
    expect(performance.now()).toBe(start)
  })

  test('a step of a month follows the calendar', () => {
    const { today } = createClock('2020-01-15', { step: '1 month' })
    expect([today(), today(), today()]).toEqual(['2020-01-15', '2020-02-15', '2020-03-15'])
  })

  test('an array scripts the reads, and its last entry stays', () => {
    using time = freeze([T, '+5s', () => T_MS - 1])
    expect([sinceT(), sinceT(), sinceT(), sinceT()]).toEqual([0, 5000, -1, -1])
    time.set([T_MS + 7, T_MS + 8])
    expect(sinceT()).toBe(7)
    time.set(T)
    expect([sinceT(), sinceT()]).toEqual([0, 0])
  })

  test('the console, the runner and our own code use up no read', async () => {
    const time = frozen({ step: '1s' })
    console.log('')
    await vi.waitFor(() => expect(time.zone).toBe('UTC'))
    setTimeout(() => {}, 5)
    time.pending()
    await time.advance(0)
    freeze().restore()
    expect(sinceT()).toBe(0)
  })
})

describe('strict', () => {
  test('fails a read of the global clock at its line', () => {
    frozen({ strict: true })
    for (const read of [() => Date.now(), () => new Date(), () => Date(), () => new Intl.DateTimeFormat().format()]) {
      expect(thrownBy(read)).toMatchObject({ code: 'STRICT_READ', message: expect.stringContaining(`${HERE}:`) })
    }
  })

  test('passes reads through a Clock, reads by dependencies and dates that are given', () => {
    const time = frozen({ strict: true })
    expect([+time.now(), +systemClock.now(), lodash.now(), +new Date(T)]).toEqual([T_MS, T_MS, T_MS, T_MS])
    expect(systemClock.today()).toBe('2020-01-01')
  })
})

describe('ignore', () => {
  test('gives a real logger real time', () => {
    const lines = []
    const logger = require('pino')({}, { write: (line) => lines.push(JSON.parse(line)) })
    const before = real.now()
    frozen({ ignore: ['pino'] })
    logger.info({ orderedAt: Date.now() })
    expect(lines[0].time).toBeGreaterThanOrEqual(before)
    expect(lines[0].orderedAt).toBe(T_MS)
  })

  test.each([
    'performance.now()',
    "performance.mark('ignored').startTime",
    "performance.measure('ignored').duration",
    'process.uptime() * 1000',
    'process.hrtime()[0] * 1000',
    'Number(process.hrtime.bigint()) / 1e6',
  ])('gives an ignored package the real %s', async (source) => {
    const readIn = (filename) => require('node:vm').runInThisContext(source, { filename })
    const time = frozen({ ignore: 'morgan' })
    const aheadMs = () => readIn('/app/src/a.js') - readIn('/app/node_modules/morgan/index.js')
    const beforeMs = aheadMs()
    await time.advance('1h')
    expect(Math.round((aheadMs() - beforeMs) / 3_600_000)).toBe(1)
  })

  test('gives an ignored package real timers', () => {
    const time = frozen({ ignore: 'lodash', timers: 'manual' })
    clearTimeout(require('lodash/delay')(() => {}, 10))
    require('lodash/defer')(() => {})
    expect(time.pending()).toEqual([])
  })

  test.each([
    ['pino', '/app/node_modules/pino/lib/time.js', true],
    ['pino', '/app/node_modules/pino-http/index.js', false],
    ['pino', '/app/node_modules/pino/node_modules/other/index.js', false],
    ['pino', '/pino/src/index.js', false],
    ['@acme/log', '/app/node_modules/.pnpm/@acme+log@1.0.0/node_modules/@acme/log/index.js', true],
    ['@acme/log', 'C:\\app\\node_modules\\@acme\\log\\index.js', true],
    ['@acme/*', 'file:///my%20app/node_modules/@acme/log/index.mjs', true],
    ['@acme', '/app/node_modules/@acme/log/index.js', true],
    ['src/log', '/app/src/log/write.ts', true],
    ['./src/log', '/app/src/log.ts', true],
    ['src/log', '/app/src/login.ts', false],
    ['**/*.audit.ts', '/app/src/deep/user.audit.ts', true],
    ['logger.ts', '/app/src/logger.ts', true],
    [/vendor/g, '/app/vendor/a.js', true],
  ])('%s against %s: %s', (pattern, filename, isIgnored) => {
    const read = require('node:vm').runInThisContext('() => Date.now()', { filename })
    frozen({ ignore: [pattern] })
    expect([read() !== T_MS, read() !== T_MS]).toEqual([isIgnored, isIgnored])
  })
})
