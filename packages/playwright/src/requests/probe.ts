import { real } from '@stilltime/core'
import { PACKAGE_NAME } from '../package-name.ts'
import { HEADER, PROBE_PATH } from './header.ts'

const PROBE_TIMEOUT_MS = 5000

/** Warns if the server at `origin` ignores the header. One that cannot be reached gets the benefit of the doubt. */
export async function warnUnlessFollowing(origin: string, stamp: string): Promise<void> {
  const response = await real.run(() =>
    fetch(origin + PROBE_PATH, {
      method: 'HEAD',
      headers: { [HEADER]: stamp },
      redirect: 'manual',
      signal: AbortSignal.timeout(PROBE_TIMEOUT_MS),
    }).catch(() => undefined),
  )
  if (!response || response.headers.has(HEADER)) return
  console.warn(
    `stilltime: the webServer at ${origin} keeps the real time. It was running already (reuseExistingServer), is not ` +
      'Node, or its command replaces NODE_OPTIONS. Let Playwright start it with NODE_OPTIONS kept, or use ' +
      `${PACKAGE_NAME}/middleware. To control the pages alone, write withStilltime(config, { server: false }).`,
  )
}
