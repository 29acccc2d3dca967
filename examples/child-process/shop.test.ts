import { fork } from 'node:child_process'
import { once } from 'node:events'
import { useFrozenTime } from 'stilltime/vitest'
import { expect, onTestFinished, test } from 'vitest'

test('a server in another process takes an order in February and invoices it in April', async () => {
  const time = useFrozenTime('2020-02-10 09:00', { zone: 'Europe/Paris', children: true })
  const shop = fork(new URL('shop.js', import.meta.url))
  onTestFinished(() => void shop.kill())
  const [port] = await once(shop, 'message')
  const post = (path: string) => fetch(`http://127.0.0.1:${port}${path}`, { method: 'POST' })

  await post('/orders')
  await time.advance('2 months')
  const invoices = await (await post('/invoices')).json()

  expect(invoices).toEqual([{ orderedOn: '10 February 2020', invoicedOn: '10 April 2020' }])
})
