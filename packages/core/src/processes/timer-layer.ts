import type { Caller } from '../runtime/call-stack.ts'
import type { NamedWork } from '../runtime/work.ts'
import { WorkWatch } from '../runtime/work-watch.ts'
import { engine, realmOf, type Scope } from '../scopes/engine.ts'
import { scopeHere } from '../scopes/scope.ts'
import { installAbortSignalTimeoutShim } from '../shims/abort-signal-timeout.ts'
import { createContext, type ShimContext, TimerRequest } from '../shims/context.ts'
import { installPerformanceShims } from '../shims/performance.ts'
import { installProcessShims } from '../shims/process.ts'
import { installTimeoutShims } from '../shims/timeouts.ts'
import { installTimersPromisesShims } from '../shims/timers-promises.ts'
import { webTimerStarter } from '../shims/web-timer.ts'
import type { Now } from '../virtual/now.ts'
import { Schedule } from '../virtual/timers/schedule.ts'
import type { Timer } from '../virtual/timers/timer.ts'
import type { VirtualClock } from '../virtual/virtual-clock.ts'
import { nodeModule } from './node.ts'

const NO_CALLER: Caller = { file: '', author: 'project', frame: undefined }

/** A timer that waits in the layer. */
export interface LayerTimer {
  readonly kind: string
  readonly delayMs: number
}

/** What keeps the time of a machine's timers, in place of the runtime. In each method, `entry` is the function called. */
export interface Timekeeper {
  /** The time in which timers are due. */
  elapsedMs(): number
  /** Monotonic time on the runtime's scale, or undefined to leave the caller the real one. */
  readMonotonic(entry: object): number | undefined
  /** Undefined to leave the caller a real timer. Otherwise a function to be told of the timer once it waits. */
  takeTimer(entry: object): ((timer: LayerTimer) => void) | undefined
  /** A timer was set or cleared, or changed its hold on the process. */
  timersChanged(): void
}

/** The timers that wait for a keeper to fire them, and what else it needs of the engine. */
export interface TimerLayer {
  /** Infinity if none waits. */
  nextDueMs(): number
  countDueBy(limitMs: number): number
  keepsProcessAlive(): boolean
  /** Fires the first timer if it is due by then, and tells `before` of it first. */
  fireFirst(limitMs: number, before: (timer: LayerTimer) => void): void
  /** Whether the calling code has a clock of a test's, in any realm, or has asked for real time. */
  hasOwnTime(): boolean
  /** Watches real work from now on, or takes a new test's lines too. The function lists what is in flight. */
  watchWork(): () => NamedWork[]
}

function hasOwnTime(): boolean {
  for (let scope: Scope | undefined = scopeHere(); scope; scope = scope.parent) {
    if (scope.kind === 'real' || scope.clocks.length > 0) return true
  }
  return false
}

/**
 * Puts this thread's timers and monotonic time in a keeper's hands for the rest of its life. As with the machine layer,
 * the engine's shims go on top and take these for the natives. Sandboxes and windows borrow them from this realm.
 */
export function installTimerLayer(keeper: Timekeeper): TimerLayer {
  // A schedule has no other use for its clock's time, nor a shim for its clock.
  const now: Pick<Now, 'elapsedMs' | 'advancedMs'> = { elapsedMs: () => keeper.elapsedMs(), advancedMs: 0 }
  const schedule = new Schedule(engine.runtime, now as Now)
  schedule.zeroMovesOn = true
  schedule.listener = { changed: () => keeper.timersChanged() }
  const clockFor = (onStart?: (timer: Timer) => void): VirtualClock => {
    const startTimer = (timer: Timer): void => {
      schedule.arm(timer)
      onStart?.(timer)
    }
    const clock: Pick<VirtualClock, 'schedule' | 'startTimer'> = { schedule, startTimer }
    return clock as VirtualClock
  }
  const context: ShimContext = {
    ...createContext(realmOf()),
    clock: () => undefined,
    timerClock: clockFor,
    readMonotonic: (entry) => keeper.readMonotonic(entry),
    requestTimer(entry) {
      const onStart = keeper.takeTimer(entry)
      return onStart && new TimerRequest(clockFor(onStart), entry, NO_CALLER)
    },
  }
  installPerformanceShims(context)
  installProcessShims(context)
  installTimeoutShims(context, webTimerStarter(context))
  installTimersPromisesShims(context)
  installAbortSignalTimeoutShim(context)
  nodeModule('module').syncBuiltinESMExports()

  // Not the runtime's, which takes what is running when it is first held for background.
  const work = new WorkWatch(engine.runtime)
  return {
    nextDueMs: () => schedule.queue.first()?.dueMs ?? Number.POSITIVE_INFINITY,
    countDueBy: (limitMs) => schedule.queue.unordered().filter(({ dueMs }) => dueMs <= limitMs).length,
    keepsProcessAlive: () => schedule.refedCount > 0,
    fireFirst(limitMs, before) {
      const timer = schedule.queue.first()
      if (!timer || timer.dueMs > limitMs) return
      before(timer)
      try {
        schedule.fire(timer, 'before')
      } catch (error) {
        timer.report(error)
      }
    },
    hasOwnTime,
    watchWork() {
      work.hold({ isClockStart: true, readsCommands: false })
      return () => work.describe()
    },
  }
}
