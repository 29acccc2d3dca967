const { test: plain } = require('@playwright/test')
const { expect, test, useFrozenTime } = require('@stilltime/playwright')

test('waits for a timer of the page', async ({ page }) => {
  useFrozenTime('2020-01-01', { timers: 'manual' })
  await page.evaluate(() => void setTimeout(() => document.body.append('late'), 5000))
  await expect(page.locator('body')).toHaveText('late', { timeout: 100 })
})

test('times out', async () => {
  useFrozenTime('2020-01-01', { timers: 'manual' })
  test.setTimeout(1000)
  await new Promise((resolve) => setTimeout(resolve, 7000))
})

test('advances for too long', async ({ page }) => {
  const time = useFrozenTime('2020-01-01')
  await page.evaluate(() => void setInterval(() => (document.body.textContent = Date()), 1000))
  const advancing = time.advance('100 days')
  await page.waitForFunction(() => document.body.textContent)
  test.setTimeout(1)
  await advancing
})

test('advances for too long, a step at a time', async ({ page }) => {
  const time = useFrozenTime('2020-01-01', { awaitIo: true })
  await page.evaluate(() => void setInterval(() => (document.body.textContent += '.'), 1000))
  const advancing = time.advance('100 days')
  await page.waitForFunction(() => document.body.textContent.length > 12)
  test.setTimeout(1)
  await advancing
})

test('clicks what has yet to slide in', async ({ page }) => {
  useFrozenTime('2020-01-01', { timers: 'manual' })
  await page.setContent('<style>@keyframes in { from { translate: -9999px } }</style><p style="animation: in 0.2s">Go')
  await page.click('p', { timeout: 300 })
})

test('waits for a page for ever', async ({ page }) => {
  useFrozenTime('2020-01-01')
  await page.setContent('')
  test.setTimeout(1)
  await page.waitForSelector('nav')
})

test('leaves a timer', () => {
  useFrozenTime('2020-01-01', { pending: 'fail' })
  setTimeout(() => {}, 60_000)
})

plain.describe(() => {
  useFrozenTime('2020-01-01')
  plain("declares a clock for Playwright's own test", () => {})
})

plain("starts a clock in Playwright's own test", () => void useFrozenTime('2020-01-01'))
