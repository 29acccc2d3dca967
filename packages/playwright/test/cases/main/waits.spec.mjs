import { expect, real, test, useFrozenTime } from '@stilltime/playwright'

// `ignore` is there because it must not displace what keeps Playwright on real time.
useFrozenTime('2020-01-01', { timers: 'manual', ignore: 'pino' })

test('actions and waits go on while the timers of the page stand still', async ({ page, time }) => {
  await page.goto('/')
  await page.setContent(
    '<button disabled onclick="this.textContent = `clicked`; setTimeout(() => this.remove(), 1)">Go</button>',
  )
  const button = page.getByRole('button')
  const enabling = real.sleep(200).then(() => button.evaluate((element) => element.removeAttribute('disabled')))
  const waits = [{}, { polling: 20 }].map((options) =>
    page.waitForFunction(() => document.body.textContent === 'clicked', undefined, options),
  )
  await Promise.all([button.click(), enabling, ...waits])
  await page.waitForTimeout(100)
  await expect(button).toHaveText('clicked')
  expect((await page.screenshot()).length).toBeGreaterThan(0)
  await time.advance(1)
  await expect(button).toHaveCount(0)
})

test('time-outs end', async ({ page }) => {
  const timeout = 200
  const waits = [
    () => page.click('nav', { timeout }),
    () => page.waitForEvent('popup', { timeout }),
    () => expect(page.locator('nav')).toBeVisible({ timeout }),
    () => expect.poll(() => 1, { timeout }).toBe(2),
    () => expect(() => expect(1).toBe(2)).toPass({ timeout }),
  ]
  for (const wait of waits) await expect(wait()).rejects.toThrow('200ms')
})

test('an advance uses up no time-out', async ({ page, time }) => {
  let polls = 0
  const appearing = page.waitForSelector('nav', { state: 'attached', timeout: 60_000 })
  await expect.poll(() => time.advance('1 day').then(() => ++polls)).toBe(3)
  test.setTimeout(100_000)
  await page.setContent('<nav></nav>')
  await appearing
})

for (const [name, move] of [
  ['an advance', (time) => time.advance('1s')],
  ['next', (time) => time.next()],
]) {
  test(`${name} waits for a page that works in slices, as React does`, async ({ page, time }) => {
    await page.goto('/')
    await page.evaluate(() => {
      const { port1, port2 } = new MessageChannel()
      let slices = 300
      port1.onmessage = () => {
        window.work = Array.from({ length: 1000 }, Math.random).sort()[0]
        if (--slices > 0) port2.postMessage(null)
        else setTimeout(() => (document.title = new Date().toISOString()), 1000)
      }
      port2.postMessage(null)
    })
    await move(time)
    expect(await page.title()).toBe('2020-01-01T00:00:01.000Z')
  })
}
