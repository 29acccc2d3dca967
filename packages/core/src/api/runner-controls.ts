import { announce } from '../scopes/engine.ts'
import { untilNextFrameMs } from '../shims/frames.ts'
import { through, toLastTimer, toNextTimer, toTheEnd } from '../virtual/passage.ts'
import type { TimerMode } from '../virtual/settings.ts'
import type { Time } from '../virtual/time.ts'
import { clockOf, running } from './time-handle.ts'

/** What a runner's own timer calls need of a clock, beyond `Time`. */
export interface Controls {
  readonly mode: TimerMode
  setMode(mode: TimerMode): void
  /** The wall time in epoch milliseconds, without counting as a read. */
  peekMs(): number
  /** How many timers are waiting. */
  count(): number
  clearAll(): void
  nextSync(): void
  runAllSync(): void
  /** Advances to the last of the timers now waiting. */
  runPending(): Promise<void>
  runPendingSync(): void
  toNextFrameSync(): void
}

/** Ends a clock that only served on the way to a test, so that `pending: 'fail'` does not apply. */
export function retire(time: Time | undefined): void {
  if (!time) return
  clockOf(time).excused = true
  time.restore()
}

export function controlsOf(time: Time): Controls {
  const clock = clockOf(time)
  return {
    get mode() {
      return clock.mode
    },
    setMode(mode) {
      running(clock).setMode(mode)
      announce()
    },
    peekMs: () => clock.timeline.wallMs(),
    count: () => clock.schedule.size,
    clearAll: () => clock.schedule.clearAll(),
    nextSync: () => running(clock).mover.takeSync(() => toNextTimer(clock)),
    runAllSync: () => running(clock).mover.takeSync(() => toTheEnd(clock)),
    runPending: () => running(clock).mover.take(() => toLastTimer(clock)),
    runPendingSync: () => running(clock).mover.takeSync(() => toLastTimer(clock)),
    toNextFrameSync: () => running(clock).mover.takeSync(() => through(clock, untilNextFrameMs(clock))),
  }
}
