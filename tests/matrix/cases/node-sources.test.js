// needs: node
import { performance as nodePerformance } from 'node:perf_hooks'
import { hrtime } from 'node:process'
import { setTimeout as nodeSetTimeout } from 'node:timers'
import { scheduler, setTimeout as sleep, setInterval as ticks } from 'node:timers/promises'
import { promisify } from 'node:util'
import { useFrozenTime } from '@stilltime/adapter'
import { nap } from 'napper'
import { describe, expect, test } from './runner.js'

const HOUR_MS = 3_600_000

describe("named imports of Node's modules", () => {
  const time = useFrozenTime('2020-01-01', { timers: 'manual' })

  async function expectAnHoursWait(waiting) {
    let done = false
    void waiting.then(() => (done = true))
    await time.advance(HOUR_MS - 1)
    expect(done).toBe(false)
    await time.advance(1)
    expect(done).toBe(true)
  }

  test('setTimeout of node:timers', () => expectAnHoursWait(new Promise((wake) => nodeSetTimeout(wake, HOUR_MS))))
  test('that, promisified', () => expectAnHoursWait(promisify(nodeSetTimeout)(HOUR_MS)))
  test('setTimeout of node:timers/promises', () => expectAnHoursWait(sleep(HOUR_MS)))
  test('setInterval of node:timers/promises', () => expectAnHoursWait(ticks(HOUR_MS).next()))
  test('scheduler.wait', () => expectAnHoursWait(scheduler.wait(HOUR_MS)))

  test('in an installed package', () => expectAnHoursWait(nap(HOUR_MS)))

  test('performance and hrtime', async () => {
    const read = () => [performance.now(), nodePerformance.now(), Number(hrtime.bigint() / 1_000_000n)]
    const before = read()
    await time.advance(HOUR_MS)
    expect(read().map((ms, index) => ms - before[index])).toEqual([HOUR_MS, HOUR_MS, HOUR_MS])
  })
})

test('and are real again afterwards', async () => {
  expect(await sleep(5, 'woke')).toBe('woke')
})
