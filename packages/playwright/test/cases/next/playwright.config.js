const { withStilltime } = require('@stilltime/playwright')
const { APP, base } = require('./base.cjs')

const next = `node "${require.resolve('next/dist/bin/next')}"`
const address = `-H 127.0.0.1 -p ${process.env.APP_PORT}`
const command = process.env.NEXT_MODE === 'dev' ? `${next} dev ${address}` : `${next} build && ${next} start ${address}`

module.exports = withStilltime({ ...base, fullyParallel: true, webServer: { command, url: APP, timeout: 500_000 } })
