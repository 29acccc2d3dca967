import { beforeAll, describe, expect, test } from './runner.js'
import { expectRealTime } from './support.js'

let yearInBeforeAll
beforeAll(() => {
  yearInBeforeAll = new Date().getFullYear()
})

test('a call at the top of another file does not reach a top-level test', expectRealTime)

describe('nor a block', () => {
  test('nor a top-level hook', async () => {
    expect(yearInBeforeAll).toBeGreaterThan(2024)
    await expectRealTime()
  })
})
