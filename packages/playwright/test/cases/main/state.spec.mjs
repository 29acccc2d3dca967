import { expect, real, test, useFrozenTime } from '@stilltime/playwright'
import { APP } from './base.cjs'

const HOUR = 3_600_000

const get = (page, url, init) => page.evaluate(([url, init]) => fetch(url, init).then((got) => got.text()), [url, init])

for (const date of ['2020-02-01', '2300-02-01']) {
  test(`in ${date.slice(0, 4)}, a cookie that is to last an hour does, however it is set`, async ({
    page,
    context,
  }) => {
    const time = useFrozenTime(date)
    const expires = Date.now() + HOUR
    const header = (name) => `${name}=1; Expires=${new Date(expires).toUTCString()}`
    await page.goto('/login')
    await context.addCookies([{ name: 'added', value: '1', url: APP, expires: expires / 1000 }])
    await page.evaluate((expires) => cookieStore.set({ name: 'stored', value: '1', expires }), expires)
    await page.route('**/made', (route) => route.fulfill({ headers: { 'set-cookie': header('fulfilled') } }))
    await get(page, '/made')
    await context.request.get('/cookie', { params: { text: header('requested') } })
    const minutesLeft = async (cookies, nowMs) =>
      Object.fromEntries(
        (await cookies).map(({ name, expires }) => [name, Math.round((expires - nowMs / 1000) / 300) * 5]),
      )
    const anHourEach = { session: 60, added: 60, stored: 60, fulfilled: 60, requested: 60 }
    expect(await minutesLeft(context.cookies(), Date.now())).toEqual(anHourEach)
    expect(await minutesLeft((await context.storageState()).cookies, real.now())).toEqual(anHourEach)

    // They age only with the option `cookies`.
    await time.advance('30 days')
    expect(await context.cookies()).toHaveLength(5)
    await context.addCookies([{ name: 'added', value: '1', url: APP, expires: (Date.now() - HOUR) / 1000 }])
    expect(await context.cookies()).toHaveLength(4)
  })

  test(`in ${date.slice(0, 4)}, the cache works and a header keeps its bytes`, async ({ page }) => {
    useFrozenTime(date)
    await page.goto('/')
    expect(await get(page, '/cached')).toBe(await get(page, '/cached'))
    const at = `${date}T00:00:00.000Z UTC`
    const named = await get(page, '/bytes?of=x-name', { headers: { 'x-name': 'René' } })
    expect(JSON.parse(named)).toMatchObject({ at, url: '/bytes?of=x-name', hex: '52656ee9' })
    await page.evaluate(() => Reflect.set(document, 'cookie', 'a=ü'))
    expect(JSON.parse(await get(page, '/bytes?of=cookie'))).toMatchObject({ at, hex: '613dc3bc' })
  })
}

test("the test's own scripts for new documents read the clock, in their order", async ({ page, context }) => {
  const note = (name) => (window.seen = [...(window.seen ?? []), `${name} ${new Date().toISOString().slice(0, 10)}`])
  await context.addInitScript(note, 'early')
  const time = useFrozenTime('2020-02-01')
  await page.addInitScript(note, 'page')
  const last = await context.addInitScript(note, 'last')
  const seen = () => page.goto('/').then(() => page.evaluate('seen'))
  expect((await seen()).slice(1)).toEqual(['page 2020-02-01', 'last 2020-02-01'])
  // A Playwright that cannot take a script back leaves it on the date at which it was added.
  if (!last) return
  await time.advance('1 month')
  expect(await seen()).toEqual(['early 2020-03-01', 'page 2020-03-01', 'last 2020-03-01'])
  await last.dispose()
  time.set('1999-01-01')
  expect(await seen()).toEqual(['early 1999-01-01', 'page 1999-01-01'])
})

test('with no option, a worker keeps the real date', async ({ page }) => {
  useFrozenTime('2020-02-01')
  await page.goto('/')
  const read = () =>
    new Promise(
      (resolve) => (new Worker('/script/main.js?text=postMessage(Date.now())').onmessage = ({ data }) => resolve(data)),
    )
  expect(await page.evaluate(read)).toBeGreaterThan(real.now() - HOUR)
})
