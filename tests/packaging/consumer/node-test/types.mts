import { test } from '@stilltime/node-test'

test('time is typed', async (t) => {
  t.name satisfies string
  // @ts-expect-error a duration is not a boolean
  await t.time.advance(true)
})
