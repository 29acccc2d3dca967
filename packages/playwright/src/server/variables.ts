import { type Environment, environmentOn, timelineIn } from '@stilltime/core/launcher'
import { PRELOAD_FILE } from '../files.ts'
import type { App } from '../requests/app-requests.ts'
import { ORIGINS_VARIABLE } from '../requests/header.ts'

function forRequests(env: Environment, origins: readonly string[]): Record<string, string> {
  const given = env.NODE_OPTIONS ?? ''
  const preload = `--require "${PRELOAD_FILE.replace(/["\\]/g, '\\$&')}"`
  return {
    // Last, since under Yarn's Plug'n'Play no package loads before Yarn's own.
    NODE_OPTIONS: given.includes(preload) ? given : `${given} ${preload}`.trim(),
    [ORIGINS_VARIABLE]: JSON.stringify(origins),
  }
}

function forSharedClock(env: Environment, shared: string): Record<string, string> {
  const wanted = Object.entries(environmentOn({ ...timelineIn(env), shared }, env, 'sh'))
  return Object.fromEntries(wanted.filter((entry): entry is [string, string] => entry[1] !== env[entry[0]]))
}

/** What a `webServer` that would have the variables `env` needs besides, to follow the tests. */
export function serverVariables(env: Environment, { origins, sharedFolder }: App): Record<string, string> {
  return {
    ...(sharedFolder ? forSharedClock(env, sharedFolder) : forRequests(env, origins)),
    // Turborepo would keep our other variables from its tasks.
    TURBO_ENV_MODE: env.TURBO_ENV_MODE ?? 'loose',
  }
}
