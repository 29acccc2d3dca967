// An app with a trial of 30 days. It knows nothing of the tests.
import { randomUUID } from 'node:crypto'
import { createServer } from 'node:http'

const TRIAL_DAYS = 30
const trialEnds = new Map()

const SIGN_UP = '<form method="post" action="/trials"><button>Start my trial</button></form>'

function account(endsAt) {
  if (Date.now() >= endsAt) return '<h1>Your trial has expired</h1>'
  return `<h1>Your trial ends on ${endsAt.toLocaleDateString('en-GB', { dateStyle: 'long' })}</h1>
    <p role="status"></p>
    <script>
      function showDaysLeft() {
        const days = Math.ceil((${endsAt.getTime()} - Date.now()) / 86400000)
        if (days <= 0) location.reload()
        document.querySelector('p').textContent = 'Days left: ' + days
      }
      showDaysLeft()
      setInterval(showDaysLeft, 3600000)
    </script>`
}

createServer((request, response) => {
  if (request.method === 'POST') {
    const path = `/trials/${randomUUID()}`
    const endsAt = new Date()
    endsAt.setDate(endsAt.getDate() + TRIAL_DAYS)
    trialEnds.set(path, endsAt)
    response.writeHead(303, { location: path }).end()
    return
  }
  const endsAt = trialEnds.get(request.url)
  response.statusCode = endsAt && Date.now() >= endsAt ? 402 : 200
  response.setHeader('content-type', 'text/html').end(endsAt ? account(endsAt) : SIGN_UP)
}).listen(process.env.PORT, '127.0.0.1')
