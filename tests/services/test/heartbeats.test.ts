import { once } from 'node:events'
import { freeze, real } from '@stilltime/core'
import { describe, expect, onTestFinished, test } from 'vitest'
import { connectPool, connectRedis, host } from './servers.ts'

const { WebSocket, WebSocketServer } = await import('ws')

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

async function keepBusy(forMs, work) {
  for (const endMs = real.now() + forMs; real.now() < endMs; ) await work()
}

describe.each([
  ['with no clock', () => undefined],
  ['on a frozen clock', () => freeze('2020-01-01', { pending: 'drop' })],
])('%s', { timeout: 30_000, retry: 2 }, (_, start) => {
  test('a lease in Redis is held, beside commands that each have a time-out', async ({ task }) => {
    using _time = start()
    const redis = connectRedis({ commandTimeout: 200 })
    await once(redis, 'ready')
    await redis.set(task.id, 'mine', 'PX', 900)
    const renewal = setInterval(() => redis.pexpire(task.id, 900), 300)
    onTestFinished(() => redis.disconnect())
    await keepBusy(2000, () => redis.ping())
    clearInterval(renewal)
    expect(await redis.get(task.id)).toBe('mine')
  })

  test('a WebSocket peer gets its heartbeat, beside queries that each have a time-out', async () => {
    const server = new WebSocketServer({ host, port: 0 })
    await once(server, 'listening')
    server.on('connection', (peer) => {
      const silence = real.run(() => setTimeout(() => peer.terminate(), 900))
      peer.on('ping', () => silence.refresh())
    })
    using _time = start()
    const pool = connectPool({ query_timeout: 250 })
    await pool.query('select 1')
    const socket = new WebSocket(`ws://${host}:${server.address().port}`)
    await once(socket, 'open')
    onTestFinished(() => {
      socket.terminate()
      server.close()
      return pool.end()
    })
    const heartbeat = setInterval(() => socket.ping(), 300)
    await keepBusy(2000, () => pool.query('select pg_sleep(0.01)'))
    clearInterval(heartbeat)
    expect(socket.readyState).toBe(WebSocket.OPEN)
  })

  test('a poller meets its deadline, with a time-out on each query and a short sleep', async () => {
    using _time = start()
    const pool = connectPool({ query_timeout: 500 })
    onTestFinished(() => pool.end())
    await pool.query('select 1')
    const order = []
    const deadline = sleep(1000).then(() => order.push('deadline'))
    const limit = real.sleep(1300).then(() => order.push('too late'))
    while (order.length === 0) await pool.query('select pg_sleep(0.03)').then(() => sleep(10))
    await Promise.all([deadline, limit])
    expect(order).toEqual(['deadline', 'too late'])
  })
})
