import { freeze } from '@stilltime/adapter'
import { expect, test } from './runner.js'
import { day } from './support.js'

// What TypeScript makes of `using`, which it refuses where there is no such symbol.
test('a clock can be disposed of', () => {
  expect([typeof Symbol.dispose, typeof Symbol.asyncDispose]).toEqual(['symbol', 'symbol'])
  const inner = freeze('1999-09-09')
  expect(day()).toBe('1999-09-09')
  inner[Symbol.dispose]()
  expect(day()).not.toBe('1999-09-09')
})
