import { useFrozenTime } from 'stilltime/vitest'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createOrder, startInvoicing } from '../src/billing.ts'

describe('an order for 20 days, created in February', () => {
  useFrozenTime('2020-02-15')

  test('ends in March', () => {
    expect(createOrder(20).endsAt).toEqual(new Date('2020-03-06'))
  })

  test('is invoiced once, in April, 30 days after it ends', async ({ time }) => {
    const order = createOrder(20)
    const send = vi.fn(async () => {})
    onTestFinished(startInvoicing([order], send))

    await time.advanceTo('2020-04-04')
    expect(send).not.toHaveBeenCalled()

    await time.advance('1 year')
    expect(send).toHaveBeenCalledOnce()
    expect(order.invoicedAt).toEqual(new Date('2020-04-05'))
  })
})
