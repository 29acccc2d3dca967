import { randomBytes } from 'node:crypto'
import type { PlaywrightTestConfig } from '@playwright/test'
import { findHost, publishHost } from '@stilltime/adapter-kit'
import { configure, install } from '@stilltime/core'
import { shareEveryClock } from '@stilltime/core/adapter'
import { PlaywrightHost } from './host.ts'
import { checkObject, checkOptions, type StilltimeOptions } from './options.ts'
import { addressesOf, changeWebServers, type WebServer } from './playwright-internals/web-servers.ts'
import type { App } from './requests/app-requests.ts'
import { SECRET_VARIABLE } from './requests/header.ts'
import { serversFolder } from './server/shared-folder.ts'
import { serverVariables } from './server/variables.ts'

/** The configuration, or one of its projects. */
interface Section {
  readonly webServer?: WebServer | WebServer[] | undefined
  readonly use?: { readonly baseURL?: unknown } | undefined
}

function appOf(sections: readonly Section[], otherOrigins: readonly string[]): App {
  // Workers load the configuration again, and inherit this. Reports print a `webServer.env`, so it stays out of that.
  const secret = process.env[SECRET_VARIABLE]?.trim() || randomBytes(32).toString('base64url')
  process.env[SECRET_VARIABLE] = secret
  const started = sections.flatMap(({ webServer }) => webServer || []).flatMap(addressesOf)
  const baseUrls = sections.map(({ use }) => use?.baseURL).filter((url) => typeof url === 'string')
  return { secret, started, origins: [...started, ...baseUrls, ...otherOrigins] }
}

function withPreload(server: WebServer, app: App): WebServer {
  return { ...server, env: { ...server.env, ...serverVariables({ ...process.env, ...server.env }, app) } }
}

function withPreloads<Given extends Section>(section: Given, app: App): Given {
  const { webServer } = section
  if (!webServer) return section
  const change = (server: WebServer): WebServer => withPreload(server, app)
  return { ...section, webServer: Array.isArray(webServer) ? webServer.map(change) : change(webServer) }
}

function startHost(): PlaywrightHost {
  const host = new PlaywrightHost()
  publishHost(host)
  // Before any test file loads, so that the references which it saves follow every clock.
  if (process.env.TEST_WORKER_INDEX !== undefined) install()
  // For a `webServer` that is added to the configuration after it has passed through here.
  else changeWebServers((env) => host.app && { ...env, ...serverVariables(env, host.app) })
  return host
}

/** Wraps Playwright's configuration, so that each test's clock is also that of its pages and of a Node `webServer`. */
export function withStilltime<TestArgs = object, WorkerArgs = object>(
  config: PlaywrightTestConfig<TestArgs, WorkerArgs>,
  options?: StilltimeOptions,
): PlaywrightTestConfig<TestArgs, WorkerArgs> {
  checkObject(config, "Playwright's configuration")
  const { origins, server, cookies, webWorkers } = checkOptions(options)
  const sharedFolder = server === 'shared' ? serversFolder() : undefined
  const app = server ? { ...appOf([config, ...(config.projects ?? [])], origins), sharedFolder } : undefined
  if (sharedFolder) shareEveryClock(sharedFolder)
  const host = findHost<PlaywrightHost>() ?? startHost()
  host.app = app
  host.agesCookies = cookies
  if (webWorkers) configure({ webWorkers })
  if (!app) return config
  const projects = config.projects?.map((project) => withPreloads(project, app))
  return { ...withPreloads(config, app), ...(projects && { projects }) }
}
