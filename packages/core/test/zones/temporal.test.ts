import { describe, expect, test } from 'vitest'
import { runNode } from './processes.ts'

/** Runs in a process of its own, since a polyfill stays on the global. */
function look({ freeze, install }, load, order) {
  if (order === 'after the shims') install()
  const early = order === 'during a clock' && freeze()
  const { Now, Instant } = load()
  if (early) early.restore()
  const readers = ['timeZoneId', 'zonedDateTimeISO', 'plainDateTimeISO', 'plainDateISO', 'plainTimeISO', 'instant']
  // A polyfill that is not on the global makes up digits below the millisecond.
  const toSeconds = (value) => String(value).replace(/\.000\d+/, '')
  const seen = {}
  for (const zone of ['America/New_York', '+05:30']) {
    const time = freeze('2020-01-01T00:00Z', { zone })
    seen[zone] = [
      ...readers.map((name) => toSeconds(Now[name]())),
      toSeconds(Now.plainTimeISO('Asia/Tokyo')),
      Instant.fromEpochMilliseconds(0).toLocaleString('en-GB'),
      new Intl.DateTimeFormat('en-GB', { timeStyle: 'short' }).format(),
      new Date().toLocaleTimeString('en-GB'),
    ]
    time.restore()
  }
  seen.after = [Now.timeZoneId(), Now.plainDateISO().year > 2020]
  return seen
}

const EXPECTED = {
  'America/New_York': [
    'America/New_York',
    '2019-12-31T19:00:00-05:00[America/New_York]',
    '2019-12-31T19:00:00',
    '2019-12-31',
    '19:00:00',
    '2020-01-01T00:00:00Z',
    '09:00:00',
    '31/12/1969, 19:00:00',
    '19:00',
    '19:00:00',
  ],
  '+05:30': [
    '+05:30',
    '2020-01-01T05:30:00+05:30[+05:30]',
    '2020-01-01T05:30:00',
    '2020-01-01',
    '05:30:00',
    '2020-01-01T00:00:00Z',
    '09:00:00',
    '01/01/1970, 05:30:00',
    '05:30',
    '05:30:00',
  ],
  after: ['Europe/Lisbon', true],
}

function run(load, order) {
  const source = `console.log(JSON.stringify((${look})(require('@stilltime/core'), () => ${load}, '${order}')))`
  return runNode('Europe/Lisbon', ['-e', source])
}

describe('Temporal follows the clock and its zone', { timeout: 60_000 }, () => {
  test.runIf(globalThis.Temporal)('when it is native', async () => {
    expect(await run('Temporal', 'before the shims')).toEqual(EXPECTED)
  })

  describe.each(['before the shims', 'after the shims', 'during a clock'])('from a polyfill loaded %s', (order) => {
    test.each([
      "(require('temporal-polyfill/global'), Temporal)",
      "globalThis.Temporal = require('@js-temporal/polyfill').Temporal",
    ])('%s', async (load) => {
      expect(await run(load, order)).toEqual(EXPECTED)
    })
  })

  test.each(['temporal-polyfill', '@js-temporal/polyfill'])('from %s, imported by name', async (name) => {
    expect(await run(`require('${name}').Temporal`, 'after the shims')).toEqual(EXPECTED)
  })
})
