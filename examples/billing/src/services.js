import { Queue } from 'bullmq'
import pg from 'pg'

export const connection = { host: '127.0.0.1', port: Number(process.env.REDIS_PORT) }
export const queue = new Queue('billing', { connection })
export const db = new pg.Pool({ host: '127.0.0.1', port: Number(process.env.POSTGRES_PORT), user: 'postgres' })
