import { readFileSync } from 'node:fs'
import { expect, test, useFrozenTime } from '@stilltime/playwright'

// From the copy of this folder that runs.
const PROBE = readFileSync(new URL('../../../../core/test/locales/probe.mjs', import.meta.url), 'utf8')

async function answersOf(page) {
  await page.goto('/')
  return page.evaluate(
    async (url) => (await import(url)).answers(),
    `data:text/javascript,${encodeURIComponent(PROBE)}`,
  )
}

test('a page answers as one does that the browser has given that locale', async ({ browser, baseURL, page }) => {
  const expected = []
  const locales = ['de-DE', 'ar-EG', 'th-TH']
  for (const locale of locales) {
    const own = await browser.newPage({ baseURL, locale, timezoneId: 'Europe/Berlin' })
    expected.push(await answersOf(own))
    await own.close()
  }
  const time = useFrozenTime('2020-01-01', { zone: 'Europe/Berlin' })
  for (const [index, locale] of locales.entries()) {
    time.setLocale(locale)
    expect.soft(await answersOf(page), locale).toEqual(expected[index])
  }
})

test.describe("with Playwright's own locale", () => {
  test.use({ locale: 'fr-FR' })

  test('an open page and the server follow the clock’s, and keep theirs without one', async ({ page, time }) => {
    await page.goto('/')
    const prices = () =>
      page.evaluate(async () => [
        (0.5).toLocaleString(),
        navigator.language,
        (await (await fetch('/state')).json()).half,
      ])
    const own = await prices()
    expect(own.slice(0, 2)).toEqual(['0,5', 'fr-FR'])
    time.setLocale('ar-EG')
    expect(await prices()).toEqual(['٠٫٥', 'ar-EG', '٠٫٥'])
    time.setLocale('system')
    expect(await prices()).toEqual(own)
  })
})
