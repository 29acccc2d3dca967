import { useFrozenTime } from '@stilltime/adapter'
import { afterAll, describe, test } from './runner.js'
import { expectRealTime } from './support.js'

describe('a stub that outlives its test', () => {
  let original
  useFrozenTime('2020-01-01')
  afterAll(() => {
    Date.now = original
  })

  test('is set', () => {
    original = Date.now
    Date.now = () => 5
  })

  // says: a stub of `Date.now`
  // says: Undo a test's own in `afterEach`.
  test('FAILS the next test', () => {})
})

describe('its clean-up in afterAll', () => {
  test('has run', expectRealTime)
})
