import { existsSync, readFileSync } from 'node:fs'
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

const BROWSER = { enabled: true, headless: true, screenshotFailures: false, fileParallelism: false }

function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const found = folders.map((folder) => join(folder, 'chromium')).find((path) => existsSync(path))
  if (!found) throw new Error("Browser mode needs `chromium` on PATH. On Debian, install the package 'chromium'.")
  return found
}

/** What Playwright needs to start the machine's Chromium. */
export function chromiumLaunch(): { executablePath: string; args: string[] } {
  return { executablePath: findChromium(), args: FLAGS }
}

type Part = Pick<Setup, 'config' | 'files' | 'flags' | 'lacks'>

/** `provider` is the source of a module whose default export is Vitest's provider, or its name. */
function inBrowser(instance: object, provider: string, files: Record<string, string> = {}): Part {
  const more = `import provider from './provider.mjs'
// A request for /never gets no answer.
const never = { name: 'never', configureServer: ({ middlewares }) => void middlewares.use('/never', () => {}) }
export default (config) => {
  config.test.browser.provider = provider
  return { ...config, plugins: [never] }
}
`
  return {
    lacks: ['node'],
    config: { browser: { ...BROWSER, instances: [instance] } },
    files: { ...files, 'provider.mjs': provider, 'vitest.more.mjs': more },
  }
}

/** The part of a set-up that runs Vitest in Chromium. Vitest 3 names its provider; later versions import it. */
export function inChromium(provider: 'named' | 'imported'): Part {
  const launch = chromiumLaunch()
  if (provider === 'named') return inBrowser({ browser: 'chromium', launch }, "export default 'playwright'")
  return inBrowser(
    { browser: 'chromium' },
    `import { playwright } from '@vitest/browser-playwright'
export default playwright(${JSON.stringify({ launchOptions: launch })})`,
  )
}

/** The part of a set-up that runs Vitest 4 in Debian's Firefox. */
export function inFirefox(): Part {
  const read = (name: string): string => readFileSync(new URL(name, import.meta.url), 'utf8')
  const files = { 'firefox.mjs': read('firefox.mjs'), 'reporter.mjs': read('firefox-reporter.mjs') }
  const part = inBrowser({ browser: 'firefox' }, read('firefox-provider.mjs'), files)
  return { ...part, flags: ['--reporter=./reporter.mjs'] }
}
