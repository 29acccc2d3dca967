const { expect, test, useFrozenTime } = require('@stilltime/playwright')

async function hydrate(page) {
  const errors = []
  page.on('pageerror', (error) => errors.push(error.message))
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
  const html = await (await page.goto('/')).text()
  await expect(page.locator('time')).toHaveAttribute('data-hydrated', 'true')
  return { html, errors }
}

for (const [zone, local, iso] of [
  ['Asia/Tokyo', 'Sat Feb 29 2020 23:30:00 GMT+0900', '2020-02-29T14:30:00.000Z'],
  ['America/Lima', 'Sat Feb 29 2020 23:30:00 GMT-0500', '2020-03-01T04:30:00.000Z'],
]) {
  test(`a page rendered on the server hydrates in ${zone}`, async ({ page, request }) => {
    const time = useFrozenTime('2020-02-29 23:30', { zone })
    const { html, errors } = await hydrate(page)
    expect(html).toContain(local)
    await expect(page.locator('h1')).toHaveText(iso)
    await expect(page.locator('time')).toHaveText(local)
    expect(await (await request.get('/edge')).text()).toBe(local)
    await time.skip('1 day')
    expect((await hydrate(page)).html).toContain('Sun Mar 01 2020 23:30:00')
    expect(errors).toEqual([])
  })
}

test("the same page does not hydrate under Playwright's own clock", async ({ page }) => {
  await page.clock.setFixedTime('2020-02-29')
  const { errors } = await hydrate(page)
  await expect.poll(() => errors.join()).toMatch(/#418|Hydration failed/)
})
