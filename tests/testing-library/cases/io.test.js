// needs: node
import { createServer, get } from 'node:http'
import { real, useFrozenTime } from '@stilltime/adapter'
import { screen } from '@testing-library/react'
import { Loaded, MODES, setUpReact, show } from './components.js'
import { afterAll, beforeAll, describe, expect, test } from './runner.js'
import { sleep } from './support.js'

setUpReact()

const server = createServer((_, response) => void real.sleep(50).then(() => response.end('the reply')))
beforeAll(() => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve)))
afterAll(() => new Promise((resolve) => server.close(resolve)))

const request = () =>
  new Promise((resolve) => {
    const options = { host: '127.0.0.1', port: server.address().port, agent: false }
    get(options, (response) => response.on('data', (data) => resolve(String(data))))
  })

for (const timers of MODES) {
  describe(`timers: ${timers}`, () => {
    useFrozenTime('2020-01-01', { timers, ioWait: '4s' })

    test("a server's reply beats the component's own time-out", async () => {
      show(Loaded, { load: () => Promise.race([request(), sleep(3000).then(() => 'too slow')]) })
      expect((await screen.findByText(/reply|slow/)).textContent).toBe('the reply')
    })
  })
}
