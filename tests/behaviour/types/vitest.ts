import { beforeEach, test, useFrozenTime } from '@stilltime/vitest'
import * as vitest from 'vitest'

interface Order {
  placed: string
}

const orderTest = test.extend<{ currency: string; order: Order; port: number }>({
  currency: 'EUR',
  order: async ({ time, currency }, use) => {
    await use({ placed: time.today() + currency.toLowerCase() })
  },
  // biome-ignore lint/correctness/noEmptyPattern: Vitest wants the first parameter destructured
  port: [({}, use) => use(80), { scope: 'file' }],
})

orderTest('fixtures have their types', async ({ order, time }) => {
  order.placed satisfies string
  // @ts-expect-error a duration is not a boolean
  await time.advance(true)
})

// @ts-expect-error there is no such fixture
orderTest.skip('an unknown one is refused', ({ ordre }) => ordre)

const inferredTest = orderTest.extend({ size: 3 })
inferredTest('a value gives its own type', ({ size, order }) => {
  size satisfies number
  order satisfies Order
})

beforeEach(async ({ time }) => {
  await time.advance('1 day')
})
useFrozenTime('2020-01-01', { timers: 'manual' }).now() satisfies Date

vitest.test('the plain test has `time`', ({ time }) => void time.today())
