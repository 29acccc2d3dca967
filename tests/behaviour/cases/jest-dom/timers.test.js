import { createServer } from 'node:http'
import { real, useFrozenTime } from '@stilltime/adapter'
import { afterEach, describe, expect, test, timers } from './runner.js'

const eventOf = (target, type) => new Promise((resolve) => target.addEventListener(type, resolve, { once: true }))

let server

/** Sends a request to a server that answers only `/now`. */
async function send(path, timeout) {
  server = createServer(({ url }, reply) => url === '/now' && reply.setHeader('access-control-allow-origin', '*').end())
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const request = new XMLHttpRequest()
  const events = []
  for (const type of ['load', 'timeout']) request.addEventListener(type, () => events.push(type))
  request.open('GET', `http://127.0.0.1:${server.address().port}${path}`)
  request.timeout = timeout
  request.send()
  return { request, events }
}

afterEach(() => {
  server?.close().closeAllConnections()
  server = undefined
})

const TASKS = {
  postMessage: () => [eventOf(window, 'message'), window.postMessage(1, '*')][0],
  hashchange: () => [eventOf(window, 'hashchange'), Reflect.set(location, 'hash', `${location.hash}a`)][0],
  FileReader() {
    const reader = new FileReader()
    reader.readAsText(new Blob(['x']))
    return eventOf(reader, 'load')
  },
  toggle() {
    const details = Object.assign(document.createElement('details'), { open: true })
    return eventOf(details, 'toggle')
  },
}

describe.each(['live', 'manual'])('with %s timers', (mode) => {
  const time = useFrozenTime('2024-03-01', { timers: mode })

  test('a request times out on an advance, counted from when it was sent', async () => {
    const { request, events } = await send('/never', 30_000)
    await time.advance('20s')
    request.timeout = 60_000
    await time.advance('20s')
    expect(events).toEqual([])
    await time.advance('20s')
    expect(events).toEqual(['timeout'])
  })

  test('a request that is answered leaves no timer', async () => {
    const { request } = await send('/now', 30_000)
    await eventOf(request, 'loadend')
    expect([request.status, time.pending()]).toEqual([200, []])
  })

  test.each(Object.keys(TASKS))('%s beats a time-out', async (name) => {
    const race = () => Promise.race([TASKS[name]().then(() => 1), time.sleep('5s').then(() => 0)])
    let wins = 0
    for (let round = 0; round < 10; round++) {
      wins += await time.until(race)
      wins += (await Promise.all([race(), time.advance('5s')]))[0]
    }
    expect(wins).toBe(20)
  })

  test('a message needs no advance', async () => {
    expect((await TASKS.postMessage()).data).toBe(1)
  })

  test("the window's real timers stay real", async () => {
    const fired = []
    const id = real.run(() => setTimeout(() => fired.push('late'), 60_000))
    await time.advance('1h')
    clearTimeout(id)
    expect(fired).toEqual([])
  })
})

test("under the runner's fake timers a request's time-out is real, as under its own", async () => {
  timers.useFakeTimers()
  try {
    const { request, events } = await send('/never', 20)
    expect(timers.getTimerCount()).toBe(0)
    await eventOf(request, 'loadend')
    expect(events).toEqual(['timeout'])
  } finally {
    timers.useRealTimers()
  }
})
