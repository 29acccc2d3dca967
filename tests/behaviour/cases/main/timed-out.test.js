// needs: node, context, same-worker
import { freeze, useFrozenTime } from '@stilltime/adapter'
import { beforeAll, describe, expect, test, testWithin } from './runner.js'
import { day, errorOf, gate } from './support.js'

describe('a test that timed out and runs on', () => {
  const nextStarted = gate()
  const tried = gate()
  const handle = useFrozenTime('2020-01-01')

  // says: Time was frozen at 2020-01-01
  // says: $TIMEOUT
  testWithin(50, 'FAILS, and waits for the next test', async ({ time }) => {
    await nextStarted.opened
    const attempts = [
      () => freeze('2000-01-01'),
      () => useFrozenTime('2000-01-01'),
      () => time.advance('1 day'),
      () => handle.shift('1 day'),
      () => handle.restore(),
    ]
    tried.open(Promise.all(attempts.map(errorOf)))
  })

  test("cannot start, move or end a later test's clock", async () => {
    nextStarted.open()
    expect((await tried.opened).map(({ code }) => code)).toEqual(Array(5).fill('TEST_ENDED'))
    expect(day()).toBe('2020-01-01')
  })
})

describe('such a test under a clock from beforeAll', () => {
  const nextStarted = gate()
  const tried = gate()
  let shared
  beforeAll(() => {
    shared = freeze('2020-01-01')
  })

  // says: Time was frozen at 2020-01-01
  // says: $TIMEOUT
  testWithin(50, 'FAILS, holding the shared handle', async () => {
    await nextStarted.opened
    tried.open(errorOf(() => shared.advance('1 day')))
  })

  test('cannot move it either', async () => {
    nextStarted.open()
    expect([(await tried.opened).code, day()]).toEqual(['TEST_ENDED', '2020-01-01'])
  })
})
