const { mergeTests, test: plain } = require('@playwright/test')
const { expect, freeze, real, test, useFrozenTime } = require('@stilltime/playwright')
const { shown } = require('./base.cjs')

const today = () => new Date().toISOString().slice(0, 10)
const isReal = () => Math.abs(Date.now() - real.now()) < 1000

test.describe('a declared clock', () => {
  const time = useFrozenTime('2020-01-01', { zone: 'Europe/London' })
  const seen = []
  test.beforeAll(() => seen.push(today()))
  test.beforeEach(({ time }) => seen.push(time.today()))
  test.afterAll(() =>
    expect([...seen, today()]).toEqual(['2020-01-01', '2020-01-01', '2020-01-01', '2020-01-02', '2020-01-01']),
  )

  for (const round of [1, 2]) {
    test(`is fresh for test ${round}, from ${time.today()}`, async () => {
      await time.advance('1 week')
      expect(today()).toBe('2020-01-08')
    })
  }

  test.describe(() => {
    useFrozenTime('+1 day')

    test('is the base of an inner one', ({ time }) => {
      expect([today(), time.zone]).toEqual(['2020-01-02', 'Europe/London'])
    })
  })
})

test.describe('a clock from beforeAll', () => {
  let page
  test.afterAll(async () => {
    expect(await shown(page)).toBe('2021-01-03T00:00:00.000Z UTC')
    await page.close()
  })
  test.beforeAll(async ({ browser }) => {
    useFrozenTime('2021-01-01')
    page = await browser.newPage()
    await page.goto('/')
    await page.evaluate(() => void setTimeout(() => document.body.append('rang'), 36 * 3_600_000))
  })

  test('is moved by one test', async ({ time }) => {
    await time.advance('1 day')
    await expect(page.locator('body')).not.toContainText('rang')
  })

  test('and by the next, in the same page', async ({ time }) => {
    await time.advance('1 day')
    await expect(page.locator('body')).toContainText('rang')
  })
})

test('a test after those has real time, and leaves a clock behind', () => {
  expect(isReal()).toBe(true)
  freeze('2020-01-01')
})

test('the next has real time too', () => expect(isReal()).toBe(true))

test('the fixture alone freezes the present', async ({ page, time }) => {
  await real.sleep(5)
  expect(await page.evaluate(() => Date.now())).toBe(time.now().getTime())
  expect(real.now() - Date.now()).toBeLessThan(60_000)
})

const extended = mergeTests(plain.extend({ word: 'own' }), test).extend({
  signedUp: async ({ time }, use) => {
    await use(time.today())
    expect(today()).toBe('2020-01-02')
  },
})

extended.describe('merged and extended', () => {
  useFrozenTime('2020-01-01')

  extended('fixtures have the clock until they are torn down', async ({ word, signedUp, time }) => {
    expect([word, signedUp]).toEqual(['own', '2020-01-01'])
    await time.advance('1 day')
  })
})
