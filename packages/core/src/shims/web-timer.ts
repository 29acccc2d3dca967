import { type Callback, Timer, type TimerKind } from '../virtual/timers/timer.ts'
import type { ShimContext, TimerRequest } from './context.ts'

/** A timer of the HTML standard: known by number, and called with the global as `this`. */
class WebTimer extends Timer {
  declare runNatively: (task: () => void) => unknown

  /** Thrown from one of the window's own timers, the error reaches its `error` event. */
  override report(error: unknown): void {
    this.runNatively(() => {
      throw error
    })
  }
}

/** Starts a timer and returns its number. */
export type StartWebTimer = (
  request: TimerRequest,
  kind: TimerKind,
  callback: Callback,
  delayMs: number,
  args?: unknown[],
) => number

/** Call before the realm's `setTimeout` is replaced. */
export function webTimerStarter({ global }: ShimContext): StartWebTimer {
  const { setTimeout } = global
  const runNatively = (task: () => void): unknown => setTimeout.call(global, task, 0)
  return (request, kind, callback, delayMs, args) => {
    const timer = new WebTimer(request.clock.schedule, kind, callback, delayMs, args)
    timer.receiver = global
    timer.runNatively = runNatively
    return request.start(timer).number()
  }
}

/** Cancels the virtual timer that has this number, if it is of one of `kinds`. Says whether there was one. */
export function cancelNumbered({ runtime }: ShimContext, id: unknown, kinds: readonly string[]): boolean {
  if (typeof id !== 'number' && typeof id !== 'string') return false
  const timer = runtime.numbered.timers.get(Number(id))
  if (!timer || !kinds.includes(timer.kind)) return false
  timer.cancel()
  return true
}
