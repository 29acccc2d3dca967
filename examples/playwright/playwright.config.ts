import { withStilltime } from 'stilltime/playwright'
import { launchOptions } from './chromium.ts'

const PORT = process.env.PORT ?? '4730'
const baseURL = `http://127.0.0.1:${PORT}`

export default withStilltime({
  fullyParallel: true,
  workers: 2,
  use: { baseURL, launchOptions },
  webServer: { command: 'node server.js', url: baseURL, env: { PORT } },
})
