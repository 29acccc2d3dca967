import assert from 'node:assert'
import { before, describe, test, useFrozenTime } from '@stilltime/adapter'
import { expectRealTime, sleep } from './support.js'

describe('a suite', () => {
  useFrozenTime('2001-01-01')
  before(() => assert.fail('in before'))
  test('is cancelled', () => {})
})

test('compares', () => {
  useFrozenTime('2002-01-01')
  assert.strictEqual(1, 2)
})

test('times out with a subtest under way', { timeout: 100 }, async (t) => {
  useFrozenTime('2003-01-01', { timers: 'manual' })
  await t.test('waits', () => sleep(1000))
})

test('is back on real time', expectRealTime)
