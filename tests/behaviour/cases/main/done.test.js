// needs: done
import { real, test as typedTest, useFrozenTime } from '@stilltime/adapter'
import { beforeAll, beforeEach, describe, expect, test } from './runner.js'
import { day } from './support.js'

describe('done', () => {
  const finished = []
  useFrozenTime('2020-01-01')
  beforeEach((done) => {
    setTimeout(done, 1)
  })

  test('ends a test when it is called', (done) => {
    setTimeout(() => {
      finished.push(day())
      done()
    }, 10)
  })
  test('and not before', () => expect(finished).toEqual(['2020-01-01']))

  // says: passed to done
  test('FAILS with the error that it is given', (done) => {
    setTimeout(() => done(new Error('passed to done')), 1)
  })

  // says: Write ({ time })
  test('FAILS at once when it is mistaken for the clock', (time) => time.advance('1s'))

  const autoTest = typedTest.extend({ auto: [(_, use) => use(finished.push('auto')), { auto: true }] })
  autoTest('waits for automatic fixtures', (done) => {
    expect(finished.at(-1)).toBe('auto')
    setTimeout(done, 1)
  })
})

describe('a parameter that a compiler has renamed', () => {
  const orderTest = typedTest.extend({ order: (_ref, use) => use({ day: _ref.time.today() }) })
  useFrozenTime('2020-01-01')

  test('gives `time` to a plain function', (_ref) => expect(_ref.time.today()).toBe('2020-01-01'))

  // says: after the wait
  test('FAILS when its promise rejects', async (_x) => {
    await _x.time.advance(1)
    await real.sleep(5)
    throw new Error('after the wait')
  })

  orderTest('gives fixtures', (_a) => expect(_a.order).toEqual({ day: '2020-01-01' }))
})

describe('`time` in beforeAll', () => {
  beforeAll(({ time }) => time.set('2020-05-05'))
  test("is the block's clock", () => expect(day()).toBe('2020-05-05'))
})

describe('`this`', () => {
  beforeEach(function () {
    this.shared = 'from the hook'
  })
  test("is the runner's own", function ({ time }) {
    expect([this.shared, typeof time.now]).toEqual(['from the hook', 'function'])
  })
})
