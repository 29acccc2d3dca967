import { expect, real, test, useFrozenTime, useRunningTime } from '@stilltime/playwright'
import { APP } from './base.cjs'

const give = (page, text) => page.goto(`/cookie?text=${encodeURIComponent(text)}`)
const sent = async (page) => ((await (await page.goto('/state')).json()).cookie ?? '').match(/\w+(?==)/g)?.sort() ?? []

for (const [date, use] of [
  ['2020-02-01', useFrozenTime],
  ['2300-02-01', useRunningTime],
]) {
  test(`in ${date.slice(0, 4)}, cookies age on the clock, HttpOnly ones too`, async ({ page, context }) => {
    const time = use(date)
    await page.goto('/login')
    await give(page, 'hidden=1; Max-Age=3600; HttpOnly; SameSite=Strict')
    await give(page, 'month=1; Max-Age=2592000; HttpOnly; SameSite=Strict; Path=/state')
    await give(page, 'tab=1')
    await context.addCookies([{ name: 'added', value: '1', url: APP, expires: Date.now() / 1000 + 3600 }])
    const month = async () => (await context.cookies()).find(({ name }) => name === 'month')
    const before = await month()
    await time.advance('55m')
    expect(await sent(page)).toEqual(['added', 'hidden', 'month', 'session', 'tab'])
    await time.advance('6m')
    expect(await sent(page)).toEqual(['month', 'tab'])
    expect(await month()).toEqual({ ...before, expires: expect.closeTo(before.expires, -2.5) })
    time.shift('30 days')
    expect((await (await context.request.get('/state')).json()).cookie).toBe('tab=1')
  })
}

test("a page's timer finds a cookie gone that expired earlier in the advance, and one that it renews lasts", async ({
  page,
}) => {
  const time = useFrozenTime('2020-02-01')
  await page.goto('/')
  await page.evaluate(() => {
    const set = (text) => Reflect.set(document, 'cookie', text)
    window.seen = []
    set('short=1; max-age=3600')
    for (const minutes of [30, 90]) setTimeout(() => seen.push(document.cookie), minutes * 60_000)
    setTimeout(() => set('late=1; max-age=3600'), 100 * 60_000)
  })
  await time.advance('2h')
  expect(await page.evaluate('seen')).toEqual(['short=1', ''])
  await time.advance('35m')
  expect(await sent(page)).toEqual(['late'])
  await time.advance('10m')
  expect(await sent(page)).toEqual([])
})

test.describe('a saved state', () => {
  const cookie = { name: 'saved', value: '1', domain: '127.0.0.1', path: '/', httpOnly: true, secure: false }
  const cookies = [{ ...cookie, sameSite: 'Lax', expires: Math.round(real.now() / 1000) + 3600 }]
  test.use({ storageState: { cookies, origins: [] } })

  for (const date of ['2020-02-01', '2300-02-01']) {
    test(`logs in in ${date.slice(0, 4)}, for as long as it had left`, async ({ page, browser }) => {
      const time = useFrozenTime('2025-01-01')
      time.set(date)
      expect(await sent(page)).toEqual(['saved'])
      const other = await browser.newPage({ storageState: await page.context().storageState() })
      await time.advance('30m')
      expect([await sent(page), await sent(other)]).toEqual([['saved'], ['saved']])
      await time.advance('31m')
      expect([await sent(page), await sent(other)]).toEqual([[], []])
      await other.close()
    })
  }
})

test('an advance that stops for cookies fires the rest after a timer that throws, and then fails', async ({ page }) => {
  const time = useFrozenTime('2020-02-01')
  await page.goto('/')
  await page.evaluate(() => {
    const fail = (thrown) => {
      throw thrown
    }
    setTimeout(fail, 60_000, null)
    setTimeout(fail, 120_000, new Error('second'))
    setTimeout(() => Reflect.set(window, 'firedAt', new Date().toISOString()), 180_000)
  })
  await expect(time.advance('1h')).rejects.toThrow(/A timer of the page at http.* threw null/)
  expect(await page.evaluate('firedAt')).toBe('2020-02-01T00:03:00.000Z')
  expect(await page.evaluate(() => new Date().toISOString())).toBe('2020-02-01T01:00:00.000Z')
})
