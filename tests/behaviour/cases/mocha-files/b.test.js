import { expect } from 'expect'
import { log, test } from './server.js'

suite('the next file', () => {
  test('gets its own, after the first is torn down', ({ server }) => {
    expect([server, log]).toEqual([3, ['up', 'down', 'up']])
  })
})
