// An app that knows nothing of stilltime. It listens on each port that it is given.
const http = require('node:http')

const { now } = Date
const meetings = new Map()
let afterwards
let hits = 0

const state = (request) => ({
  at: `${new Date(now()).toISOString()} ${Intl.DateTimeFormat().resolvedOptions().timeZone}`,
  hours: new Date().getHours(),
  half: (0.5).toLocaleString(),
  stamped: 'x-stilltime' in request.headers,
  cookie: request.headers.cookie,
})

const hexOf = (header = '') => Buffer.from(header, 'latin1').toString('hex')

function handle(request, response) {
  const url = new URL(request.url, 'http://app')
  const asked = (name) => url.searchParams.get(name)
  const reply = (value = state(request)) =>
    response.setHeader('content-type', 'application/json').end(JSON.stringify(value))
  response.setHeader('access-control-allow-origin', '*')
  const routes = {
    '/state': reply,
    '/body': () => request.resume().on('end', reply),
    '/echo': async () => {
      const { 'x-stilltime': _, ...headers } = request.headers
      reply({ headers, bytes: Buffer.concat(await request.toArray()).length })
    },
    '/slow': () => setTimeout(reply, 300),
    '/redirect': () => response.writeHead(302, { location: asked('to') }).end(),
    '/fetch': async () => reply(await (await fetch(asked('to'))).json()),
    '/get': () => http.get(asked('to'), (answer) => answer.pipe(response)),
    '/login': () => {
      response.setHeader('set-cookie', `session=1; Expires=${new Date(now() + 3_600_000).toUTCString()}`)
      reply()
    },
    '/cookie': () => response.setHeader('set-cookie', asked('text')).end(),
    '/cached': () => response.setHeader('cache-control', 'max-age=3600').end(String(++hits)),
    '/bytes': () => reply({ ...state(request), url: request.url, hex: hexOf(request.headers[asked('of')]) }),
    '/script/main.js': () => response.setHeader('content-type', 'text/javascript').end(asked('text')),
    '/script/beside.js': () => response.setHeader('content-type', 'text/javascript').end('self.beside = Date.now()'),
    '/never': () => {},
    '/later': () => {
      afterwards = new Promise((resolve) => response.on('close', () => setTimeout(() => resolve(state(request)), 20)))
      reply()
    },
    '/afterwards': () => afterwards.then(reply),
    // Answers once a second request with the same name has come, so that the two are surely in flight together.
    '/meet': async () => {
      const waiting = meetings.get(asked('name'))
      await (waiting ? waiting() : new Promise((resolve) => meetings.set(asked('name'), resolve)))
      reply()
    },
    '/worker.js': () =>
      response
        .setHeader('content-type', 'text/javascript')
        .end(
          'onactivate = (event) => event.waitUntil(clients.claim()); onfetch = (event) => event.respondWith(fetch(event.request))',
        ),
  }
  if (routes[url.pathname]) return routes[url.pathname]()
  if (asked('csp')) response.setHeader('content-security-policy', "default-src 'none'")
  response.setHeader('content-type', 'text/html')
  response.end(`<link rel="icon" href="data:,"><h1>${state(request).at}</h1>
    <script>window.loadedAt = new Date().toISOString()</script>${asked('html') ?? ''}`)
}

exports.handle = handle
if (require.main === module)
  for (const port of process.argv.slice(2)) http.createServer(handle).listen(port, '127.0.0.1')
