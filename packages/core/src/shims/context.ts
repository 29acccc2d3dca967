import type { Runtime } from '../runtime/runtime.ts'
import type { Callback } from '../virtual/timer.ts'
import type { VirtualClock } from '../virtual/virtual-clock.ts'
import type { WallContext } from './wall-context.ts'

/** All that a shim of timers or of monotonic time knows of the engine. */
export interface ShimContext extends WallContext {
  readonly runtime: Runtime
  /** Whether code in the realm can load Node's modules, which are then patched for it. */
  readonly hasNodeModules: boolean
  /** The current clock, whatever its mode. */
  clock(): VirtualClock | undefined
  /** The current clock, if it controls timers and monotonic time. */
  timerClock(): VirtualClock | undefined
  /** Monotonic time for the caller of `entry`, on the host's scale. Undefined means the native. */
  readMonotonic(entry: object): number | undefined
  /** The clock on which the caller of `entry` is to wait for `callback`. Undefined means the native. */
  clockFor(entry: object, callback: Callback): VirtualClock | undefined
}
