const { withStilltime } = require('@stilltime/playwright')
const { APP, base } = require('./base.cjs')

module.exports = withStilltime(
  { ...base, webServer: { command: `node app.cjs ${process.env.APP_PORT}`, url: APP } },
  { cookies: true, webWorkers: true },
)
