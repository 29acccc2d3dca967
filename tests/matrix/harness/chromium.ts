import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import type { Setup } from '../../behaviour/harness/setup.ts'

/** Without these, Chromium calls its maker's servers as it starts. */
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
]

function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const found = folders.map((folder) => join(folder, 'chromium')).find((path) => existsSync(path))
  if (!found) throw new Error("Browser mode needs `chromium` on PATH. On Debian, install the package 'chromium'.")
  return found
}

/** The part of a set-up that runs Vitest in Chromium. Vitest 3 names its provider; later versions import it. */
export function inChromium(provider: 'named' | 'imported'): Pick<Setup, 'config' | 'files' | 'lacks'> {
  const launch = { executablePath: findChromium(), args: FLAGS }
  const browser = { enabled: true, headless: true, screenshotFailures: false, fileParallelism: false }
  const lacks = ['node'] as const
  if (provider === 'named') {
    const instances = [{ browser: 'chromium', launch }]
    return { lacks, config: { browser: { ...browser, provider: 'playwright', instances } } }
  }
  const more = `import { playwright } from '@vitest/browser-playwright'
export default (config) => {
  config.test.browser.provider = playwright(${JSON.stringify({ launchOptions: launch })})
  return config
}
`
  const instances = [{ browser: 'chromium' }]
  return { lacks, config: { browser: { ...browser, instances } }, files: { 'vitest.more.mjs': more } }
}
