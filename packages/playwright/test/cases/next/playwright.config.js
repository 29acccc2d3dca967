const { withStilltime } = require('@stilltime/playwright')
const { APP, base } = require('./base.cjs')

const next = `node "${require.resolve('next/dist/bin/next')}"`
const command = `${next} build && ${next} start -H 127.0.0.1 -p ${process.env.APP_PORT}`

module.exports = withStilltime({ ...base, fullyParallel: true, webServer: { command, url: APP, timeout: 500_000 } })
