import { readFileSync } from 'node:fs'
import { useFrozenTime } from 'stilltime/vitest'
import { expect, test } from 'vitest'
import { startPostgres } from './postgres.ts'

test('orders placed in February are invoiced in April, by the clock of the database', async () => {
  const time = useFrozenTime('2020-02-10 09:00', { children: 'native' })
  const db = await startPostgres() // after the clock, so that it follows
  await db.query(readFileSync(new URL('orders.sql', import.meta.url), 'utf8'))
  const invoice = async () => (await db.query('select item, placed_at, invoiced_at from invoice_due_orders()')).rows

  await db.query("insert into orders (item) values ('kettle')")
  await time.advance('2 weeks')
  await db.query("insert into orders (item) values ('teapot')")
  expect(await invoice()).toEqual([])

  time.set('2020-04-15')
  expect(await invoice()).toEqual([
    { item: 'kettle', placed_at: new Date('2020-02-10T09:00Z'), invoiced_at: new Date('2020-04-15T00:00Z') },
  ])

  await time.advance('10 days')
  expect(await invoice()).toMatchObject([{ item: 'teapot', placed_at: new Date('2020-02-24T09:00Z') }])

  time.set('1999-12-31') // backwards too
  expect((await db.query('select now()')).rows).toEqual([{ now: new Date('1999-12-31T00:00Z') }])
})
