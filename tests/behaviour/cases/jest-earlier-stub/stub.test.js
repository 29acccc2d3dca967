import { useFrozenTime } from '@stilltime/adapter'
import { expect, test } from './runner.js'

test("an earlier file's stub of Date.now stays a stub, and refuses a clock", () => {
  Date.now.mockReturnValueOnce(6)
  expect([Date.now(), Date.now()]).toEqual([6, 5])
  expect(() => useFrozenTime('2020-01-01')).toThrow('a stub of `Date.now`')
  globalThis.unstub()
})

test('once it is gone, what is saved follows a later clock', () => {
  const { now } = Date
  useFrozenTime('2020-01-01')
  expect(now()).toBe(Date.UTC(2020, 0, 1))
})
