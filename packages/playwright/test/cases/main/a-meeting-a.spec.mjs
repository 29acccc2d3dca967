import { expect, test, useFrozenTime } from '@stilltime/playwright'

test('worker a has its own time while the server handles the other too', async ({ page }) => {
  useFrozenTime('1999-01-01T00:00Z', { zone: 'Asia/Tokyo' })
  expect((await (await page.goto('/meet?name=workers')).json()).at).toBe('1999-01-01T00:00:00.000Z Asia/Tokyo')
})
