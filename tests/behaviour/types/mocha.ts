import { beforeEach, test, type Use, useFrozenTime } from '@stilltime/mocha'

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

orderTest.extend({ currency: 'USD', order: ({ order }, use) => use(order) })(
  'an override keeps its type',
  ({ order }) => {
    order.placed satisfies string
  },
)
// @ts-expect-error the value has to fit
test.extend<{ order: Order }>({ order: (_, use) => use(5) })

test.extend({ made: ({ time }, use: Use<Date>) => use(time.now()) })(
  'an annotated `use` gives the type',
  ({ made }) => {
    made satisfies Date
  },
)

beforeEach<{ order: Order }>(({ order }) => void order.placed)

it('the plain it has `time`', async ({ time }) => {
  await time.advance(1)
})
it('and still has done', (done) => {
  done()
})
it('and still takes nothing', async () => {})

it("`this` is Mocha's", function ({ time }) {
  this.timeout(time.monotonic())
}).retries(1)
afterEach(({ time }) => time.advance(1))

test.extend({ port: [80, { scope: 'file' }], unstated: ({ time }, use) => use(time) })(
  'a pair gives its value',
  (fixtures) => {
    fixtures.port satisfies number
    // @ts-expect-error TypeScript cannot infer a type from a call to `use`
    fixtures.unstated.now()
  },
)
// @ts-expect-error a stated fixture has to be given
test.extend<{ order: Order }>({})
// @ts-expect-error an override has to fit
orderTest.extend({ currency: 5 })
