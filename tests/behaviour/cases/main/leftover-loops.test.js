// needs: node, context
import { stat } from 'node:fs/promises'
import net from 'node:net'
import { real, useFrozenTime } from '@stilltime/adapter'
import { leavePollsOnRestoredClocks } from './polling.js'
import { afterAll, afterEach, beforeAll, describe, expect, test } from './runner.js'
import { sleep } from './support.js'

const LOOPS = {
  'a loop of sleeps': async (tick) => {
    while (tick()) await sleep(30)
  },
  'a loop of sleeps and I/O': async (tick, io) => {
    for (; tick(); await io()) await sleep(30)
  },
  'a loop of sleeps so short that they run out': async (tick) => {
    while (tick()) await sleep(10)
  },
  'a loop of short sleeps and I/O': async (tick, io) => {
    for (; tick(); await io()) await sleep(10)
  },
  'an interval that sets timeouts': (tick) => {
    const interval = setInterval(() => (tick() ? setTimeout(() => {}, 60_000) : clearInterval(interval)), 30)
  },
}

for (const [name, loop] of Object.entries(LOOPS)) {
  for (const place of ['test', 'beforeAll']) {
    describe(`${name}, left by a ${place}`, () => {
      useFrozenTime('2020-01-01')
      let runs = 0
      let stopped = false
      // On a slow machine, I/O could otherwise be in flight as the first clock ends.
      let mayDoIo = false
      const start = () =>
        void loop(
          () => ++runs && !stopped,
          () => mayDoIo && stat('.'),
        )
      afterEach(() => {
        mayDoIo = true
      })

      if (place === 'test') test('is started', start)
      else beforeAll(start)
      test('goes on, and stays off the clock of a later test', async ({ time }) => {
        const counts = []
        mayDoIo = true
        for (const goal = runs + 3; runs < goal; await real.sleep(5)) counts.push(time.pending().length)
        stopped = true
        expect(Math.max(...counts)).toBe(0)
      })
    })
  }
}

leavePollsOnRestoredClocks(async (everyMs, goesOn) => {
  while (goesOn()) await sleep(everyMs)
})

describe('what an earlier test has started', () => {
  useFrozenTime('2020-01-01')
  let server
  let released
  afterAll(() => new Promise((resolve) => server.close(resolve)))

  test('is a server, a ticker and a promise', async () => {
    server = net.createServer((peer) => {
      setTimeout(() => peer.end('late'), 3_600_000)
      peer.write('set')
    })
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
    setInterval(() => {}, 25)
    released = sleep(60)
  })

  test('leaves a test that awaits it on its own clock', async ({ time }) => {
    await released
    setTimeout(() => {}, 5000)
    expect(time.pending()).toMatchObject([{ dueIn: 5000 }])
  })

  test("still serves a later test on that test's clock", async ({ time }) => {
    const socket = net.connect(server.address().port, '127.0.0.1')
    const reply = () => new Promise((resolve) => socket.once('data', (data) => resolve(String(data))))
    expect(await reply()).toBe('set')
    const late = reply()
    await time.advance('1h')
    expect(await late).toBe('late')
  })
})
