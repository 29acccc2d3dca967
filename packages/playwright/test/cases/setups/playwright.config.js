const { configure, withStilltime } = require('@stilltime/playwright')
const { APP, base } = require('./base.cjs')

const { APP_PORT, OTHER_PORT, SETUP } = process.env
const config = {
  ...base,
  workers: 1,
  testMatch: 'served.spec.js',
  webServer: { command: `node app.cjs ${APP_PORT}`, url: APP },
}
const startedWithoutUs = (script) => ({ ...config, webServer: { command: `NODE_OPTIONS= node ${script}`, url: APP } })

const SETUPS = {
  unconfigured: () => config,
  'out of reach': () => withStilltime(startedWithoutUs(`app.cjs ${APP_PORT}`)),
  middleware: () => withStilltime(startedWithoutUs('with-middleware.cjs')),
  'pages alone': () => withStilltime(config, { server: false }),
  remote: () =>
    withStilltime({
      ...config,
      use: { baseURL: APP, connectOptions: { wsEndpoint: `ws://127.0.0.1:${OTHER_PORT}/browser` } },
      webServer: [
        config.webServer,
        {
          command: 'node remote-browser.cjs',
          port: Number(OTHER_PORT),
          gracefulShutdown: { signal: 'SIGTERM', timeout: 5000 },
        },
      ],
    }),
  'reused context': () => {
    process.env.PW_TEST_REUSE_CONTEXT = '1'
    return withStilltime({ ...config, use: { ...config.use, trace: 'on' } })
  },
  defaults: () => {
    configure({ now: '2020-01-01', zone: 'Europe/Paris' })
    return withStilltime({ ...config, testMatch: 'default-*' })
  },
}

module.exports = SETUPS[SETUP]()
