// needs: skip
import { useFrozenTime } from '@stilltime/adapter'
import { describe, test, testSkipping } from './runner.js'
import { expectRealTime } from './support.js'

describe('a test that is skipped midway', () => {
  testSkipping('SKIPS under a clock', async (skip) => {
    await useFrozenTime('2020-01-01').advance('1 day')
    skip()
  })
  test('leaves real time', expectRealTime)
})
