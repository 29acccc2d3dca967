import { inspect } from 'node:util'
import { createContext, runInContext } from 'node:vm'
import { freeze, install } from '@stilltime/core'
import { describe, expect, test } from 'vitest'
import { makeKit, observations } from './observations.mjs'

const T = Date.UTC(2020, 0, 1)

function observe(observation, prepare = (_global) => () => {}) {
  const [global, other] = [0, 1].map(() => runInContext('globalThis', createContext()))
  const end = prepare(global)
  try {
    const run = global.eval(`'use strict'; (other) => (${observation})((${makeKit})(), other)`)
    return inspect(run(other), { depth: null, maxArrayLength: null, breakLength: 120 })
  } finally {
    end()
  }
}

const applicable = Object.entries(observations).filter(([name]) => globalThis.Temporal || !name.includes('Temporal'))

const frozenIn = (zone) => (global) => freeze(T, { global, zone }).restore

describe.each([
  ['with no clock', (global) => install(global)],
  ['frozen in UTC', frozenIn('UTC')],
  ['frozen in a named zone', frozenIn('Pacific/Chatham')],
  ['frozen at an offset', frozenIn('+05:30')],
  ['frozen at an offset with seconds', frozenIn({ offsetSeconds: -3725 })],
  ['after a clock has ended', (global) => frozenIn('Asia/Tokyo')(global)() ?? (() => {})],
])('%s, the shims match the natives in', (_, prepare) => {
  test.each(applicable)('%s', (_name, observation) => {
    expect(observe(observation, prepare)).toBe(observe(observation))
  })
})

// Older V8s differ from the standard here, so the standard gives the expected values.
describe('a setter in a zone', () => {
  test('works from the time that the date had before its arguments were coerced', () => {
    using _time = freeze(T, { zone: 'Asia/Tokyo' })
    const date = new Date(T)
    expect(date.setHours({ valueOf: () => date.setTime(0) + 10 })).toBe(Date.UTC(2020, 0, 1, 1))
  })

  test('coerces every argument even when the date is invalid', () => {
    using _time = freeze(T, { zone: 'Asia/Tokyo' })
    const log = []
    new Date(Number.NaN).setMinutes(...[0, 1, 2, 3].map((index) => ({ valueOf: () => log.push(index) })))
    expect(log).toEqual([0, 1, 2])
  })

  test('leaves alone an invalid date that its argument revived', () => {
    using _time = freeze(T, { zone: 'Asia/Tokyo' })
    const date = new Date(Number.NaN)
    expect(date.setMonth({ valueOf: () => date.setTime(5) })).toBeNaN()
    expect(date.getTime()).toBe(5)
  })
})
