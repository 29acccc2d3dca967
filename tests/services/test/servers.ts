// The servers that .ci/with-services starts, whose loopback ports are in the environment.
import { install } from '@stilltime/core'

// Before the clients load, as an adapter does, since some keep their own references to the timer functions.
install()
const { default: pg } = await import('pg')
const { default: Redis } = await import('ioredis')

export const host = '127.0.0.1'

export function portOf(name) {
  if (!process.env[name]) throw new Error(`${name} is not set. Run this through .ci/with-services.`)
  return Number(process.env[name])
}

export const connectPool = (options) =>
  new pg.Pool({ host, port: portOf('POSTGRES_PORT'), user: 'postgres', ...options })
export const connectRedis = (options) => new Redis({ host, port: portOf('REDIS_PORT'), ...options })
