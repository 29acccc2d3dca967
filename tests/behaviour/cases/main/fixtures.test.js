// needs: same-worker
import { afterEach, test as base, beforeEach, real, useFrozenTime } from '@stilltime/adapter'
import { beforeAll, describe, expect } from './runner.js'
import { day, expectRealTime } from './support.js'

const log = []
async function logged(name, value, use) {
  log.push(`+${name}`)
  await use(value)
  await real.sleep(1)
  log.push(`-${name} ${day()}`)
}
let servers = 0

const test = base.extend({
  currency: 'EUR',
  sizes: [1, 2],
  customer: ({ currency }, use) => logged('customer', { currency }, use),
  order: ({ customer, time }, use) => logged('order', { customer, placed: time.today() }, use),
  unwanted: ({ currency }, use) => logged('unwanted', currency, use),
  // biome-ignore lint/correctness/noEmptyPattern: Vitest wants the first parameter destructured
  server: [({}, use) => use({ id: ++servers }), { scope: 'file' }],
})

describe('fixtures', () => {
  useFrozenTime('2020-01-01')

  test('builds only what is asked for', async ({ order, customer, sizes, time }) => {
    expect([order, sizes]).toEqual([{ customer: { currency: 'EUR' }, placed: '2020-01-01' }, [1, 2]])
    expect(order.customer).toBe(customer)
    await time.advance('1 day')
  })
  test("built each once, and tore down in reverse on the test's clock", () => {
    expect(log.splice(0)).toEqual(['+customer', '+order', '-order 2020-01-02', '-customer 2020-01-02'])
  })

  // says: on purpose
  test('FAILS with fixtures in use', ({ order }) => {
    throw new Error(`on purpose, ${order.placed}`)
  })
  test('tore them down all the same', () => {
    expect(log.splice(0)).toEqual(['+customer', '+order', '-order 2020-01-01', '-customer 2020-01-01'])
  })

  test('builds a file fixture', ({ server }) => expect(server.id).toBe(1))
  test('only once', ({ server }) => expect([server.id, servers]).toEqual([1, 1]))

  test.skip('SKIPS without building anything', ({ unwanted }) => unwanted)

  const dollarTest = test.extend({ currency: 'USD', price: ({ currency }, use) => use(`5 ${currency}`) })
  dollarTest('lets a later extend override one', ({ currency, price }) =>
    expect([currency, price]).toEqual(['USD', '5 USD']),
  )
})

describe('hooks', () => {
  const seen = []
  beforeEach(({ customer }) => void seen.push(customer))
  afterEach(({ customer }) => void seen.push(customer))
  test("get the test's own fixtures", ({ customer }) => expect(seen[0]).toBe(customer))
  test('before and after it', ({ customer }) => {
    expect(seen[1]).toBe(seen[0])
    expect(seen[0]).not.toBe(customer)
  })
})

describe('an automatic fixture', () => {
  const autoTest = test.extend({
    newYear: [({ time }, use) => use(time.set('2020-01-01')), { auto: true }],
  })
  autoTest('is built unasked', () => expect(day()).toBe('2020-01-01'))
  test('for its own tests alone', expectRealTime)
})

describe('a fixture that throws', () => {
  const brokenTest = test.extend({
    early: async ({ customer }) => {
      throw new Error(`in set-up, ${customer.currency}`)
    },
    late: async ({ time }, use) => {
      await use(time.set('2020-01-01'))
      throw new Error('in teardown')
    },
  })
  beforeAll(() => void log.splice(0))
  // says: in set-up, EUR
  brokenTest('FAILS in set-up', ({ early }) => void log.push(early))
  test('kept the body from running, and tore the rest down', () => {
    expect(log.map((entry) => entry.split(' ')[0])).toEqual(['+customer', '-customer'])
  })
  // says: in teardown
  brokenTest('FAILS in teardown', ({ late }) => late)
  test('leaves real time', expectRealTime)
})
