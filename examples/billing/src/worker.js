// The background jobs, in a process of their own. Which orders are due, and each date, is the database's to say.
import { Worker } from 'bullmq'
import { connection, db, queue } from './services.js'

const THREE_DAYS_MS = 3 * 24 * 60 * 60 * 1000

const INVOICE_PAST_MONTHS = `
  with due as (
    select id, cents from orders where customer = $1 and invoice is null and placed_at < date_trunc('month', now())
  ), made as (
    insert into invoices (customer, cents) select $1, sum(cents) from due having count(*) > 0 returning id
  ), marked as (
    update orders set invoice = (select id from made) where id in (select id from due)
  )
  select id from made`

const jobs = {
  async bill({ customer }) {
    const { rows } = await db.query(INVOICE_PAST_MONTHS, [customer])
    for (const { id } of rows) await queue.add('remind', { id }, { delay: THREE_DAYS_MS })
  },
  async remind({ id }) {
    await db.query('update invoices set reminded_on = current_date where id = $1', [id])
  },
}

const worker = new Worker('billing', ({ name, data }) => jobs[name](data), { connection })
worker.on('failed', (_job, error) => console.error(error))
await worker.waitUntilReady()
process.on('disconnect', () => process.exit())
process.send('ready')
