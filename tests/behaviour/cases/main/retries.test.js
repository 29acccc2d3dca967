import { useFrozenTime } from '@stilltime/adapter'
import { describe, expect, test, testRetried } from './runner.js'
import { day, expectRealTime } from './support.js'

describe('a retried test', () => {
  const starts = []
  useFrozenTime('2020-01-01')
  testRetried('starts each try on a fresh clock', async ({ time }) => {
    starts.push(day())
    await time.advance('1 day')
    expect(starts).toEqual(['2020-01-01', '2020-01-01', '2020-01-01'])
  })
})

describe('after a retried test', () => {
  test('real time is back', expectRealTime)
})
