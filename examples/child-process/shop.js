// An ordinary server, which knows nothing of stilltime.
import { createServer } from 'node:http'

const orders = []
const today = () => new Date().toLocaleDateString('en-GB', { dateStyle: 'long' })

const server = createServer((request, response) => {
  if (request.url === '/orders') {
    orders.push({ orderedOn: today() })
    response.end()
  } else {
    response.end(JSON.stringify(orders.splice(0).map((order) => ({ ...order, invoicedOn: today() }))))
  }
})

server.listen(0, '127.0.0.1', () => process.send(server.address().port))
