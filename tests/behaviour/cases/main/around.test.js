// needs: vitest
import { useFrozenTime } from '@stilltime/adapter'
import * as vitest from 'vitest'
import { afterEach, describe, expect, test } from './runner.js'
import { day, expectRealTime } from './support.js'

// The `around` hooks came with Vitest 4.1, as did tearing fixtures down after a hook has thrown.
const { aroundAll, aroundEach } = vitest
const seen = []

if (aroundEach) {
  describe('around hooks', () => {
    useFrozenTime('2019-01-01')

    describe('with a call in aroundAll', () => {
      aroundAll(async (runSuite) => {
        useFrozenTime('2020-01-01')
        await runSuite()
      })
      aroundEach(async (runTest, { time }) => {
        await runTest()
        time.shift('1 day')
      })
      for (const expected of ['2020-01-01', '2020-01-02']) {
        test(`share one clock, at ${expected}`, () => expect(day()).toBe(expected))
      }
    })
  })
}

describe('when an afterEach throws', () => {
  useFrozenTime('2019-01-01')
  const datedTest = test.extend({
    dated: async ({ time }, use) => {
      await use(time.today())
      seen.push(day())
    },
  })
  afterEach(() => expect.unreachable())
  // says: expected not to be reached
  datedTest('a test FAILS', ({ dated }) => void seen.push(dated))
})

test("fixtures were torn down on their test's clock, and real time is back", async () => {
  expect(seen).toEqual(aroundEach ? ['2019-01-01', '2019-01-01'] : ['2019-01-01'])
  await expectRealTime()
})
