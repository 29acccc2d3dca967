// needs: node
import { useFrozenTime } from '@stilltime/adapter'
import { LRUCache } from 'lru-cache'
import { describe, expect, test } from './runner.js'

for (const timers of ['live', 'manual', 'auto']) {
  describe(`one lru-cache, with timers: ${timers}`, () => {
    useFrozenTime('2020-01-01', { timers })
    const cache = new LRUCache({ max: 10, ttl: 60_000 })

    for (const round of [1, 2, 3]) {
      test(`has its entry fresh, then expired, in test ${round}`, async ({ time }) => {
        cache.set('key', round)
        expect(cache.get('key')).toBe(round)
        await time.advance('1h')
        expect(cache.get('key')).toBe(undefined)
      })
    }
  })
}
