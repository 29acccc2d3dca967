import type { Environment } from '@stilltime/core/launcher'
import { PRELOAD_FILE } from '../files.ts'
import type { App } from '../requests/app-requests.ts'
import { ORIGINS_VARIABLE } from '../requests/header.ts'

/** What a `webServer` that would have the variables `env` needs besides, to follow the tests. */
export function serverVariables(env: Environment, { origins }: App): Record<string, string> {
  const given = env.NODE_OPTIONS ?? ''
  const preload = `--require "${PRELOAD_FILE.replace(/["\\]/g, '\\$&')}"`
  return {
    // Last, since under Yarn's Plug'n'Play no package loads before Yarn's own.
    NODE_OPTIONS: given.includes(preload) ? given : `${given} ${preload}`.trim(),
    // Turborepo would keep our other variables from its tasks.
    TURBO_ENV_MODE: env.TURBO_ENV_MODE ?? 'loose',
    [ORIGINS_VARIABLE]: JSON.stringify(origins),
  }
}
