import { expect, test, useFrozenTime } from '@stilltime/playwright'

test('worker b has its own time while the server handles the other too', async ({ page }) => {
  useFrozenTime('2044-01-01T00:00Z', { zone: 'America/Lima' })
  expect((await (await page.goto('/meet?name=workers')).json()).at).toBe('2044-01-01T00:00:00.000Z America/Lima')
})
