// Playwright shows its final list of web servers to nobody, and has no hook before it starts them.
import type { FullConfig, PlaywrightTestConfig } from '@playwright/test'
import { changeLaunches, type Environment } from '@stilltime/core/launcher'

/** One entry of `webServer`. */
export type WebServer = Exclude<PlaywrightTestConfig['webServer'], unknown[] | undefined>

/** Playwright gives these to a web server alone. Were that to change, the probe would warn of one that was missed. */
const MARKS = ['BROWSER', 'DEBUG_COLORS', 'FORCE_COLOR']

/** Where a server listens. */
export function addressesOf({ url, port }: WebServer): string[] {
  if (url) return [url]
  return port ? [`http://localhost:${port}`, `https://localhost:${port}`] : []
}

/** Where the servers of the final configuration listen. Its `webServer` is null when there is a list. */
export function serverAddresses(config: FullConfig): string[] {
  const key = Object.getOwnPropertySymbols(config).find(({ description }) => description === 'configInternalSymbol')
  const servers: WebServer[] | undefined = key && Reflect.get(config, key)?.webServers
  return (servers ?? (config.webServer ? [config.webServer] : [])).flatMap(addressesOf)
}

/** Lets `change` give other variables to each web server that this process starts. */
export function changeWebServers(change: (env: Environment) => Environment | undefined): void {
  changeLaunches((env) => (MARKS.every((name) => name in env) ? change(env) : undefined))
}
