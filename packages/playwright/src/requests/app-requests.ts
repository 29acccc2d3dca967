import type { Time } from '@stilltime/core'
import { readingOf } from '../reading.ts'
import { writeHeader } from './header.ts'
import { Origins } from './origins.ts'
import { warnUnlessFollowing } from './probe.ts'

/** What the configuration says of the app's servers. */
export interface App {
  readonly secret: string
  /** Where the `webServer` entries listen. */
  readonly started: readonly string[]
  /** Those, and every other address that the configuration calls the app's. */
  readonly origins: readonly string[]
  /** The folder of the clock that the `webServer` entries follow, in place of each request's. */
  readonly sharedFolder?: string | undefined
}

/** Decides which of a worker's requests carry a clock. With no app, none does. */
export class AppRequests {
  /** The app's origins, for the running test. */
  origins: Origins
  private app: App | undefined
  private started: Origins
  private readonly probes = new Map<string, Promise<void>>()

  constructor(app: App | undefined) {
    this.app = app
    this.origins = new Origins(app?.origins)
    this.started = new Origins(app?.started)
  }

  /** The configuration may have gained servers after `withStilltime` saw it. */
  setServers(addresses: readonly string[]): void {
    const { app } = this
    const added = addresses.filter((address) => !app?.started.includes(address))
    if (!app || added.length === 0) return
    this.app = { ...app, started: [...app.started, ...added], origins: [...app.origins, ...added] }
    this.origins = new Origins(this.app.origins)
    this.started = new Origins(this.app.started)
  }

  /** A test may have a `baseURL` that the configuration does not. */
  setBaseUrl(baseUrl: string | undefined): void {
    if (this.app) this.origins = new Origins([...this.app.origins, baseUrl])
  }

  /** The header's value for a request to `address` under `time`. */
  stamp(address: string, time: Time | undefined): string | undefined {
    if (!this.app || !time || !this.origins.has(address)) return undefined
    const value = writeHeader(readingOf(time), this.app.secret)
    const { origin } = new URL(address)
    if (!this.app.sharedFolder && this.started.has(origin) && !this.probes.has(origin)) {
      // Later, as the probe is a request too, and this call may come from inside the HTTP client.
      this.probes.set(
        origin,
        Promise.resolve().then(() => warnUnlessFollowing(origin, value)),
      )
    }
    return value
  }

  /** Resolves once every warning about a server has been given. */
  async probed(): Promise<void> {
    await Promise.all(this.probes.values())
  }
}
