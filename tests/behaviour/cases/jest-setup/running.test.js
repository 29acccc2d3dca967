/** @jest-environment-options {"stilltime": {"now": "2011-11-11", "running": true}} */
import { expect, test } from './runner.js'
import { day, sleep } from './support.js'

test('with `running`, a test starts on the date and time goes by', async () => {
  const startMs = Date.now()
  await sleep(10)
  expect([day(), Date.now() > startMs]).toEqual(['2011-11-11', true])
})
