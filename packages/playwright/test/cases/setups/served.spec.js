const { expect, test, useFrozenTime } = require('@stilltime/playwright')
const { shown } = require('./base.cjs')

useFrozenTime('2020-01-01')

test('the page follows', async ({ page }) => {
  await page.goto('/')
  expect(await shown(page)).toBe('2020-01-01T00:00:00.000Z UTC')
})

test('the server follows', async ({ page, request }) => {
  for (const reply of [await page.goto('/state'), await request.get('/state')]) {
    expect((await reply.json()).at).toBe('2020-01-01T00:00:00.000Z UTC')
  }
})
