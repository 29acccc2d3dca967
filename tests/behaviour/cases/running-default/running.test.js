import { useFrozenTime } from '@stilltime/adapter'
import { expect, test } from './runner.js'
import { day, sleep } from './support.js'

const atLoad = day()

test('the file loads on the date, and the date follows the timers', async ({ time }) => {
  const startMs = Date.now()
  await sleep(20)
  expect([atLoad, day(), Date.now() - startMs >= 20]).toEqual(['2020-02-02', '2020-02-02', true])
  await time.advance('1 day')
})

test('the next test starts there again', () => expect(day()).toBe('2020-02-02'))

test('a test can still freeze', async () => {
  useFrozenTime('2021-01-01')
  await sleep(5)
  expect(Date.now()).toBe(Date.UTC(2021, 0, 1))
})

// says: The zone UTC came from the text of the time, though TZ is America/Los_Angeles.
// says: zone: 'system'
test('FAILS on the zone that the project has set', () => expect(new Date().getTimezoneOffset()).toBe(480))
