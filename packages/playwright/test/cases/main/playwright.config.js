const { withStilltime } = require('@stilltime/playwright')
const { APP, API, base } = require('./base.cjs')

const { APP_PORT, API_PORT, OTHER_PORT } = process.env

// The third port stands for somebody else's site. It would obey the header, so a leak shows.
module.exports = withStilltime(
  { ...base, webServer: { command: `node app.cjs ${OTHER_PORT} ${API_PORT} ${APP_PORT}`, url: APP } },
  { origins: API },
)
