import { get } from 'node:http'
import { real } from '@stilltime/core'
import { expect, test } from 'vitest'
import { frozen, serve } from '../support/clocks.ts'

const ON_CLOCK = 'Wed, 01 Jan 2020 00:00:00 GMT'
const OWN = 'Thu, 01 Jan 2015 00:00:00 GMT'

async function rawHeaders(handler) {
  const url = await serve((_, response) => {
    handler(response)
    response.end()
  })
  const { rawHeaders: list } = await new Promise((resolve) => get(url, { agent: false }, resolve))
  return (name) => list.filter((_, index) => list[index - 1]?.toLowerCase() === name && index % 2 === 1)
}

test.each([
  ['no call', () => {}, [ON_CLOCK], []],
  ['setHeader', (response) => response.setHeader('a', '1'), [ON_CLOCK], ['1']],
  ['an object', (response) => response.writeHead(200, { a: '1' }), [ON_CLOCK], ['1']],
  ['a message and a list', (response) => response.writeHead(200, 'Fine', ['a', '1', 'a', '2']), [ON_CLOCK], ['1', '2']],
  ['pairs', (response) => response.writeHead(200, [['a', '1']]), [ON_CLOCK], ['1']],
  ['its own date', (response) => response.setHeader('date', OWN), [OWN], []],
  ['its own date in an object', (response) => response.writeHead(200, { DATE: OWN }), [OWN], []],
  ['its own date in a list', (response) => response.writeHead(200, ['Date', OWN]), [OWN], []],
  ['sendDate off', (response) => Object.assign(response, { sendDate: false }), [], []],
])("a server's Date header, with %s", async (_, handler, dates, others) => {
  frozen({ step: '1h', strict: true })
  const valuesOf = await rawHeaders(handler)
  expect([valuesOf('date'), valuesOf('a')]).toEqual([dates, others])
})

test('is real again once the clock has ended', async () => {
  const time = frozen()
  await rawHeaders(() => {})
  time.restore()
  const [date] = (await rawHeaders(() => {}))('date')
  expect(Math.abs(Date.parse(date) - real.now())).toBeLessThan(60_000)
})
