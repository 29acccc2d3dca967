import type { SleepOptions, TimerHandle } from '@stilltime/clock'
import { isNegative, parseDuration, spanToMs } from '../values/duration.ts'
import { StilltimeError } from '../values/errors.ts'
import { show } from '../values/show.ts'
import { RealTimers } from '../virtual/timers/real-timers.ts'
import { Timeout, timerOf } from '../virtual/timers/timeout.ts'
import { type Callback, Timer, type TimerKind } from '../virtual/timers/timer.ts'
import type { VirtualClock } from '../virtual/virtual-clock.ts'

/** As for a runtime's timer, a delay that has already passed is none. */
function delayMsOf(clock: VirtualClock, delay: unknown): number {
  const span = parseDuration(delay ?? 0)
  return isNegative(span) ? 0 : spanToMs(span, clock.now.wallMs(), clock.effectiveZone())
}

/** The timers of the `Clock` interface. `entry` is the method that the user called. */
export function startTimer(
  clock: VirtualClock,
  entry: object,
  kind: TimerKind,
  callback: unknown,
  delay: unknown,
  args?: unknown[],
): Timeout {
  if (typeof callback !== 'function') {
    throw new StilltimeError('INVALID_ARGUMENT', `${kind} needs a function to call first, not ${show(callback)}.`)
  }
  const owner = clock.mode === 'real' ? new RealTimers(clock.runtime, clock.global) : clock.schedule
  const timer = new Timer(owner, kind, callback as Callback, delayMsOf(clock, delay), args?.length ? args : undefined)
  if (clock.mode === 'real') owner.arm(timer)
  else clock.startTimer(timer, entry)
  return new Timeout(timer)
}

export function clearTimer(clock: VirtualClock, handle: TimerHandle | undefined): void {
  const timer = typeof handle === 'number' ? clock.runtime.numbered.timers.get(handle) : timerOf(handle)
  if (timer) timer.cancel()
  else clock.runtime.clearTimeout(handle as number)
}

function signalOf(options: SleepOptions | undefined): AbortSignal | undefined {
  if (options === undefined || options === null) return undefined
  const { signal } = options
  const isOptions = typeof options === 'object' && !('aborted' in options)
  if (isOptions && (!signal || typeof signal.throwIfAborted === 'function')) return signal
  throw new StilltimeError(
    'INVALID_ARGUMENT',
    `\`sleep\` cannot take ${show(signal ?? options)} to end it early. Write sleep(duration, { signal: controller.signal }).`,
  )
}

export function sleepOn(clock: VirtualClock, entry: object, duration: unknown, options?: SleepOptions): Promise<void> {
  return new Promise((resolve, reject) => {
    const signal = signalOf(options)
    signal?.throwIfAborted()
    const abort = (): void => {
      timer.close()
      reject(signal?.reason)
    }
    const wake = (): void => {
      signal?.removeEventListener('abort', abort)
      resolve()
    }
    const timer = startTimer(clock, entry, 'sleep', wake, duration)
    signal?.addEventListener('abort', abort, { once: true })
  })
}
