import { randomUUID } from 'node:crypto'
import { Redis } from 'ioredis'
import { useFrozenTime } from 'stilltime/vitest'
import { expect, onTestFinished, test } from 'vitest'

const SHOP = `http://127.0.0.1:${process.env.PORT}`

const time = useFrozenTime('2025-01-01 12:00', { shared: '.clock', awaitIo: true })

// Each run starts in January again, on the same shop, PostgreSQL and Redis.
test.for(Array.from({ length: 20 }, (_, index) => index + 1))('three months are billed, run %i', async () => {
  const customer = randomUUID()
  const order = (cents: number) => fetch(`${SHOP}/orders?customer=${customer}&cents=${cents}`, { method: 'POST' })
  const invoices = async () => (await fetch(`${SHOP}/invoices?customer=${customer}`)).json()

  await order(1000)
  await time.advance('30 days')
  await order(500) // on 31 January
  expect(await invoices()).toEqual([])

  await time.advance('2 weeks')
  await order(2000) // on 14 February
  await time.advance('1 month')
  await order(3000) // on 14 March
  await time.advance('1 month')

  expect(await invoices()).toEqual([
    { cents: 1500, issued: '2025-02-01', reminded: '2025-02-04' },
    { cents: 2000, issued: '2025-03-01', reminded: '2025-03-04' },
    { cents: 3000, issued: '2025-04-01', reminded: '2025-04-04' },
  ])
})

test('a key of Redis expires', async () => {
  const redis = new Redis(Number(process.env.REDIS_PORT), '127.0.0.1')
  onTestFinished(() => redis.disconnect())
  await redis.set('quote', '25.00', 'EX', 3600)
  await time.advance('59 minutes')
  expect(await redis.ttl('quote')).toBe(60)
  await time.advance('2 minutes')
  expect(await redis.get('quote')).toBeNull()
})
