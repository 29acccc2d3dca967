// needs: node-test
import assert from 'node:assert/strict'
import plain from 'node:test'
import { test as base, freeze, real, useFrozenTime, useRunningTime } from '@stilltime/adapter'
import { afterAll, beforeAll, beforeEach, describe, expect, test } from './runner.js'
import { day, errorOf, expectRealTime, iso } from './support.js'

const orderTest = base.extend({ order: async ({ time }, use) => use({ placed: time.today() }) })

describe("Node's context", () => {
  let fromHook
  useFrozenTime('2020-01-01')
  beforeEach((t) => {
    fromHook = t
  })

  test('has `time`, and is still its own', async (t) => {
    await real.sleep(1)
    await t.time.advance('1 day')
    t.plan(1)
    t.assert.equal(day(), '2020-01-02')
    expect([t.name, t.mock.fn(() => 5)(), t.nothing]).toEqual(['has `time`, and is still its own', 5, undefined])
    expect(fromHook).toBe(t)
  })

  orderTest('can be destructured beside fixtures', ({ order, name, signal, after, time }) => {
    after(() => assert.equal(day(), '2020-01-02'))
    time.shift('1 day')
    expect([order.placed, name, signal.aborted]).toEqual(['2020-01-01', 'can be destructured beside fixtures', false])
  })

  orderTest('comes before done', ({ order }, done) => {
    setTimeout(() => done(order.placed === day() ? undefined : new Error('another day')), 1)
  })

  // says: passed to done
  // says: Time was frozen at 2020-01-01
  test('FAILS with the error given to done', (_, done) => void setTimeout(done, 1, new Error('passed to done')))

  // says: from a timer
  // says: Time was frozen at 2020-01-01
  test('FAILS on an uncaught exception', () =>
    new Promise(() => {
      setImmediate(() => assert.fail('from a timer'))
    }))

  test('keeps its mock timers, which take over from the clock', (t) => {
    t.mock.timers.enable({ apis: ['Date'], now: 5 })
    expect(Date.now()).toBe(5)
  })
  plain('reaches the plain test too', (t) => expect([t.time.today(), day()]).toEqual(['2020-01-01', '2020-01-01']))
})

describe("Node's mock timers", () => {
  test('work as before, and refuse a clock of ours on top', async (t) => {
    const callback = t.mock.fn()
    t.mock.timers.enable({ apis: ['setTimeout', 'Date'], now: 1000 })
    setTimeout(callback, 500)
    t.mock.timers.tick(500)
    expect([callback.mock.callCount(), Date.now()]).toEqual([1, 1500])
    expect((await errorOf(() => useFrozenTime('2020-01-01'))).code).toBe('FOREIGN_FAKE')
  })
  test('and leave real time', expectRealTime)
})

describe('a subtest', () => {
  describe('under a declared clock', () => {
    const declared = useFrozenTime('2020-01-01', { timers: 'manual' })

    test("starts where its parent's clock stands, on one of its own", async (t) => {
      await t.test('at first', async ({ time }) => {
        await time.advance('1 year')
        expect(day()).toBe('2021-01-01')
      })
      await t.time.advance('30 days')
      t.time.setZone('Asia/Tokyo')
      t.time.setLocale('de-DE')
      await t.test('later', async (inner) => {
        expect(new Date().toLocaleDateString()).toBe('31.1.2020')
        expect([iso(), new Date().getHours()]).toEqual(['2020-01-31T00:00:00.000Z', 9])
        await declared.advance('1 day')
        await inner.test('and deeper', () => expect(day()).toBe('2020-02-01'))
      })
      expect(day()).toBe('2020-01-31')
    })

    test('runs beside others', { concurrency: true }, async (t) => {
      const seen = []
      const move = (days) =>
        t.test(`by ${days}`, async ({ time }) => {
          await time.advance({ days })
          await real.sleep(5)
          seen[days - 1] = day()
        })
      await Promise.all([1, 2, 3].map(move))
      expect([...seen, day()]).toEqual(['2020-01-02', '2020-01-03', '2020-01-04', '2020-01-01'])
    })

    orderTest("has its parent's fixtures, built afresh", async ({ order, test: subtest }) => {
      await subtest('as its own', (inner) => expect(() => inner.order).toThrow('parameter list'))
      await subtest('by name', ({ order: own }) => expect([own, own === order]).toEqual([order, false]))
    })
  })

  test("has the options of its parent's clock, and its parent's handle means its own", async (t) => {
    const time = useFrozenTime('2020-01-01', { timers: 'manual' })
    await t.test('in there', async () => {
      let fired = false
      setTimeout(() => (fired = true), 1)
      await real.sleep(10)
      expect(fired).toBe(false)
      await time.advance('1 day')
      expect([fired, day()]).toEqual([true, '2020-01-02'])
    })
    expect([day(), time.today()]).toEqual(['2020-01-01', '2020-01-01'])
  })

  test("counts as the caller of its parent's handle", async (t) => {
    const time = useFrozenTime('2020-01-01', { strict: true })
    await t.test('for sites, and for `strict`', () => {
      time.setTimeout(() => {}, '1h')
      expect([time.today(), time.pending()[0].site]).toEqual(['2020-01-01', expect.stringContaining('only-node-test')])
      expect(() => Date.now()).toThrow()
    })
  })

  test('runs on if its parent does', async (t) => {
    useRunningTime('2020-01-01')
    await t.test('from there', async () => {
      const startMs = Date.now()
      await real.sleep(5)
      expect([day(), Date.now() > startMs]).toEqual(['2020-01-01', true])
    })
  })

  test('shares a clock from freeze', async (t) => {
    freeze('2020-01-01')
    await t.test('and moves it', ({ time }) => time.advance('1 day'))
    expect(day()).toBe('2020-01-02')
  })

  test('leaves its parent on real time', async (t) => {
    await t.test('after a clock of its own', () => void useFrozenTime('2020-01-01'))
    await expectRealTime()
  })
})

describe('a describe with an async body', async () => {
  await real.sleep(1)
  useFrozenTime('2020-03-03')
  test('can declare a clock after an await', () => expect(day()).toBe('2020-03-03'))
})

describe('`time` in a before hook', () => {
  beforeAll((suite) => suite.time.set('2020-05-05'))
  afterAll(({ time }) => expect(time.today()).toBe('2020-05-05'))
  test("is the block's clock", () => expect(day()).toBe('2020-05-05'))
})
