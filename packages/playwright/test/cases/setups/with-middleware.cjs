const http = require('node:http')
const { followTests } = require('@stilltime/playwright/middleware')

// First, because the app saves `Date.now` as it loads.
const follow = followTests(process.env.STILLTIME_SECRET)
const { handle } = require('./app.cjs')

http
  .createServer((request, response) => follow(request, response, () => handle(request, response)))
  .listen(process.env.APP_PORT, '127.0.0.1')
