// needs: node
import { inspect } from 'node:util'
import { real, useFrozenTime } from '@stilltime/adapter'
import { describe, expect, test } from './runner.js'
import { errorOf } from './support.js'

const SECRET = 'a-secret-of-the-environment'
process.env.STILLTIME_TEST_SECRET = SECRET

/** Every string that can be reached through properties, hidden or not, without calling a function. */
function stringsIn(value, seen = new Set()) {
  if (typeof value === 'string') return [value]
  if (typeof value !== 'object' || value === null || seen.has(value)) return []
  seen.add(value)
  const inside = Object.prototype.toString.call(value).match(/Map|Set/) && 'forEach' in value ? [...value] : []
  const properties = Reflect.ownKeys(value).map((key) => Object.getOwnPropertyDescriptor(value, key).value)
  return [...properties, ...inside].flatMap((part) => stringsIn(part, seen))
}

describe('what a test is handed', () => {
  const handle = useFrozenTime('2020-01-01', { trace: true })

  test('leads to no state of the engine or the process', async ({ time }) => {
    const own = useFrozenTime('2020-01-01')
    Date.now()
    const things = {
      timeout: setTimeout(() => {}, 5000),
      interval: time.setInterval(() => {}, '1h'),
      promise: time.sleep('1h'),
      realPromise: real.sleep(1),
      signal: AbortSignal.timeout?.(5000),
      error: await errorOf(() => time.set('garbage')),
      pending: time.pending(),
      time,
      handle,
      own,
      real,
    }
    for (const [name, thing] of Object.entries(things)) {
      const shown = inspect(thing, { depth: null, showHidden: name !== 'signal', customInspect: name === 'signal' })
      const reached = name === 'signal' ? [] : stringsIn(thing)
      expect([name, shown.includes(SECRET), reached.includes(SECRET)]).toEqual([name, false, false])
      expect([name, /(VirtualClock|Schedule) \{|abandoned:/.test(shown)]).toEqual([name, false])
    }
  })

  test('fails a comparison in a few lines', async ({ time }) => {
    const timer = time.setTimeout(() => {}, 5000)
    const { message } = await errorOf(() => expect({ timer }).toEqual({ timer: null }))
    expect(message.split('\n').length).toBeLessThan(20)
    expect(JSON.stringify(timer)).toBe('{"kind":"setTimeout","delayMs":5000,"serial":1}')
    expect(timer).not.toEqual(time.setTimeout(() => {}, 5000))
  })
})
