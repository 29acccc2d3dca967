import { useFrozenTime } from '@stilltime/adapter'
import { beforeAll, describe, expect, test } from './runner.js'
import { day } from './support.js'

let inBeforeAll
beforeAll(() => {
  inBeforeAll = day()
})

useFrozenTime('2018-08-08')

test('a call at the top of a file holds for its tests', async ({ time }) => {
  expect(day()).toBe('2018-08-08')
  await time.advance('1 day')
})

describe('a block in that file', () => {
  test('has it too, afresh, as did the top-level beforeAll', () => {
    expect([day(), inBeforeAll]).toEqual(['2018-08-08', '2018-08-08'])
  })
})
