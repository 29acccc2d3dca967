import { freeze, real, useFrozenTime } from '@stilltime/adapter'
import { afterEach, describe, expect, test } from './runner.js'

/** `poll(everyMs, goesOn)` starts a loop that waits for as long as `goesOn()` says so. */
function leavePollsOnRestoredClocks(poll) {
  for (const [pollMs, cleanUpMs, place] of [
    [10, 0, 'as the test ends'],
    [40, 60, 'as the test ends'],
    [40, 60, 'in afterEach'],
  ]) {
    describe(`a poll of ${pollMs} ms on a clock that is restored ${place}`, () => {
      let time
      let rounds = 0
      let stopped = false
      afterEach(async () => {
        time?.restore()
        time = undefined
        if (cleanUpMs > 0) await real.sleep(cleanUpMs)
      })

      test('is left running', () => {
        time = freeze('2020-01-01')
        void poll(pollMs, () => ++rounds && !stopped)
        if (place === 'as the test ends') time.restore()
      })
      test('goes on, and sets no timer on a later clock', async () => {
        const later = useFrozenTime('2021-01-01', { timers: 'manual' })
        for (const goal = rounds + 2; rounds < goal && later.pending().length === 0; ) await real.sleep(5)
        stopped = true
        expect(later.pending()).toEqual([])
      })
    })
  }
}

export { leavePollsOnRestoredClocks }
