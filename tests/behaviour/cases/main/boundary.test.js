// needs: node
import { createServer, get } from 'node:http'
import { real, useFrozenTime } from '@stilltime/adapter'
import { afterAll, beforeAll, describe, expect, test } from './runner.js'
import { sleep } from './support.js'

describe('a session that is 1 ms short of its end', () => {
  useFrozenTime('2020-01-01', { ioWait: '5s' })
  const server = createServer((request, response) => {
    real.sleep(Number(request.url.slice(1))).then(() => response.end())
  })
  beforeAll(() => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve)))
  afterAll(() => new Promise((resolve) => server.close(resolve)))

  for (const delayMs of [0, 5, 100]) {
    test(`is alive after a request that takes ${delayMs} ms, and ends when awaited`, async ({ time }) => {
      let alive = true
      const ended = sleep(30 * 60_000).then(() => (alive = false))
      await time.advance(30 * 60_000 - 1)
      const options = { host: '127.0.0.1', port: server.address().port, path: `/${delayMs}`, agent: false }
      await new Promise((resolve) => get(options, (response) => response.resume().on('end', resolve)))
      expect(alive).toBe(true)
      await ended
    })
  }
})
