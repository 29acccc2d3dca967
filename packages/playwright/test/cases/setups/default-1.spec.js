const { expect, test } = require('@stilltime/playwright')

const loadedAt = new Date().toISOString()

test(`a file that loaded at ${loadedAt} starts there`, async ({ request, time }) => {
  await time.advance('1h')
  expect((await (await request.get('/state')).json()).at).toBe('2020-01-01T00:00:00.000Z Europe/Paris')
})
