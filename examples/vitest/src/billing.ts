const DAY_MS = 24 * 60 * 60 * 1000

export interface Order {
  createdAt: Date
  endsAt: Date
  invoicedAt?: Date
}

export function createOrder(days: number): Order {
  const createdAt = new Date()
  return { createdAt, endsAt: new Date(createdAt.getTime() + days * DAY_MS) }
}

/** Once a day, invoices the orders that ended at least 30 days ago. Returns a function that stops the job. */
export function startInvoicing(orders: Order[], send: (order: Order) => Promise<void>): () => void {
  const job = setInterval(async () => {
    for (const order of orders) {
      if (order.invoicedAt || Date.now() < order.endsAt.getTime() + 30 * DAY_MS) continue
      await send(order)
      order.invoicedAt = new Date()
    }
  }, DAY_MS)
  return () => clearInterval(job)
}
