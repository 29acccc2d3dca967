// needs: node
import { useFrozenTime } from '@stilltime/adapter'
import { animate } from 'framer-motion'
import { describe, expect, test } from './runner.js'

function startCounting(seconds) {
  const counter = { value: 0 }
  animate(0, 100, { duration: seconds, ease: 'linear', onUpdate: (value) => (counter.value = value) })
  return counter
}

for (const timers of ['live', 'manual', 'auto']) {
  describe(`a package's one frame loop, with timers: ${timers}`, () => {
    const time = useFrozenTime('2020-01-01', { timers })

    for (const copy of [1, 2, 3]) {
      test(`serves test ${copy}, which leaves an animation half way`, async () => {
        const [short, long] = [startCounting(10), startCounting(30)]
        await time.advance('15s')
        expect([short.value, Math.round(long.value)]).toEqual([100, 50])
      })
    }

    test('serves a clock that starts inside the test, and the first one after that', async () => {
      const inner = useFrozenTime('2021-01-01', { timers })
      const [short, long] = [startCounting(10), startCounting(30)]
      await inner.advance('15s')
      inner.restore()
      await time.advance('1m')
      expect([short.value, long.value]).toEqual([100, 100])
      startCounting(0.5)
    })
  })
}

describe('a test with no clock', () => {
  test('has the loop on real time', () => new Promise((onComplete) => animate(0, 1, { duration: 0.02, onComplete })))
})
