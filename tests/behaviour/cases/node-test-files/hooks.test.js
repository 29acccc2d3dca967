import { test, useFrozenTime } from '@stilltime/adapter'
import { expect } from './runner.js'
import { day, expectRealTime } from './support.js'

const seen = []

test("a context's own hooks", async (t) => {
  useFrozenTime('2020-01-01')
  t.before(({ time }) => time.shift('1 day'))
  t.beforeEach(({ time }) => time.shift('1 month'))
  t.afterEach(() => seen.push(day()))
  t.after(() => seen.push(day()))
  await t.test('run for a subtest', () => seen.push(day()))
})

test("had the subtest's clock and then the test's, and left real time", async () => {
  expect(seen).toEqual(['2020-02-02', '2020-02-02', '2020-01-02'])
  await expectRealTime()
})
