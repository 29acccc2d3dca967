// Each compiler's output of this file is run as a test file of its own.
const { test: base, beforeEach, useFrozenTime } = require('stilltime/jest')

const steps = []
const test = base.extend({
  currency: 'EUR',
  price: async (_, use) => {
    await use(5)
  },
  quantity: ({ price }, use) => use(price - 3),
  order: async ({ price, quantity, currency, time }, use) => {
    steps.push('order')
    await use(`${price * quantity} ${currency} on ${time.today()}`)
  },
  host: [(_, use) => use('shop.test'), { scope: 'file' }],
})

useFrozenTime('2020-01-01')

describe('a body runs once, with its fixtures', () => {
  const ORDER = '10 EUR on 2020-01-01'
  afterEach(() => expect(steps.splice(0)).toEqual(['order', 'body']))

  test('when it is async', async ({ order, time }) => {
    steps.push('body')
    await time.advance('1 day')
    expect([order, time.today()]).toEqual([ORDER, '2020-01-02'])
  })

  test('when it is not', ({ order }) => {
    steps.push('body')
    expect(order).toBe(ORDER)
  })

  test('when it is one expression', ({ order }) => expect(order + steps.push('body')).toBe(`${ORDER}2`))

  test('when it is a function with `this`', async function ({ order }) {
    steps.push('body')
    expect([order, this === order]).toEqual([ORDER, false])
  })

  test('when they are renamed, nested or have defaults', async ({ price: cost = 0, order: { length }, host }) => {
    steps.push('body')
    expect([cost, length, `https://${host}`]).toEqual([5, ORDER.length, 'https://shop.test'])
  })

  test.each([[1, 2]])('after the row %i, %i', async (one, two, { order }) => {
    steps.push('body')
    expect([one, two, order]).toEqual([1, 2, ORDER])
  })

  test.each([1])('after the row %i, when it is not async', (one, { order }) => {
    steps.push('body')
    expect([one, order]).toEqual([1, ORDER])
  })

  describe('in a hook', () => {
    beforeEach(async ({ order }) => {
      steps.push('body')
      expect(order).toBe(ORDER)
    })
    test('before a test that asks for none', () => expect(steps).toHaveLength(2))
  })
})

describe('`done` stays a callback', () => {
  test('when it is called', (done) => {
    setTimeout(() => done(), 1)
  })

  test.each([1])('when it is passed on after the row %i', (one, done) => {
    setTimeout(done, one)
  })

  test.each([1])('when it is bound after the row %i', (one, done) => {
    setTimeout(done.bind(null, undefined), one)
  })
})

test.failing('a body that has begun is not run again for a fixture that it did not name', (context) => {
  steps.push('begun')
  expect(context.price).toBe(5)
})

test('…so it began once', () => expect(steps.splice(0)).toEqual(['begun']))
