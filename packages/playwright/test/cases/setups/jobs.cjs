// An app with a queue: a request delays a job by three days, and a worker that started with the app looks each hour.
const { handle } = require('./app.cjs')

const jobs = new Map()
setInterval(() => {
  for (const job of jobs.values()) if (job.dueMs <= Date.now()) job.ranAt ??= new Date().toISOString()
}, 3_600_000)

require('node:http')
  .createServer((request, response) => {
    if (!request.url.startsWith('/job/')) return handle(request, response)
    if (!jobs.has(request.url)) jobs.set(request.url, { dueMs: Date.now() + 3 * 86_400_000 })
    response.end(jobs.get(request.url).ranAt ?? 'waiting')
  })
  .listen(process.env.APP_PORT, '127.0.0.1')
