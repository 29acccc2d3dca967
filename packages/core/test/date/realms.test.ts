import { createRequire } from 'node:module'
import { createContext, runInContext } from 'node:vm'
import { freeze } from '@stilltime/core'
import { JSDOM } from 'jsdom'
import { expect, test } from 'vitest'

const T = Date.UTC(2020, 0, 1)

function look({ Date: RealmDate, Intl: RealmIntl }) {
  return [
    RealmDate.now(),
    new RealmDate().getHours(),
    new RealmDate(2020, 0, 1, 13, 45).getTime(),
    RealmDate().slice(0, 33),
    new RealmDate().toLocaleTimeString('en-GB'),
    RealmIntl.DateTimeFormat('en-GB', { timeStyle: 'short' }).format(),
    new RealmDate() instanceof RealmDate,
  ]
}

test.each([
  ['a vm context', () => runInContext('globalThis', createContext())],
  ['a jsdom window with a realm of its own', () => new JSDOM('', { runScripts: 'outside-only' }).window],
  ['a jsdom window that shares our built-ins', () => new JSDOM('').window],
])('a clock for %s reaches that global and no other', (_, create) => {
  const global = create()
  const ours = () => [Date, Date.now, Date.prototype.getHours, Date.prototype.constructor, Intl.DateTimeFormat]
  const [oursBefore, theirsBefore] = [ours(), global.Date]
  const time = freeze(T, { global, zone: 'Pacific/Chatham' })
  expect(look(global)).toEqual([T, 13, T, 'Wed Jan 01 2020 13:45:00 GMT+1345', '13:45:00', '13:45', true])
  expect(ours()).toEqual(oursBefore)
  expect(new theirsBefore(0)).toBeInstanceOf(global.Date)
  time.restore()
  expect(global.Date).toBe(theirsBefore)
})

test('a window that shares our built-ins can have a clock beside ours', () => {
  const { window } = new JSDOM('')
  using _theirs = freeze(T, { global: window, zone: 'Pacific/Chatham' })
  using _ours = freeze(0, { zone: 'Asia/Tokyo' })
  expect([new window.Date().getHours(), new Date().getHours(), Date.now()]).toEqual([13, 9, 0])
  expect(new window.Date()).toBeInstanceOf(Date)
})

test("a copy of the package that loads under a clock still finds the machine's zone", () => {
  const machine = [Intl.DateTimeFormat().resolvedOptions().timeZone, new Date(2020, 0, 1)]
  using _time = freeze(T, { zone: '+13:37' })
  const copy = createRequire(import.meta.url)('@stilltime/core')
  const clock = copy.createClock('2020-01-01', { zone: 'system' })
  expect([clock.zone, clock.now()]).toEqual(machine)
  using _inner = copy.freeze('2020-01-01 12:00', { zone: 'europe/paris' })
  expect(new Date().toLocaleString('en-GB', { timeZoneName: 'short' })).toBe('01/01/2020, 12:00:00 CET')
})
