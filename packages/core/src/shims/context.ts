import { type Caller, findCaller } from '../runtime/call-stack.ts'
import type { Runtime } from '../runtime/runtime.ts'
import type { Frame } from '../runtime/scripts.ts'
import { engine, type Realm } from '../scopes/engine.ts'
import { joinWakingLeftover, leftoverClockHere } from '../scopes/leftovers.ts'
import { hasRealTimersHere } from '../scopes/real-timers.ts'
import { currentClock } from '../scopes/scope.ts'
import type { Source } from '../virtual/settings.ts'
import type { Timer } from '../virtual/timers/timer.ts'
import type { VirtualClock } from '../virtual/virtual-clock.ts'
import { Patcher } from './patcher.ts'
import type { WallContext } from './wall-context.ts'

/** A call of a timer function whose timer goes on a clock. */
export class TimerRequest {
  declare readonly clock: VirtualClock
  declare private readonly entry: object
  declare private readonly caller: Caller

  constructor(clock: VirtualClock, entry: object, caller: Caller) {
    this.clock = clock
    this.entry = entry
    this.caller = caller
  }

  /** Call before the shim returns. */
  start<Started extends Timer>(timer: Started): Started {
    this.clock.startTimer(timer, this.entry, this.caller)
    return timer
  }
}

/** All that a shim of timers or of monotonic time knows of the engine. */
export interface ShimContext extends WallContext {
  readonly runtime: Runtime
  /** Whether code in the realm can load Node's modules, which are then patched for it. */
  readonly hasNodeModules: boolean
  /** The current clock, whatever its mode. */
  clock(): VirtualClock | undefined
  /** The clock that a timer set now would go on, whoever set it. */
  timerClock(): VirtualClock | undefined
  /** Monotonic time for the caller of `entry`, on the runtime's scale. Undefined means the native. */
  readMonotonic(entry: object, source: Source): number | undefined
  /** How the caller of `entry` is to wait. Undefined means the native. `nearest` is as for `findCaller`. */
  requestTimer(entry: object, source: Source, nearest?: readonly Frame[]): TimerRequest | undefined
}

function sourceOf(api: string): Source {
  if (api.startsWith('Intl')) return 'Intl'
  return api.startsWith('Temporal') ? 'Temporal' : 'Date'
}

export function createContext(realm: Realm): ShimContext {
  const { global } = realm
  const { runtime } = engine
  const timerClock = (): VirtualClock | undefined => {
    if (hasRealTimersHere()) return undefined
    joinWakingLeftover()
    const left = leftoverClockHere()
    const clock = left?.global === global ? left : currentClock(realm)
    return clock === undefined || clock.mode === 'real' ? undefined : clock
  }
  return {
    global,
    runtime,
    patcher: new Patcher(),
    hasNodeModules: runtime.process !== undefined && typeof global.process?.hrtime?.bigint === 'function',
    readWall(api, entry, throughClock) {
      const clock = currentClock(realm)
      if (clock === undefined || clock.leftReal?.has(sourceOf(api))) return undefined
      return clock.readWall(api, entry, throughClock === true)
    },
    peekWall() {
      const clock = currentClock(realm)
      return clock?.leftReal?.has('Date') ? undefined : clock?.now.wallMs()
    },
    zone: () => currentClock(realm)?.appliedZone,
    locale: () => currentClock(realm)?.appliedLocale,
    clock: () => currentClock(realm),
    timerClock,
    readMonotonic(entry, source) {
      const clock = currentClock(realm)
      if (clock === undefined || clock.mode === 'real' || clock.leftReal?.has(source)) return undefined
      return clock.settings.ignore?.(findCaller(entry).file) ? undefined : clock.readMonotonic(entry)
    },
    requestTimer(entry, source, nearest) {
      const clock = timerClock()
      if (clock === undefined || clock.leftReal?.has(source)) return undefined
      // The whole rule: a timer is real if the code that sets it is the platform's, or is `ignore`d. An advance must
      // not time out a `fetch`, or the test itself.
      const caller = findCaller(entry, nearest)
      if (caller.author === 'platform' || clock.settings.ignore?.(caller.file)) return undefined
      return new TimerRequest(clock, entry, caller)
    },
  }
}
