// needs: browser
import { useFrozenTime } from '@stilltime/adapter'
import { describe, expect, test } from './runner.js'
import { errorOf, gate } from './support.js'

describe('where concurrent tests cannot be told apart', () => {
  const started = gate()
  const tried = gate()

  test.concurrent('one test runs', async () => {
    started.open()
    await tried.opened
  })

  test.concurrent('and a clock in another is refused', async () => {
    await started.opened
    const error = await errorOf(() => useFrozenTime('2020-01-01')).finally(tried.open)
    expect(error.code).toBe('CONCURRENT_CLOCKS')
  })
})

// says: An animation stood still. If the test waits for it, use `await time.advance('2s')`.
test('FAILS with an animation that the clock holds still', () => {
  useFrozenTime('2020-01-01', { timers: 'manual' })
  expect(document.body.animate({ opacity: [0, 1] }, 2000).playState).toBe('finished')
})
