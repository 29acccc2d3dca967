import { expect, real, test, useFrozenTime, withTime } from '@stilltime/playwright'
import { API, APP, OTHER } from './base.cjs'

const AT = '2020-03-01T00:00:00.000Z Asia/Tokyo'

const redirect = (from, to) => `${from}/redirect?to=${encodeURIComponent(to)}`

const CLIENTS = {
  'a navigation': async ({ page }, url) => (await page.goto(url)).json(),
  'a fetch in the page': async ({ page }, url) => {
    await page.goto('/')
    return page.evaluate((url) => fetch(url).then((reply) => reply.json()), url)
  },
  'the request fixture': async ({ request }, url) => (await request.get(url)).json(),
  'page.request': async ({ page }, url) => (await page.request.get(url)).json(),
  'route.fetch': async ({ page }, url) => {
    await page.route('**/*', async (route) => route.fulfill({ response: await route.fetch() }))
    return (await page.goto(url)).json()
  },
  'a fetch in the test': async (_, url) => (await fetch(url)).json(),
  'a fetch in the server': async ({ request }, to) => (await request.get('/fetch', { params: { to } })).json(),
}

test.describe('under a clock', () => {
  useFrozenTime('2020-03-01 09:00', { zone: 'Asia/Tokyo' })

  for (const [name, ask] of Object.entries(CLIENTS)) {
    test(`${name} carries it to the app alone, hop by hop`, async ({ page, request }) => {
      const own = [`${APP}/state`, `${API}/state`, redirect(APP, `${API}/state`), redirect(OTHER, `${APP}/state`)]
      for (const url of own) expect(await ask({ page, request }, url), url).toMatchObject({ at: AT, hours: 9 })
      for (const url of [`${OTHER}/state`, redirect(APP, `${OTHER}/state`)]) {
        expect(await ask({ page, request }, url), url).toMatchObject({ stamped: false })
      }
    })
  }

  test('the server follows each move', async ({ page, request, time }) => {
    await page.goto('/')
    await time.advance('1 month')
    expect((await (await request.get('/state')).json()).at).toBe('2020-04-01T00:00:00.000Z Asia/Tokyo')
    time.set('1969-07-20T20:17Z')
    time.setZone('+05:30')
    expect((await (await request.get('/state')).json()).hours).toBe(1)
    time.restore()
    expect((await (await request.get('/state')).json()).stamped).toBe(false)
  })

  test('it holds after a body, a timer, a request of the server and the response', async ({ request }) => {
    const replies = [
      await request.post('/body', { data: 'x'.repeat(500_000) }),
      await request.get('/slow'),
      await request.get('/get', { params: { to: `${API}/state` } }),
      await request.get('/later').then(() => request.get('/afterwards')),
    ]
    for (const reply of replies) expect((await reply.json()).at).toBe(AT)
  })

  test("the test's own routes and headers take nothing away", async ({ page }) => {
    await page.setExtraHTTPHeaders({ 'x-own': '1' })
    await page.route('**/*', (route) => route.continue({ headers: route.request().headers() }))
    expect((await (await page.goto('/state')).json()).at).toBe(AT)
    expect((await (await page.goto(redirect(APP, `${OTHER}/state`))).json()).stamped).toBe(false)
    await page.unrouteAll()
    expect((await (await page.goto('/state')).json()).at).toBe(AT)
  })

  test('pop-ups and service workers carry it', async ({ page }) => {
    await page.goto('/')
    const [popup] = await Promise.all([page.waitForEvent('popup'), page.evaluate(() => void open('/'))])
    await expect(popup.locator('h1')).toHaveText(AT)
    await page.evaluate(() => navigator.serviceWorker.register('/worker.js').then(() => {}))
    await page.waitForFunction(() => navigator.serviceWorker.controller)
    const response = await page.goto('/state')
    expect([response.fromServiceWorker(), (await response.json()).at]).toEqual([true, AT])
  })

  test('a cookie that expires an hour into 2020 is kept', async ({ page, request }) => {
    expect((await request.get('/login')).headers()['set-cookie']).toBe(
      'session=1; Expires=Sun, 01 Mar 2020 01:00:00 GMT',
    )
    expect((await (await request.get('/state')).json()).cookie).toBe('session=1')
    await page.goto('/login')
    expect((await (await page.goto('/state')).json()).cookie).toBe('session=1')
  })

  test('requests from Node follow withTime and real.run', async ({ request }) => {
    const ask = async () => (await request.get('/state')).json()
    expect((await withTime('2001-01-01', ask)).at).toBe('2000-12-31T15:00:00.000Z Asia/Tokyo')
    expect((await real.run(ask)).stamped).toBe(false)
  })

  test.describe('with another baseURL', () => {
    test.use({ baseURL: OTHER })

    test('that is the app too', async ({ page }) => {
      await page.goto('/')
      await expect(page.locator('h1')).toHaveText(AT)
    })
  })

  test("an earlier test's baseURL is not", async ({ page }) => {
    expect((await (await page.goto(`${OTHER}/state`)).json()).stamped).toBe(false)
  })
})

test('with no clock the server keeps its own time and zone', async ({ page, request }) => {
  for (const reply of [await page.goto('/state'), await request.get('/state')]) {
    const { at, stamped } = await reply.json()
    const [date, zone] = at.split(' ')
    expect([stamped, zone]).toEqual([false, 'America/Denver'])
    expect(Math.abs(Date.parse(date) - real.now())).toBeLessThan(60_000)
  }
})

test('a request is the same under a clock, but for the header', async ({ page }) => {
  await page.goto('/login')
  const upload = () =>
    page.evaluate(async () => (await fetch('/echo', { method: 'PUT', body: new Blob([new Uint8Array(3e6)]) })).json())
  const plain = await upload()
  expect(plain).toMatchObject({ bytes: 3e6, headers: { cookie: 'session=1', referer: `${APP}/login` } })
  useFrozenTime('2020-01-01')
  expect(await upload()).toEqual(plain)
})
