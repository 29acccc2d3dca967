import { checkWorkIsVisible } from '../runtime/node-internals.ts'
import { announce } from '../scopes/engine.ts'
import { advanceBy, advanceToLast, advanceToNext, advanceUntilNone } from '../virtual/advancing/advance.ts'
import type { TimerMode } from '../virtual/settings.ts'
import type { Time } from '../virtual/time.ts'
import { behind, clockOf, movable } from './time-handle.ts'

/** What a runner's own timer calls need of a clock, beyond `Time`. */
export interface Controls {
  readonly mode: TimerMode
  /** @deprecated Use `setTickMode` of `fakeTimersOf(time)`. */
  setMode(mode: TimerMode): void
  /** `speed` is 0 for a frozen clock. */
  readonly settings: { readonly speed: number; readonly ioWaitMs: number; readonly loopLimit: number }
  /** The clock's own locale. Undefined while it has the machine's, so that a page or a server keeps its own. */
  readonly locale: string | undefined
  /** The wall time in epoch milliseconds, without counting as a read. */
  peekMs(): number
  /** How many timers are waiting. */
  count(): number
  /** @deprecated Use `reset` of `fakeTimersOf(time)`. */
  clearAll(): void
  /** @deprecated Use `moveSync('next')` of `fakeTimersOf(time)`. */
  nextSync(): void
  /** @deprecated Use `moveSync('runAll')` of `fakeTimersOf(time)`. */
  runAllSync(): void
  /** @deprecated Use `move('runToLast')` of `fakeTimersOf(time)`. */
  runPending(): Promise<void>
  /** @deprecated Use `moveSync('runToLast')` of `fakeTimersOf(time)`. */
  runPendingSync(): void
  /** @deprecated Use `moveSync('runToFrame')` of `fakeTimersOf(time)`. */
  toNextFrameSync(): void
}

/** Ends a clock that only served on the way to a test, so that `pending: 'fail'` does not apply. */
export function retire(time: Time | undefined): void {
  if (time) behind(time).end('hooks over')
}

export function controlsOf(time: Time): Controls {
  const clock = clockOf(time)
  return {
    get mode() {
      return clock.mode
    },
    get locale() {
      return clock.appliedLocale
    },
    get settings() {
      return { speed: clock.now.speed, ioWaitMs: clock.settings.ioWaitMs, loopLimit: clock.settings.loopLimit }
    },
    setMode(mode) {
      if (mode === 'auto') checkWorkIsVisible(clock.runtime, "`timers: 'auto'`")
      movable(time).setMode(mode)
      announce()
    },
    peekMs: () => clock.now.wallMs(),
    count: () => clock.schedule.size,
    clearAll: () => clock.schedule.clearAfter(0),
    nextSync: () => movable(time).advancer.advanceSync(() => advanceToNext(clock)),
    runAllSync: () => movable(time).advancer.advanceSync(() => advanceUntilNone(clock)),
    runPending: () => movable(time).advancer.advance(() => advanceToLast(clock)),
    runPendingSync: () => movable(time).advancer.advanceSync(() => advanceToLast(clock)),
    toNextFrameSync: () =>
      movable(time).advancer.advanceSync(() => advanceBy(clock, clock.schedule.untilNextFrameMs())),
  }
}
