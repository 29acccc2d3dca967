import { real } from '@stilltime/core'
import { follow } from '@stilltime/core/adapter'
import { describe, expect, test } from 'vitest'
import { frozen, sinceT, sleep, T_MS, thrownBy, withCode } from '../support/clocks.ts'

describe('onMove', () => {
  test('an advance waits for the hook before each timer, and before it returns', async () => {
    const time = frozen({ timers: 'manual' })
    const seen = []
    time.onMove(async (now) => {
      await real.sleep(3)
      seen.push(`at ${now - T_MS}`)
    })
    for (const ms of [1000, 2000]) setTimeout(() => seen.push(`timer ${ms}`), ms)
    await time.advance('5s')
    expect(seen).toEqual(['at 1000', 'timer 1000', 'at 2000', 'timer 2000', 'at 5000'])
  })

  test.each([
    ['skip', (time) => time.skip('1h')],
    ['until', (time) => time.until(sleep(3_600_000))],
    ['advanceUntil', (time) => time.advanceUntil(() => sinceT() > 0)],
  ])('%s waits for it too', async (_, move) => {
    const time = frozen({ timers: 'manual' })
    let theirsMs
    let seenByTimerMs
    time.onMove((now) => real.sleep(3).then(() => (theirsMs = now - T_MS)))
    setTimeout(() => (seenByTimerMs = theirsMs), 3_600_000)
    await move(time)
    expect([theirsMs, seenByTimerMs]).toEqual([3_600_000, 3_600_000])
  })

  test('a synchronous move calls it at once', () => {
    const time = frozen({ timers: 'manual' })
    const days = []
    time.onMove((now) => days.push(now.toISOString().slice(0, 10)))
    time.set('2021-01-01T00:00:00Z')
    time.shift('1 day')
    time.advanceSync('1 day')
    expect(days).toEqual(['2021-01-01', '2021-01-02', '2021-01-03'])
  })

  test('calls never overlap, and the next asynchronous move waits for the last', async () => {
    const time = frozen({ timers: 'manual' })
    const seen = []
    time.onMove(async (now) => {
      seen.push('begin')
      await real.sleep(3)
      seen.push(now - T_MS)
    })
    for (let count = 0; count < 3; count++) time.shift('1s')
    await time.advance(0)
    expect(seen).toEqual(['begin', 1000, 'begin', 3000])
  })

  test('the hook’s own timers are real, since time stands still for it', async () => {
    const time = frozen({ timers: 'manual' })
    let slept = false
    time.onMove(() =>
      sleep(2)
        .then(() => sleep(2))
        .then(() => (slept = true)),
    )
    await time.advance('1s')
    expect([slept, time.pending()]).toEqual([true, []])
  })

  test('its error fails the move that waits for it, or else the end of the clock', async () => {
    const time = frozen({ timers: 'manual' })
    time.onMove(() => {
      throw new Error('provider is down')
    })
    await expect(time.advance('1s')).rejects.toThrow('provider is down')
    time.shift('1s')
    expect(() => time.restore()).toThrow('provider is down')
  })

  test('ends when its function is called, and with the clock', async () => {
    const time = frozen({ timers: 'manual' })
    const seen = []
    const stop = time.onMove(() => seen.push('first'))
    time.onMove(() => seen.push('second'))
    stop()
    await time.advance('1s')
    time.restore()
    await frozen().advance('1s')
    expect(seen).toEqual(['second'])
  })

  test('needs a function', () => {
    expect(thrownBy(() => frozen().onMove('sync'))).toMatchObject(withCode('INVALID_ARGUMENT'))
  })
})

test('a follower’s timers and the clock’s fire in one order', async () => {
  const time = frozen({ timers: 'manual' })
  const seen = []
  const dueMs = [500, 1500]
  let elapsedMs = 0
  follow(time, {
    name: 'a test',
    moved(move) {
      ;({ elapsedMs } = move)
      if (dueMs[0] <= elapsedMs) seen.push(`theirs ${dueMs.shift()} at ${elapsedMs}`)
    },
    status: async () => ({ next: dueMs[0] && { kind: 'setTimeout', dueIn: dueMs[0] - elapsedMs } }),
  })
  setTimeout(() => seen.push(`ours at ${sinceT()}`), 1000)
  await time.advance('2s')
  expect(seen).toEqual(['theirs 500 at 500', 'ours at 1000', 'theirs 1500 at 1500'])
})
