const { expect, test, useFrozenTime } = require('@stilltime/playwright')

for (const year of [2001, 2002]) {
  test.describe(String(year), () => {
    useFrozenTime(`${year}-01-01`)

    test('a delayed job runs on its day', async ({ page, time }) => {
      const job = async () => (await page.goto(`/job/${year}`)).text()
      expect(await job()).toBe('waiting')
      await time.advance('2 days')
      expect(await job()).toBe('waiting')
      await time.advance('2 days')
      expect(await job()).toBe(`${year}-01-04T00:00:00.000Z`)
    })
  })
}

test("the project's date holds, and a session opened then is kept", async ({ request }) => {
  await request.get('/login')
  expect(await (await request.get('/state')).json()).toMatchObject({
    at: '2020-01-01T00:00:00.000Z UTC',
    cookie: 'session=1',
  })
})
