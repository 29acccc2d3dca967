import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { expect, onTestFinished, test } from 'vitest'
import { createApp } from '../src/server.ts'

/** Serves the date, but only once `together` requests have arrived, so that they are sure to overlap. */
async function start(together: number, options?: { trustTimeHeader: boolean }) {
  const waiting: (() => void)[] = []
  const server = createApp(async (_request, response) => {
    await new Promise<void>((resolve) => {
      if (waiting.push(resolve) === together) for (const release of waiting) release()
    })
    response.end(new Date().toISOString())
  }, options)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  const { port } = server.address() as AddressInfo
  return (when: string) => fetch(`http://127.0.0.1:${port}`, { headers: { 'x-test-time': when } })
}

test('concurrent requests each see their own time', async () => {
  const getAt = await start(2, { trustTimeHeader: true })
  const answers = await Promise.all(['1999-12-31', '2038-01-19'].map(async (when) => (await getAt(when)).text()))
  expect(answers).toEqual(['1999-12-31T00:00:00.000Z', '2038-01-19T00:00:00.000Z'])
})

test('a bad header gets a 400 that says why', async () => {
  const getAt = await start(1, { trustTimeHeader: true })
  const response = await getAt('01/02/2020')
  expect(response.status).toBe(400)
  expect(await response.text()).toContain('could be 2 January or 1 February')
})

test('the header does nothing unless the app turns it on', async () => {
  const getAt = await start(1)
  const before = Date.now()
  expect(Date.parse(await (await getAt('1999-12-31')).text())).toBeGreaterThanOrEqual(before)
})
