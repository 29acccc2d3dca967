import { freeze, StilltimeError, type Time } from '@stilltime/core'
import { startDefaultClock } from '@stilltime/core/adapter'
import type { Block } from './blocks.ts'

/** The functions with which a host starts clocks. */
export interface ClockStarters {
  readonly freeze: typeof freeze
  readonly startDefaultClock: typeof startDefaultClock
}

/** What an adapter's configuration line leaves on the global object, for the functions that test files import. */
export interface Host {
  /** The global object of the tests. */
  readonly global: typeof globalThis
  /** The block whose body is being read, or undefined once tests run. */
  collecting(): Block | undefined
  starters: ClockStarters
  /** Undoes the mocks that the runner is configured to undo before each test. */
  undoMocks?(): void
  /** Applied to the clock on which each test starts. */
  tune?: ((time: Time) => void) | undefined
}

/** How to tell a user to configure an adapter. */
export interface Setup {
  /** Where the line goes, such as "the Jest configuration". */
  readonly place: string
  readonly line: string
  /** Why the line may have no effect where it is there already. */
  readonly caveat?: string
}

const HOST = Symbol.for('stilltime.host')

/** The starters of this copy of the engine, whose errors, promises and arrays belong to the realm that loaded it. */
export const ownStarters: ClockStarters = { freeze, startDefaultClock }

/** Makes `host` the one that test files find. */
export function publishHost(host: Host): void {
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
