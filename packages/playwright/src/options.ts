import { StilltimeError } from '@stilltime/core'
import { nearest, show } from '@stilltime/core/adapter'
import { httpUrl } from './requests/origins.ts'

/** The second argument of `withStilltime`. */
export interface StilltimeOptions {
  /** The app's origins beside `baseURL` and those of `webServer`, such as `'http://localhost:4000'`. Default: none. */
  origins?: string | readonly string[] | undefined
  /**
   * With false, no request carries the clock and `webServer` is left as it is. With `'shared'`, all of a Node `webServer`
   * follows, timers and background jobs too, and tests that have a clock take turns. Default: true.
   */
  server?: boolean | 'shared' | undefined
  /** Makes the browser's cookies age on the clock, so that an advance can end a session. Default: false. */
  cookies?: boolean | undefined
  /** Makes the pages' dedicated workers follow each clock that does not say otherwise. Default: false. */
  webWorkers?: boolean | undefined
}

const NAMES = ['origins', 'server', 'cookies', 'webWorkers']

function checkOrigin(origin: unknown): string {
  const url = httpUrl(origin)
  if (url && !url.hostname.includes('*')) return url.origin
  throw new StilltimeError(
    'INVALID_OPTION',
    `The option \`origins\` cannot hold ${show(origin)}. Write each origin in full, as 'http://localhost:4000'.`,
  )
}

/** Throws unless `value` is a plain object. */
export function checkObject(value: unknown, what: string): asserts value is object {
  if (Object.prototype.toString.call(value) === '[object Object]') return
  throw new StilltimeError(
    'INVALID_ARGUMENT',
    `\`withStilltime\` needs ${what} as an object, not ${show(value)}. Write export default withStilltime({ … }).`,
  )
}

function checkFlag(name: string, value: unknown): boolean {
  if (typeof value === 'boolean') return value
  throw new StilltimeError('INVALID_OPTION', `The option \`${name}\` cannot be ${show(value)}. Use true or false.`)
}

function checkServer(value: unknown): boolean | 'shared' {
  if (typeof value === 'boolean') return value
  if (typeof value === 'string' && value.trim().toLowerCase() === 'shared') return 'shared'
  throw new StilltimeError(
    'INVALID_OPTION',
    `The option \`server\` cannot be ${show(value)}. Use true or false, or 'shared' for its timers to follow too.`,
  )
}

interface CheckedOptions {
  readonly origins: string[]
  readonly server: boolean | 'shared'
  readonly cookies: boolean
  readonly webWorkers: boolean
}

/** The options, with their defaults filled in. */
export function checkOptions(options: StilltimeOptions = {}): CheckedOptions {
  checkObject(options, 'its options')
  for (const name of Object.keys(options)) {
    if (NAMES.includes(name)) continue
    const meant = nearest(name, NAMES)
    const wayOut = meant
      ? `Did you mean \`${meant}\`?`
      : 'It takes `origins`, `server`, `cookies` and `webWorkers`. Defaults for clocks go in a call to `configure`, in the same file.'
    throw new StilltimeError('UNKNOWN_OPTION', `${show(name)} is not an option of \`withStilltime\`. ${wayOut}`)
  }
  const { origins = [], server = true, cookies = false, webWorkers = false } = options
  return {
    origins: [origins].flat().map(checkOrigin),
    server: checkServer(server),
    cookies: checkFlag('cookies', cookies),
    webWorkers: checkFlag('webWorkers', webWorkers),
  }
}
