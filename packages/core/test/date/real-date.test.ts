import assert from 'node:assert'
import { inspect, types } from 'node:util'
import { deserialize, serialize } from 'node:v8'
import { freeze, install } from '@stilltime/core'
import sqlite from 'node-sqlite3-wasm'
import { expect, test, vi } from 'vitest'

const T = Date.UTC(2020, 0, 1)
const ISO = '2020-01-01T00:00:00.000Z'

test('dates made before, during and after a freeze are one kind of thing', () => {
  const NativeDate = Date
  const check = (dates) => {
    for (const date of dates.flatMap((date) => [date, structuredClone(date), deserialize(serialize(date))])) {
      expect([date instanceof Date, date instanceof NativeDate, types.isDate(date)]).toEqual([true, true, true])
      expect(date.constructor).toBe(Date)
      expect(date).toStrictEqual(dates[0])
      assert.deepStrictEqual(date, dates[0])
      expect([JSON.stringify(date), inspect(date)]).toEqual([`"${ISO}"`, ISO])
    }
  }
  const dates = [new Date(T)]
  const time = freeze(T, { zone: 'America/New_York' })
  dates.push(new Date(), time.now(), new Date(2019, 11, 31, 19))
  check(dates)
  time.restore()
  check([...dates, new Date(T)])
})

test("a SQLite driver stores the clock's date, and SQLite's own 'now' runs under the clock", () => {
  const before = new Date(T)
  using _time = freeze(T)
  const database = new sqlite.Database()
  database.exec('create table events (at text)')
  for (const date of [before, new Date()]) database.run('insert into events values (?)', [date.toISOString()])
  const rows = database.all("select at, date('now') as today from events")
  database.close()
  // Compiled to WebAssembly, SQLite asks `Date.now` for the time.
  expect(rows.map(({ at, today }) => [new Date(at), today])).toEqual(Array(2).fill([before, '2020-01-01']))
})

test('Date called without new gives the time as text, whatever its arguments', () => {
  using _time = freeze(T, { zone: 'Asia/Tokyo' })
  expect(Date(1999, 1)).toMatch(/^Wed Jan 01 2020 09:00:00 GMT\+0900 \(/)
})

test('a subclass follows the clock, and real time after it', ({ onTestFinished }) => {
  onTestFinished(install())
  class Before extends Date {
    hour = this.getHours()
  }
  const time = freeze(T, { zone: 'Asia/Tokyo' })
  class During extends Before {}
  expect([new Before().getTime(), new During().hour, During.now()]).toEqual([T, 9, T])
  expect(new During(2020, 0, 1, 9).getTime()).toBe(T)
  expect(new During()).toBeInstanceOf(During)
  time.restore()
  expect(new During().getFullYear()).toBeGreaterThan(2020)
})

test('a Date and a subclass from before any shim follow the clock in now() and in their methods', () => {
  const Saved = Date
  class Old extends Date {}
  using _time = freeze(T, { zone: 'Asia/Tokyo' })
  expect([Saved.now(), Old.now(), new Old(T).getHours(), Saved.parse('2020-01-01T09:00')]).toEqual([T, T, 9, T])
  expect(new Old(T)).toBeInstanceOf(Date)
})

test('functions saved under one clock follow every later one, and real time between them', () => {
  const first = freeze(T)
  const [SavedDate, { now }, { getHours }] = [Date, Date, Date.prototype]
  first.restore()
  expect(Math.abs(now() - Date.now())).toBeLessThan(60_000)
  using _second = freeze(5, { zone: '+03:00' })
  expect([now(), new SavedDate().getTime(), getHours.call(new Date())]).toEqual([5, 5, 3])
})

test('each way of asking reads the clock once, and a date that is given not at all', () => {
  using time = freeze(T, { zone: 'Asia/Tokyo', trace: true })
  const given = [new Date(0), new Date(2020, 0), new Date('2020/01/01')].map(
    (date) => `${date}${date.toLocaleString()}`,
  )
  expect(given).toHaveLength(3)
  expect([new Date(), Date.now(), Date(), new (class extends Date {})()]).toHaveLength(4)
  expect(time.reads().map(({ api }) => api)).toEqual(['new Date', 'Date.now', 'Date()', 'new Date'])
})

test('a spy on Date.now passes the time through', () => {
  using _time = freeze(T)
  using spy = vi.spyOn(Date, 'now')
  expect(Date.now()).toBe(T)
  expect(spy).toHaveBeenCalledOnce()
})

test('the last restore puts back every native', () => {
  const holders = [Date, Date.prototype, Intl, Intl.DateTimeFormat.prototype, Function.prototype]
  const snapshot = () => [
    Date,
    ...holders.flatMap((holder) =>
      Reflect.ownKeys(holder).flatMap((key) => [key, ...Object.values(Object.getOwnPropertyDescriptor(holder, key))]),
    ),
  ]
  const before = snapshot()
  const countChanges = () => snapshot().filter((value, index) => value !== before[index]).length
  const time = freeze(T)
  expect(countChanges()).toBeGreaterThan(0)
  time.restore()
  expect(countChanges()).toBe(0)
})
