import { real, useFrozenTime } from '@stilltime/adapter'
import { beforeAll, describe, expect, test, testWithin } from './runner.js'
import { iso, sleep } from './support.js'

const NOW = '2020-02-01T15:00:00.000Z'
const atLoad = iso()

describe('with a configured time', () => {
  let inBeforeAll
  beforeAll(() => {
    inBeforeAll = iso()
  })

  test('the file loads at it, and hooks and tests start at it', async ({ time }) => {
    expect([atLoad, inBeforeAll, iso(), time.zone]).toEqual([NOW, NOW, NOW, 'Asia/Tokyo'])
    await time.advance('1 day')
    await real.sleep(5)
  })
  test('each test starts afresh', () => expect(iso()).toBe(NOW))

  // says: timers: manual
  testWithin(100, 'FAILS on the real time-out, with the configured mode', () => sleep(1))

  describe('a call', () => {
    useFrozenTime('2021-01-01')
    test('wins, in the configured zone', () => expect(iso()).toBe('2020-12-31T15:00:00.000Z'))
  })

  describe('a relative call', () => {
    useFrozenTime('+1 day')
    test('counts from it', () => expect(iso()).toBe('2020-02-02T15:00:00.000Z'))
  })
})
