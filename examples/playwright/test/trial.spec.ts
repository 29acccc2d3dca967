import { expect, test, useFrozenTime } from 'stilltime/playwright'

useFrozenTime('2020-02-01 08:00', { zone: 'Asia/Tokyo' })

test.beforeEach(async ({ page }) => {
  await page.goto('/')
  await page.getByRole('button', { name: 'Start my trial' }).click()
  await expect(page.getByRole('heading')).toHaveText('Your trial ends on 2 March 2020')
})

test('the page counts the days down, and locks after 30', async ({ page, time }) => {
  await expect(page.getByRole('status')).toHaveText('Days left: 30')

  await time.advance('29 days')
  await expect(page.getByRole('status')).toHaveText('Days left: 1')

  await time.advance('1 day')
  await expect(page.getByRole('heading')).toHaveText('Your trial has expired')
})

test('the server serves the trial to its last millisecond', async ({ page, request, time }) => {
  time.set('2020-03-02 07:59:59.999')
  expect((await request.get(page.url())).status()).toBe(200)

  time.shift('1ms')
  expect((await request.get(page.url())).status()).toBe(402)
})
