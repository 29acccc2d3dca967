const { writeFileSync } = require('node:fs')
const { defineConfig } = require('@playwright/test')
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
  'added afterwards': () =>
    defineConfig(withStilltime({ ...config, webServer: undefined }), { webServer: config.webServer }),
  'added afterwards, out of reach': () =>
    defineConfig(withStilltime({ ...config, webServer: undefined }), startedWithoutUs(`app.cjs ${APP_PORT}`)),
  turborepo: () => {
    const scripts = { serve: config.webServer.command }
    writeFileSync('package.json', JSON.stringify({ name: 'app', packageManager: 'npm@10.0.0', scripts }))
    writeFileSync(
      'turbo.json',
      JSON.stringify({ noUpdateNotifier: true, tasks: { serve: { cache: false, persistent: true } } }),
    )
    const env = { TURBO_TELEMETRY_DISABLED: '1', TURBO_NO_UPDATE_NOTIFIER: '1', npm_config_update_notifier: 'false' }
    const command = `"${process.env.TURBO}" run serve --cwd . --single-package --skip-infer`
    return withStilltime({
      ...config,
      webServer: { command, url: APP, env, gracefulShutdown: { signal: 'SIGINT', timeout: 10_000 } },
    })
  },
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
  shared: () => {
    configure({ now: '2020-01-01' })
    const webServer = { command: 'node jobs.cjs', url: APP }
    const options = { server: 'shared' }
    return defineConfig(withStilltime({ ...base, testMatch: 'shared.spec.js', fullyParallel: true }, options), {
      webServer,
    })
  },
  defaults: () => {
    configure({ now: '2020-01-01', zone: 'Europe/Paris' })
    return withStilltime({ ...config, testMatch: 'default-*' })
  },
}

module.exports = SETUPS[SETUP]()
