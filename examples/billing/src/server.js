// A shop that knows nothing of stilltime. It bills each customer on the first of the month, and reminds them three days on.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { db, queue } from './services.js'

const routes = {
  async 'POST /orders'({ customer, cents }) {
    await db.query('insert into orders (customer, cents) values ($1, $2)', [customer, cents])
    if (await queue.getJobScheduler(customer)) return {}
    await queue.upsertJobScheduler(customer, { pattern: '0 0 1 * *', tz: 'UTC' }, { name: 'bill', data: { customer } })
    return {}
  },
  async 'GET /invoices'({ customer }) {
    const columns = 'cents, issued_on::text as issued, reminded_on::text as reminded'
    return (await db.query(`select ${columns} from invoices where customer = $1 order by id`, [customer])).rows
  },
}

await db.query(readFileSync(new URL('schema.sql', import.meta.url), 'utf8'))
await once(fork(new URL('worker.js', import.meta.url)), 'message')

createServer(async (request, response) => {
  const { pathname, searchParams } = new URL(request.url, 'http://shop')
  const route = routes[`${request.method} ${pathname}`]
  if (route) response.end(JSON.stringify(await route(Object.fromEntries(searchParams))))
  else response.setHeader('content-type', 'text/html').end(readFileSync(new URL('shop.html', import.meta.url)))
}).listen(process.env.PORT, '127.0.0.1', () => console.log('The shop is open.'))
