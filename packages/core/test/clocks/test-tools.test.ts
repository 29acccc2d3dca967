import { freeze, install } from '@stilltime/core'
import { afterAll, describe, expect, test } from 'vitest'
import { frozen, T, T_MS } from '../support/clocks.ts'

// As under an adapter, the shims are in place when fast-check saves its functions.
afterAll(install())
const { default: fc } = await import('fast-check')

const BUDGETS = {
  interruptAfterTimeLimit: { interruptAfterTimeLimit: 60_000 },
  skipAllAfterTimeLimit: { skipAllAfterTimeLimit: 60_000 },
  timeout: { timeout: 60_000 },
  'the plugin for a time limit': { plugins: [fc.interruptAfterTimeLimit(60_000)] },
}

describe('fast-check keeps real time', () => {
  test.each(Object.entries(BUDGETS))('for %s, however far the cases move the clock', async (_, budget) => {
    const time = frozen()
    let runs = 0
    const property = fc.asyncProperty(fc.nat(), async () => {
      await time.advance('1 day')
      return ++runs < 20
    })
    const { failed, interrupted, numRuns, numSkips } = await fc.check(property, { ...budget, endOnFailure: true })
    expect({ failed, interrupted, numRuns, numSkips }).toEqual({
      failed: true,
      interrupted: false,
      numRuns: 20,
      numSkips: 0,
    })
  })

  test('and so runs out of it while the clock stands still', () => {
    frozen({ timers: 'manual' })
    const endless = { numRuns: Number.MAX_SAFE_INTEGER }
    const property = fc.property(fc.nat(), () => Date.now() === T_MS)
    expect(fc.check(property, { ...endless, interruptAfterTimeLimit: 20 })).toMatchObject({ interrupted: true })
    expect(fc.check(property, { ...endless, plugins: [fc.interruptAfterTimeLimit(20)] })).toMatchObject({
      interrupted: true,
    })
  })

  test('while other code that saves the same functions follows the clock', () => {
    const saved = { date: Date.now, monotonic: performance.now.bind(performance) }
    const time = freeze(T)
    const startMs = saved.monotonic()
    time.advanceSync(5000)
    const read = [saved.date(), saved.monotonic() - startMs]
    time.restore()
    expect(read).toEqual([T_MS + 5000, 5000])
  })
})
