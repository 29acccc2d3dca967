import { StilltimeError } from '../values/errors.ts'
import type { Zone } from '../values/zone.ts'

/** A clock, as worker threads and child processes follow it. */
export interface SharedSource {
  wallMs(): number
  /** 0 when frozen. */
  readonly speed: number
  zone(): Zone | undefined
  /** Whether this clock is the caller's. */
  isCurrent(): boolean
}

export interface Sharing {
  /** Call after each change of the wall time or the zone. */
  moved(): void
  stop(): void
}

export function shareWithChildren(_source: SharedSource, _global: typeof globalThis): Sharing {
  throw new StilltimeError('UNSUPPORTED', '`children` is not available here. Leave the option out.')
}
