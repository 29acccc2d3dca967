import { withStilltime } from 'stilltime/playwright'
import { launchOptions } from '../playwright/chromium.ts'

const baseURL = `http://127.0.0.1:${process.env.PORT}`

export default withStilltime(
  { testDir: 'e2e', use: { baseURL, launchOptions }, webServer: { command: 'npm start', url: baseURL } },
  { server: 'shared' },
)
