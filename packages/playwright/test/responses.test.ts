import { spawn } from 'node:child_process'
import { once } from 'node:events'
import http from 'node:http'
import http2 from 'node:http2'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { writeHeader } from '../src/requests/header.ts'

const SECRET = 'the secret'
const DATE = 'Wed, 01 Jan 2020 00:00:00 GMT'
const OWN_DATE = 'Tue, 15 Nov 1994 08:12:31 GMT'
const header = (zone = 'UTC') => writeHeader({ epochMs: Date.parse(DATE), realMs: 0, speed: 0, zone }, SECRET)

const SERVER = `
  const handle = (request, response) => {
    try {
      new Function('r', decodeURIComponent(request.url.slice(2)))(response)
      response.end(response.body ?? JSON.stringify(response.getHeaderNames().filter((name) => name !== 'date')))
    } catch (error) {
      if (!response.headersSent) response.statusCode = 500
      response.end(error.code)
    }
  }
  const servers = [require('http').createServer(handle), require('http2').createServer(handle)]
  Promise.all(servers.map((server) => require('events').once(server.listen(0, '127.0.0.1'), 'listening')))
    .then(() => console.log(JSON.stringify(servers.map((server) => server.address().port))))`

const children = []
let plain
let preloaded

async function start(flags) {
  const child = spawn(process.execPath, [...flags, '-e', SERVER], {
    env: { STILLTIME_SECRET: SECRET, TZ: 'Asia/Tokyo' },
  })
  children.push(child)
  return JSON.parse((await once(child.stdout, 'data'))[0])
}

beforeAll(async () => {
  ;[plain, preloaded] = await Promise.all([start([]), start(['-r', join(import.meta.dirname, '../dist/preload.cjs')])])
}, 60_000)
afterAll(() => {
  for (const child of children) child.kill()
})

async function overHttp1([port], code, stamp = header()) {
  const path = `/?${encodeURIComponent(code)}`
  const [response] = await once(
    http.get({ host: '127.0.0.1', port, path, headers: { 'x-stilltime': stamp } }),
    'response',
  )
  const { statusCode, statusMessage, headersDistinct } = response
  return { statusCode, statusMessage, ...headersDistinct, body: (await response.toArray()).join('') }
}

async function overHttp2([, port], code) {
  const session = http2.connect(`http://127.0.0.1:${port}`)
  const stream = session.request({ ':path': `/?${encodeURIComponent(code)}`, 'x-stilltime': header() })
  const [headers] = await once(stream, 'response')
  const body = (await stream.toArray()).join('')
  session.close()
  return { ...Object.fromEntries(Object.entries(headers)), body }
}

const FORMS = [
  '',
  'r.writeHead(201)',
  "r.writeHead(201, 'Made')",
  "r.writeHead(200, { 'Set-Cookie': ['a=1', 'b=2'] })",
  "r.writeHead(200, 'Fine', { a: 1 })",
  'r.writeHead(200, undefined, { a: 1 })',
  'r.writeHead(200, null)',
  'r.writeHead(200, [])',
  "r.writeHead(200, [...new Headers({ 'content-type': 'text/plain' })])",
  "r.writeHead(200, [['set-cookie', 'a=1'], ['set-cookie', 'b=2']])",
  "r.writeHead(200, 'Fine', [['a', ['1', '2']]])",
  "r.writeHead(200, ['set-cookie', 'a=1', 'set-cookie', 'b=2'])",
  "r.writeHead(200, ['a', 'date'])",
  "r.writeHead(200, ['odd'])",
  "r.setHeader('a', 1).writeHead(200, ['b', '2', 'a', '3'])",
  "r.setHeader('a', 1).writeHead(200, { b: 2 })",
  "r.appendHeader('a', '1'); r.flushHeaders()",
  "r.write('')",
  'r.writeHead(200); r.writeHead(200)',
  'r.body = JSON.stringify(r.getHeaders())',
  'r.sendDate = false',
  "r.removeHeader('date')",
  `r.setHeader('Date', '${OWN_DATE}')`,
  `r.writeHead(200, { DATE: '${OWN_DATE}' })`,
  `r.writeHead(200, [['Date', '${OWN_DATE}']])`,
  `r.writeHead(200, ['Date', '${OWN_DATE}'])`,
]

test.for([
  ['HTTP/1', overHttp1],
  ['HTTP/2', overHttp2],
])('over %s, a response differs from that of a plain server in its date alone', async ([, ask]) => {
  for (const code of FORMS) {
    const [{ date: plainDate, ...expected }, { date, ...actual }] = [await ask(plain, code), await ask(preloaded, code)]
    expect(actual, code).toEqual(expected)
    expect(date && String(date), code).toBe(plainDate && (String(plainDate) === OWN_DATE ? OWN_DATE : DATE))
  }
})

test("the zone 'system' is the server's own", async () => {
  const { body } = await overHttp1(preloaded, 'r.body = new Date().toString()', header('system'))
  expect(body).toMatch(/^Wed Jan 01 2020 09:00:00 GMT\+0900/)
})
