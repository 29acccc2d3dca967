import { execFile, spawn } from 'node:child_process'
import crypto from 'node:crypto'
import { createSocket } from 'node:dgram'
import dns from 'node:dns/promises'
import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import http from 'node:http'
import http2 from 'node:http2'
import net from 'node:net'
import tls from 'node:tls'
import { promisify } from 'node:util'
import zlib from 'node:zlib'
import { createClock, real } from '@stilltime/core'
import { describe, expect, onTestFinished, test } from 'vitest'
import { frozen, jsonFrom, runModule, serve, sinceT, sleep, T } from '../support/clocks.ts'

const text = async (url) => (await fetch(url)).text()
const slowly = (_, response) => real.sleep(50).then(() => response.end('reply'))
const race = (work) => Promise.race([work.then(() => 'work'), sleep(5000).then(() => 'timeout')])

// So long that a test which waited for it by mistake would time out, while a loaded machine cannot exceed it.
const PATIENT = { ioWait: '1h' }

// A shared key spares the tests a certificate.
const psk = Buffer.alloc(32, 1)
const TLS = {
  createServer: (listener) => tls.createServer({ pskCallback: () => psk }, listener),
  connect: (port, host) =>
    tls.connect({ port, host, pskCallback: () => ({ psk, identity: 'test' }), checkServerIdentity: () => undefined }),
}

async function http2Client(handler) {
  const server = http2.createServer(handler)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const client = http2.connect(`http://127.0.0.1:${server.address().port}`)
  onTestFinished(() => {
    client.destroy()
    server.close()
  })
  return () => once(client.request().resume(), 'end')
}

async function lineServer(transport = net) {
  const answer = (socket) => socket.on('data', () => real.sleep(30).then(() => socket.write('pong')))
  const server = transport.createServer(answer)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const socket = transport.connect(server.address().port, '127.0.0.1')
  // Over TLS, the first request is written before the handshake ends.
  await once(socket, 'connect')
  onTestFinished(() => {
    socket.destroy()
    server.close()
  })
  return () => socket.write('ping') && once(socket, 'data')
}

describe('a frozen clock hangs no I/O', () => {
  test('fetch and supertest reach a loopback server', async () => {
    const { default: request } = await import('supertest')
    frozen()
    const handler = (_, response) => setTimeout(() => response.end(String(sinceT())), 5)
    expect(await text(await serve(handler))).toBe('0')
    expect((await request(handler).get('/').timeout(60_000)).text).toBe('0')
  })

  test('routes mocked by msw and by nock answer', { timeout: 60_000 }, async () => {
    const url = await serve((_, response) => response.end('not mocked'))
    const answers = jsonFrom(`import { delay, http, HttpResponse } from 'msw'
      import { setupServer } from 'msw/node'
      st.freeze(0)
      const ask = async () => (await fetch('${url}')).text()
      const server = setupServer(http.get('${url}', () => delay(10).then(() => HttpResponse.text('msw'))))
      server.listen({ onUnhandledRequest: 'error' })
      const answers = [await ask()]
      server.close()
      const { default: nock } = await import('nock')
      nock.disableNetConnect()
      nock('${url}').get('/').delay(10).reply(200, 'nock')
      console.log(JSON.stringify([...answers, await ask(), Date.now()]))`)
    expect(answers).toEqual(['msw', 'nock', 0])
  })

  test.each([0, 500])('a fetch survives an advance of an hour, after %i other timers', async (count) => {
    const time = frozen()
    for (let index = 0; index < count; index++) clearTimeout(setTimeout(() => {}, 1))
    const url = await serve((_, response) => time.advance('1h').then(() => slowly(_, response)))
    expect(await text(url)).toBe('reply')
  })
})

const bulk = crypto.randomBytes(2_000_000)
const WORK = {
  file: () => readFile(process.execPath),
  pbkdf2: () => promisify(crypto.pbkdf2)('a', 'b', 100_000, 32, 'sha256'),
  scrypt: () => promisify(crypto.scrypt)('a', 'b', 32),
  'web crypto': () => crypto.subtle.digest('SHA-512', Buffer.alloc(30_000_000)),
  'a DNS query': async () => {
    const server = createSocket('udp4').bind(0, '127.0.0.1')
    await once(server, 'listening')
    onTestFinished(() => void server.close())
    server.on('message', async (query, { port }) => {
      await real.sleep(30)
      // The question again, flagged as a reply that says "no such name".
      query.writeUInt16BE(0x8183, 2)
      server.send(query, port, '127.0.0.1')
    })
    const resolver = new dns.Resolver()
    resolver.setServers([`127.0.0.1:${server.address().port}`])
    await expect(resolver.resolve4('nothing.test')).rejects.toMatchObject({ code: 'ENOTFOUND' })
  },
  gzip: () => promisify(zlib.gzip)(bulk),
  'a look-up': () => dns.lookup('localhost'),
  'a child process': () => promisify(execFile)(process.execPath, ['-p', '1']),
  fetch: async () => text(await serve(slowly)),
  'a streamed body': async () => text(await serve((_, response) => response.write('a') && slowly(_, response))),
  'http.get': async () => once(http.get(await serve(slowly)), 'response'),
  'HTTP/2 requests': async () => {
    const ask = await http2Client((_, response) => response.write('a') && slowly(_, response))
    for (let count = 0; count < 2; count++) await ask()
  },
  'requests over TLS': async () => {
    const ask = await lineServer(TLS)
    for (let count = 0; count < 3; count++) await ask()
  },
  'a TLS handshake': async () => {
    const secure = TLS.createServer((socket) => socket.end())
    const server = net.createServer({ pauseOnConnect: true }, async (socket) => {
      await real.sleep(30)
      secure.emit('connection', socket)
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => void server.close())
    await once(TLS.connect(server.address().port, '127.0.0.1').resume(), 'secureConnect')
  },
  'requests on a socket': async () => {
    const ask = await lineServer()
    for (let count = 0; count < 3; count++) await ask()
  },
}

describe.each(Object.entries(WORK))('time holds still for %s', { timeout: 30_000 }, (_, work) => {
  test('in auto mode', async () => {
    frozen({ timers: 'auto', ...PATIENT })
    expect([await race(work()), sinceT()]).toEqual(['work', 0])
  })

  test('in `until`, though it began before the call', async () => {
    const time = frozen({ timers: 'manual', ...PATIENT })
    const racing = race(work())
    expect(await time.until(racing)).toBe('work')
  })

  test('in the `until` of an injected clock', async () => {
    const clock = createClock(T, PATIENT)
    expect(await clock.until(() => Promise.race([work().then(() => 'work'), clock.sleep('5s')]))).toBe('work')
  })
})

describe('auto', { timeout: 30_000 }, () => {
  test('waits for a reply on a connection that was opened and used before the clock', async () => {
    const ask = await lineServer()
    await ask()
    const time = frozen({ timers: 'manual', ...PATIENT })
    const racing = race(ask())
    expect(await time.until(racing)).toBe('work')
  })

  test('waits for the first fetch of a process', () => {
    const winner = jsonFrom(`import { createServer } from 'node:http'
      const server = createServer((_, response) => st.real.sleep(50).then(() => response.end('reply')))
      await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
      const time = st.freeze(0, { timers: 'auto', ioWait: '1m' })
      const response = await fetch('http://127.0.0.1:' + server.address().port, { signal: AbortSignal.timeout(5000) })
      console.log(JSON.stringify(await response.text()))
      process.exit()`)
    expect(winner).toBe('reply')
  })

  test('is not slowed by a listening server, idle connections or a child that was already running', async () => {
    const child = spawn(process.execPath, ['-e', 'process.stdin.resume()'])
    onTestFinished(() => child.kill())
    frozen({ timers: 'auto', ...PATIENT })
    await text(await serve(slowly))
    await (await lineServer())()
    await lineServer()
    await (await lineServer(TLS))()
    await (await http2Client(slowly))()
    crypto.pbkdf2Sync('a', 'b', 1, 8, 'sha256')
    zlib.createGzip()
    await sleep(60_000)
    expect(sinceT()).toBe(60_000)
  })

  test('causes no warning while a UDP socket is open', () => {
    const { stderr, status } = runModule(`import { createSocket } from 'node:dgram'
      const socket = createSocket('udp4')
      await new Promise((resolve) => socket.bind(0, '127.0.0.1', resolve))
      await st.freeze(0, { timers: 'auto' }).sleep(5)
      socket.close()`)
    expect([stderr, status]).toEqual(['', 0])
  })

  test('gives up on a server that never answers after ioWait, once for all the timers on the way', async () => {
    frozen({ timers: 'auto', ioWait: 300 })
    const url = await serve(() => {})
    const start = real.now()
    const reply = text(url).catch(() => {})
    setInterval(() => {}, 5)
    expect(await race(reply)).toBe('timeout')
    expect(real.now() - start).toBeGreaterThanOrEqual(290)
  })

  test('lets a server that waits on a virtual timer answer before a longer time-out', async () => {
    frozen({ timers: 'auto' })
    const url = await serve((_, response) => setTimeout(() => response.end('reply'), 2000))
    expect([await race(text(url)), sinceT()]).toEqual(['work', 2000])
  })
})

test('compressing a buffer is new work each time, however long it has been waited for before', async () => {
  const data = crypto.randomBytes(2 ** 21)
  const gzip = () => promisify(zlib.gzip)(data, { chunkSize: 2 ** 22 })
  const time = frozen({ timers: 'manual', ioWait: '1s' })
  const startMs = real.now()
  while (real.now() - startMs < 2000) expect(await time.until(() => race(gzip()))).toBe('work')
})
