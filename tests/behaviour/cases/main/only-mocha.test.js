// needs: mocha
import { test as base, useFrozenTime } from '@stilltime/adapter'
import { afterAll, beforeAll, beforeEach, describe, expect, test } from './runner.js'
import { expectRealTime, sleep } from './support.js'

describe('in Mocha', () => {
  test('SKIPS from a test with `time`', async function ({ time }) {
    await time.advance(1)
    this.skip()
  })
  test('SKIPS from a compiled test with `time`', async function (_ref) {
    await _ref.time.advance(1)
    this.skip()
  })

  const wrapped = test('a plugin may wrap a test that takes done', (done) => void setTimeout(done, 1))
  const { fn } = wrapped
  wrapped.fn = (...args) => fn(...args)

  const stuckTest = base.extend({ stuck: (_, use) => use(1).then(() => new Promise(() => {})) })
  // says: 'stuck' did not tear down within 50 ms
  stuckTest('FAILS when a teardown hangs', ({ stuck }) => expect(stuck).toBe(1)).timeout(50)

  describe('a beforeEach', () => {
    beforeEach(function () {
      useFrozenTime('2020-01-01')
      this.skip()
    })
    test('SKIPS its test under a clock', () => {})
  })

  describe('an after hook that throws', () => {
    beforeAll(() => void useFrozenTime('2020-01-01', { timers: 'manual' }))
    afterAll(function () {
      this.timeout(50)
      return sleep(1)
    })
    // says: One timer never fired
    test('FAILS with a note', () => {})
  })

  describe('after all that', () => {
    test('real time is back', expectRealTime)
  })
})
