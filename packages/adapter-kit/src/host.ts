import { StilltimeError } from '@stilltime/core'
import type { Host } from './blocks.ts'
import { supportFrameworks } from './frameworks/support.ts'

/** How to tell a user to configure an adapter. */
export interface Setup {
  /** Where the line goes, such as "the Jest configuration". */
  readonly place: string
  readonly line: string
  /** Why the line may have no effect where it is there already. */
  readonly caveat?: string
}

const HOST = Symbol.for('stilltime.host')

/** Makes `host` the one that test files find. */
export function publishHost(host: Host): void {
  supportFrameworks(host.global)
  Object.defineProperty(host.global, HOST, { value: host, configurable: true })
}

/** Undoes `publishHost`. */
export function withdrawHost(host: Host): void {
  if (Reflect.get(host.global, HOST) === host) Reflect.deleteProperty(host.global, HOST)
}

/** The host of this realm, if an adapter is configured. */
export function findHost<Found extends Host>(): Found | undefined {
  return Reflect.get(globalThis, HOST)
}

/** The host of this realm. Without one, throws an error that names `caller` and shows the missing line. */
export function requireHost<Found extends Host>(caller: string, { place, line, caveat }: Setup): Found {
  const host = findHost<Found>()
  if (host) return host
  throw new StilltimeError(
    'NOT_CONFIGURED',
    `${caller} cannot tell when a test starts and ends, because stilltime is not set up. Add this to ${place}:\n\n  ${line}\n${caveat ? `\n${caveat}\n` : ''}`,
  )
}
