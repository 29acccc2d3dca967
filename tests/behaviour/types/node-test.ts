import type { TestContext } from 'node:test'
import test, { before, beforeEach, describe, it, mock } from '@stilltime/node-test'

const orderTest = test.extend<{ order: { placed: string } }>({
  order: ({ time }, use) => use({ placed: time.today() }),
})

describe('a suite', { concurrency: true }, () => {
  before(({ time, name }) => time.set(name))
  beforeEach<{ order: number }>((t) => t.time.advance(t.order))

  it("has Node's context, with `time`", { timeout: 5 }, async (t) => {
    t satisfies TestContext
    t.after(({ time }) => time.advance(1))
    await t.test('and so has a subtest', ({ time }) => time.advance('1 day'))
    // @ts-expect-error a duration is not a boolean
    await t.time.advance(true)
  })

  it.todo('takes done', (_, done) => done())
})

orderTest('fixtures have their types', ({ order }) => void (order.placed satisfies string))
// @ts-expect-error there is no such fixture
orderTest.skip('an unknown one is refused', ({ ordre }) => ordre)
orderTest.extend({ size: 3 })('a value gives its own type', ({ size }) => void (size satisfies number))
test.describe
  .skip("the rest of Node's functions are there", () => void mock.fn())
