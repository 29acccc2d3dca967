import { freeze, real } from '@stilltime/core'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { connectPool, connectRedis } from './servers.ts'

const T = new Date('2020-01-01T00:00:00Z')
const withTimeout = (work) => Promise.race([work, new Promise((resolve) => setTimeout(resolve, 5000, 'timeout'))])

describe.each(['live', 'manual', 'auto'])('in %s mode', { timeout: 30_000 }, (timers) => {
  test('PostgreSQL answers under a frozen clock and across a one-day advance', async () => {
    using time = freeze(T, { timers, ioWait: '20s' })
    const pool = connectPool()
    const echo = async (seconds) => {
      const { rows } = await pool.query('select $1::timestamptz as at, now(), pg_sleep($2)', [new Date(), seconds])
      return rows[0]
    }
    const first = await echo(0)
    expect(first.at).toEqual(T)
    // The server's own clock is not ours to move.
    expect(Math.abs(first.now - real.now())).toBeLessThan(60_000)

    const inFlight = echo(0.1)
    await time.advance('1 day')
    expect((await inFlight).at).toEqual(T)
    // This one closes the idle connection, and the pool opens another.
    await time.advance('1 day')
    expect([pool.totalCount, (await echo(0)).at]).toEqual([0, new Date('2020-01-03T00:00:00Z')])
    await pool.end()
  })

  test('Redis answers under a frozen clock and across a one-day advance', async () => {
    using time = freeze(T, { timers, ioWait: '20s' })
    const redis = connectRedis()
    await redis.set('at', Date.now(), 'EX', 3600)
    const inFlight = redis.blpop('nothing', 0.1)
    await time.advance('1 day')
    // The key's hour runs on the server's clock.
    expect([await inFlight, await redis.get('at'), time.today()]).toEqual([null, String(+T), '2020-01-02'])
    redis.disconnect()
  })
})

describe('connections made before the clock', { timeout: 30_000 }, () => {
  let pool
  let redis
  beforeAll(async () => {
    ;[pool, redis] = [connectPool(), connectRedis()]
    await Promise.all([pool.query('select 1'), redis.ping()])
  })
  afterAll(() => Promise.all([pool.end(), redis.quit()]))

  test('hold auto mode while a query is out, and not while idle', async () => {
    using _time = freeze(T, { timers: 'auto', ioWait: '1h' })
    expect((await withTimeout(pool.query('select pg_sleep(0.1)'))).rowCount).toBe(1)
    expect(await withTimeout(redis.blpop('nothing', 0.1))).toBe(null)
    expect(new Date()).toEqual(T)
    expect(await withTimeout(new Promise(() => {}))).toBe('timeout')
  })
})
