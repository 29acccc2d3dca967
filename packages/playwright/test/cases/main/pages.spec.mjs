import { expect, freeze, real, test, useFrozenTime, useRunningTime, withTime } from '@stilltime/playwright'
import { OTHER, shown } from './base.cjs'

const START = '2020-01-01T00:00:00.000Z'
const HOUR = 3_600_000

const withHtml = (html) => `/?html=${encodeURIComponent(html)}`
const fired = (frame) => frame.evaluate(() => window.fired)
const setTimers = (frame, ...delays) =>
  frame.evaluate((delays) => {
    window.fired = []
    for (const delay of delays) setTimeout(() => fired.push(new Date().toISOString().slice(11, 19)), delay)
  }, delays)
const isReal = async (page) => Math.abs((await page.evaluate(() => Date.now())) - real.now()) < 60_000

test.describe('under a frozen clock', () => {
  useFrozenTime('2020-01-01')

  test('pages, frames and pop-ups have its date and zone, and their timers fire', async ({ page, context, time }) => {
    const foreign = OTHER.replace('127.0.0.1', 'localhost')
    await page.goto(
      withHtml(
        `<iframe src="/"></iframe><iframe src="${foreign}"></iframe><iframe srcdoc="x"></iframe><iframe></iframe>`,
      ),
    )
    const [popup] = await Promise.all([page.waitForEvent('popup'), page.evaluate(() => void open('/'))])
    await popup.waitForLoadState()
    expect(await popup.evaluate(() => loadedAt)).toBe(START)
    const frames = [...page.frames(), popup, await context.newPage()]
    expect(frames).toHaveLength(7)
    for (const frame of frames) {
      expect(await shown(frame)).toBe(`${START} UTC`)
      await setTimers(frame, HOUR, 2 * HOUR, 2 * HOUR + 600_000)
    }
    await time.advance('2h')
    for (const frame of frames) expect(await fired(frame)).toEqual(['01:00:00', '02:00:00'])
  })

  test('a reload or a navigation starts where the clock stands', async ({ page, time }) => {
    await page.goto('/')
    await time.advance('1 month')
    await page.reload()
    expect(await page.evaluate(() => loadedAt)).toBe('2020-02-01T00:00:00.000Z')
    time.shift('-1 year')
    await page.goto(OTHER)
    expect(await page.evaluate(() => loadedAt)).toBe('2019-02-01T00:00:00.000Z')
  })

  test('changes that are not awaited reach the page before the next call does', async ({ page, time }) => {
    await page.goto('/')
    await setTimers(page, HOUR)
    time.set('2031-05-05 12:00')
    expect(await shown(page)).toBe('2031-05-05T12:00:00.000Z UTC')
    time.setZone('Asia/Tokyo')
    expect(await shown(page)).toBe('2031-05-05T12:00:00.000Z Asia/Tokyo')
    time.setZone('-03:30')
    expect(await page.evaluate(() => new Date().toTimeString().slice(0, 17))).toBe('08:30:00 GMT-0330')
    expect(await fired(page)).toEqual([])
    time.advanceSync('1h')
    expect(await fired(page)).toEqual(['13:00:00'])
    await page.evaluate((delay) => void setTimeout(() => document.body.replaceChildren(), delay), HOUR)
    time.advanceSync('1h')
    expect(await page.locator('h1').count()).toBe(0)
  })

  test('short timers fire by themselves, and the date stays', async ({ page }) => {
    await page.goto(withHtml('<script>setTimeout(() => document.body.append("done"), 50)</script>'))
    await expect(page.locator('body')).toContainText('done')
    expect(await shown(page)).toBe(`${START} UTC`)
  })

  test('skip fires an interval once, and advances that overlap add up', async ({ page, time }) => {
    await page.goto(withHtml('<script>fired = 0; setInterval(() => fired++, 600000)</script>'))
    await time.skip('30 days')
    expect(await fired(page)).toBe(1)
    await Promise.all([time.advance('1h'), time.advance('1h'), time.advanceTo('2020-01-31 03:00')])
    expect(await fired(page)).toBe(19)
  })

  test('next and runAll take the timers of the test and of the page together', async ({ page, time }) => {
    await page.goto('/')
    await setTimers(page, HOUR, 3 * HOUR, 4 * HOUR)
    const own = []
    for (const hours of [2, 5]) setTimeout(() => own.push(new Date().getHours()), hours * HOUR)
    await time.next()
    expect([await fired(page), own]).toEqual([['01:00:00'], []])
    await time.next()
    expect([await fired(page), own]).toEqual([['01:00:00'], [2]])
    await time.runAll()
    expect([await fired(page), own]).toEqual([
      ['01:00:00', '03:00:00', '04:00:00'],
      [2, 5],
    ])
    expect(await shown(page)).toBe('2020-01-01T05:00:00.000Z UTC')
  })

  test('until jumps through the timers of the page, and lets a reply beat its time-out', async ({ page, time }) => {
    const script = `setTimeout(async () => {
      const { at } = await (await fetch('/state', { signal: AbortSignal.timeout(600000) })).json()
      document.body.append('fetched ' + at)
    }, ${HOUR})`
    useFrozenTime('2020-01-01', { ioWait: '30s' })
    await page.goto(withHtml(`<script>${script}</script>`))
    await time.until(() => expect(page.locator('body')).toContainText('fetched 2020-01-01T01:00:00.000Z'))
  })

  test('a timer that navigates does not fail the advance', async ({ page, time }) => {
    await page.goto(
      withHtml(`<script>setTimeout(() => location.assign('/out'), ${HOUR}); setInterval(() => {}, 1000)</script>`),
    )
    await time.advance('3h')
    await page.waitForURL('/out')
    expect(await shown(page)).toBe('2020-01-01T03:00:00.000Z UTC')
  })

  test('a timer that throws fails the advance, once the rest have fired', async ({ page, time }) => {
    await page.goto(withHtml(`<script>setTimeout(() => { throw new RangeError('broken') }, ${HOUR})</script>`))
    await setTimers(page, 2 * HOUR)
    await expect(time.advance('3h')).rejects.toThrow(/A timer of the page at http.* threw RangeError: broken/)
    expect(await fired(page)).toEqual(['02:00:00'])
  })

  test('a lazy frame, a dialog and a closed page hold nothing up', async ({ page, context, time }) => {
    const lazy = '<div style="height: 90000px"></div><iframe loading="lazy" src="/"></iframe>'
    await page.goto(withHtml(`${lazy}<script>setTimeout(() => fired = confirm('Still there?'), ${HOUR})</script>`))
    page.on('dialog', (dialog) => dialog.accept())
    const other = await context.newPage()
    await Promise.all([other.close(), time.advance('1h')])
    expect(await fired(page)).toBe(true)
  })

  test('time moves while the test holds a navigation back', async ({ page, time }) => {
    await page.goto('/')
    await page.route('**/held', (route) => time.advance('1h').then(() => route.continue()))
    await page.goto('/held')
    expect(await page.evaluate(() => loadedAt)).toBe('2020-01-01T01:00:00.000Z')
    await expect(page.locator('h1')).toHaveText('2020-01-01T01:00:00.000Z UTC')
  })

  test("a script's cookies are set and deleted by the clock's date", async ({ page, time }) => {
    await page.goto('/')
    const expireIn = (ms) =>
      page.evaluate((ms) => {
        Reflect.set(document, 'cookie', `theme=dark; expires=${new Date(Date.now() + ms).toUTCString()}`)
        return document.cookie
      }, ms)
    expect(await expireIn(HOUR)).toBe('theme=dark')
    time.set('2300-01-01')
    expect(await expireIn(-HOUR)).toBe('')
  })

  test('a content security policy does not keep the clock out', async ({ page, time }) => {
    await page.goto('/?csp=1')
    await time.advance('1h')
    expect(await shown(page)).toBe('2020-01-01T01:00:00.000Z UTC')
  })

  test('a context that the test makes follows too', async ({ browser }) => {
    const page = await browser.newPage()
    await page.goto('/')
    expect(await page.evaluate(() => loadedAt)).toBe(START)
    await expect(page.locator('h1')).toHaveText(`${START} UTC`)
    await page.close()
  })

  test('a nested clock has its own timers, and restoring it brings the outer one back', async ({ page, time }) => {
    await page.goto('/')
    await setTimers(page, HOUR)
    const inner = freeze('1999-01-01')
    await inner.advance('2h')
    expect([await shown(page), await fired(page)]).toEqual(['1999-01-01T02:00:00.000Z UTC', []])
    inner.restore()
    await time.advance('1h')
    expect(await fired(page)).toEqual(['01:00:00'])
    time.restore()
    expect(await isReal(page)).toBe(true)
  })

  test('a refused move changes nothing', async ({ page, time }) => {
    await page.goto('/')
    await expect(time.advance('-1h')).rejects.toMatchObject({ code: 'BACKWARDS' })
    expect(() => time.set('soonish')).toThrow('soonish')
    expect(await shown(page)).toBe(`${START} UTC`)
  })

  test('page.clock and withTime are refused', async ({ page }) => {
    await expect(page.clock.setFixedTime(0)).rejects.toThrow('Remove the calls to `page.clock`')
    await expect(withTime('2001-01-01', () => page.goto('/'))).rejects.toThrow('inside `withTime`')
  })

  test.describe('with scripts disabled', () => {
    test.use({ javaScriptEnabled: false })

    test('an advance ends', async ({ page, time }) => {
      await page.goto('/')
      await time.advance('1h')
      await page.reload()
      await expect(page.locator('h1')).toHaveText('2020-01-01T01:00:00.000Z UTC')
    })
  })
})

test('a clock that starts after the page has loaded reaches it', async ({ page }) => {
  await page.goto(withHtml('<iframe src="/"></iframe>'))
  useFrozenTime('2020-06-01 09:00', { zone: 'Europe/Paris' })
  for (const frame of page.frames()) expect(await shown(frame)).toBe('2020-06-01T07:00:00.000Z Europe/Paris')
  expect((await page.evaluate(() => fetch('/state').then((reply) => reply.json()))).hours).toBe(9)
})

test('a running clock runs in the page and on the server, at its speed', async ({ page, request }) => {
  const time = useRunningTime('2020-01-01', { speed: 1000 })
  await page.goto('/')
  await real.sleep(100)
  await setTimers(page, 1000 * HOUR)
  await time.advance('1000h')
  const readings = [Date.now()]
  await real.sleep(10)
  readings.push(await page.evaluate(() => Date.now()))
  await real.sleep(10)
  readings.push(Date.parse((await (await request.get('/state')).json()).at.split(' ')[0]))
  await real.sleep(10)
  readings.push(Date.now())
  expect(readings).toEqual([...new Set(readings)].sort())
  expect(await fired(page)).toHaveLength(1)
})

test('in auto mode the timers of the page fire at once', async ({ page }) => {
  useFrozenTime('2020-01-01', { timers: 'auto' })
  await page.goto('/')
  await setTimers(page, HOUR, 2 * HOUR)
  await expect.poll(() => fired(page)).toEqual(['01:00:00', '02:00:00'])
  expect(new Date().getHours()).toBe(2)
})

test('in real mode an advance moves the date of the page and fires nothing', async ({ page }) => {
  const time = useFrozenTime('2020-01-01', { timers: 'real' })
  await page.goto('/')
  await setTimers(page, HOUR)
  await time.advance('2h')
  expect([await shown(page), await fired(page)]).toEqual(['2020-01-01T02:00:00.000Z UTC', []])
})

test('runAll names an interval of the page that never ends', async ({ page }) => {
  const time = useFrozenTime('2020-01-01', { loopLimit: 5 })
  await page.goto(withHtml('<script>setInterval(() => {}, 600000)</script>'))
  await expect(time.runAll()).rejects.toThrow(/jumped 5 times.*setInterval/)
})

test('a test that asks for nothing has an untouched page, and may use page.clock', async ({ page }) => {
  await page.goto('/')
  expect(await isReal(page)).toBe(true)
  expect(await page.evaluate(() => Object.getOwnPropertySymbols(window).map(String).join())).not.toContain('stilltime')
  await page.clock.setFixedTime(0)
  expect(await page.evaluate(() => Date.now())).toBe(0)
  useFrozenTime('2020-01-01')
  await expect(page.reload()).rejects.toThrow('Remove the calls to `page.clock`')
})

test.describe("with Playwright's timezoneId", () => {
  test.use({ timezoneId: 'Asia/Tokyo' })
  useFrozenTime('2020-01-01 09:00')

  test('that is the default zone, and a zone of the clock wins', async ({ page, time }) => {
    await page.goto('/')
    await expect(page.locator('h1')).toHaveText(`${START} Asia/Tokyo`)
    expect([time.zone, await shown(page)]).toEqual(['Asia/Tokyo', `${START} Asia/Tokyo`])
    useFrozenTime('2020-01-01 09:00', { zone: 'America/Lima' })
    expect(await page.evaluate(() => new Date().getHours())).toBe(9)
  })
})

test('timezoneId lasts no longer than its tests', () => {
  expect(useFrozenTime('2020-01-01').zone).toBe('UTC')
})

test.describe('with a timezoneId that only the browser takes', () => {
  test.use({ timezoneId: 'CET' })

  test('a test with no clock passes', async ({ page }) => {
    expect(await page.evaluate(() => new Date(0).getHours())).toBe(1)
  })
})
