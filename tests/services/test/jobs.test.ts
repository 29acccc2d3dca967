import { freeze, real } from '@stilltime/core'
import { openScope } from '@stilltime/core/adapter'
import { describe, expect, onTestFinished, test } from 'vitest'
import { connectPool, connectRedis, host, portOf } from './servers.ts'

const { Queue, Worker } = await import('bullmq')

const DAY_MS = 86_400_000

// Long enough that a test which used it up even once would time out.
const ioWait = '10m'

describe.each(['manual', 'live'])('with awaitIo in %s mode', { timeout: 60_000 }, (timers) => {
  test('a daily job with a query runs on each day of a year', async () => {
    using time = freeze('2025-01-01', { timers, awaitIo: true, ioWait, pending: 'drop' })
    const pool = connectPool()
    const days = []
    setInterval(() => pool.query('select 1').then(() => days.push(time.today())), DAY_MS)
    await time.advance('1 year')
    await pool.end()
    const expected = Array.from({ length: 365 }, (_, index) => new Date(Date.UTC(2025, 0, 2 + index)))
    expect(days).toEqual(expected.map((date) => date.toISOString().slice(0, 10)))
  })

  test('a blocking read of Redis does not hold time', async ({ task }) => {
    using time = freeze('2025-01-01', { timers, awaitIo: true, ioWait, pending: 'drop' })
    const [consumer, producer] = [connectRedis(), connectRedis()]
    onTestFinished(() => [consumer, producer].map((redis) => redis.disconnect()))
    const taken = consumer.blpop(task.id, 0).then(() => time.today())
    setTimeout(() => producer.rpush(task.id, 'job'), 3 * DAY_MS)
    await time.advance('1 week')
    expect(await taken).toBe('2025-01-04')
  })

  test('a BullMQ job that is delayed by a week runs then', async ({ task }) => {
    using time = freeze('2025-01-01', { timers, awaitIo: true, ioWait, pending: 'drop' })
    const connection = { host, port: portOf('REDIS_PORT') }
    const queue = new Queue(task.id, { connection })
    const days = []
    const worker = new Worker(task.id, async () => void days.push(time.today()), { connection })
    onTestFinished(() => Promise.all([worker.close(true), queue.close()]))
    await queue.add('invoice', {}, { delay: 7 * DAY_MS })
    await time.skip('7 days')
    await time.advanceUntil(() => days.length > 0)
    expect(days).toEqual(['2025-01-08'])
  })
})

describe('the note of a test with a pool open', { timeout: 30_000 }, () => {
  async function withPool() {
    const scope = openScope('test')
    const time = freeze('2025-01-01', { pending: 'drop' })
    const pool = connectPool()
    onTestFinished(() => {
      scope.close()
      return pool.end()
    })
    await pool.query('select 1')
    expect(time.pending()).toMatchObject([{ dueIn: 10_000 }])
    return { scope, pool }
  }

  test('advises no advance to the pool’s idle timer', async () => {
    const { scope } = await withPool()
    expect(scope.explain()).toMatch(/due in 10s, .*pg-pool/)
    expect(scope.explain()).not.toContain('advance')
  })

  test('names the client whose connection no line of the project opened', async ({ task }) => {
    const { scope } = await withPool()
    const redis = connectRedis()
    onTestFinished(() => redis.disconnect())
    await redis.ping()
    redis.blpop(task.id, 0).catch(() => {})
    expect(scope.explain(undefined, { timedOut: true })).toContain('on a connection opened by ioredis')
  })

  test('names the query on which it timed out', async () => {
    const { scope, pool } = await withPool()
    const query = pool.query('select pg_sleep(0.5)')
    await real.sleep(5)
    const note = scope.explain(undefined, { timedOut: true })
    await query
    expect(note).toContain(
      `a reply from ${host}:${portOf('POSTGRES_PORT')}, on a connection opened at test/jobs.test.ts`,
    )
    expect(note).not.toContain('advance')
  })
})
