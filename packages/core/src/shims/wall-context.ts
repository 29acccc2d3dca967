import type { Zone } from '../values/zone.ts'
import type { AnyFunction, Patcher } from './patcher.ts'

/** All that a shim of the wall clock, the zone or the locale knows of the engine. */
export interface WallContext {
  /** The realm to patch. Natives, errors and results come from it, since it need not be this code's own. */
  readonly global: typeof globalThis
  readonly patcher: Patcher
  /** Set on a layer whose zone counts as the machine's own, so that `'system'` means that zone. */
  readonly isMachine?: boolean
  /**
   * One read of "now" in whole epoch milliseconds, or undefined when the native should answer.
   * A read can move a stepping clock, so call it once, and only when the native would have read the time.
   * `entry` is the function that the user's code called: stack inspection starts below it.
   */
  readWall(api: string, entry: AnyFunction, throughClock?: boolean): number | undefined
  /** The same, for a look at the date that the program did not ask for, and that moves nothing. */
  peekWall?(): number | undefined
  /** The zone that the current clock was given, or undefined when the native should answer. */
  zone(): Zone | undefined
  /** Likewise its locale. */
  locale(): string | undefined
  /** Told whenever a result depends on the default locale. */
  readonly usedLocale?: (() => void) | undefined
}
