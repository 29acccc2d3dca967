import type { Clock, TimerHandle } from './clock.ts'
import { toMs } from './delay.ts'

/** Hosts fire a longer timer at once, so a longer wait is made of several legs. */
const MAX_LEG_MS = 2 ** 31 - 1

/** The running leg of each long timer, by the handle of its first. */
const legs = new Map<unknown, TimerHandle>()

const timer =
  (repeats?: boolean): Clock['setTimeout'] =>
  (callback, delay = 0, ...args) => {
    const delayMs = toMs(delay)
    if (!(delayMs > MAX_LEG_MS)) return (repeats ? setInterval : setTimeout)(callback, delayMs, ...args)
    let first: TimerHandle | undefined
    const wait = (leftMs: number): TimerHandle => {
      const leg = setTimeout(
        () => {
          if (leftMs > MAX_LEG_MS) return wait(leftMs - MAX_LEG_MS)
          if (repeats) wait(delayMs)
          else legs.delete(first)
          return callback(...args)
        },
        Math.min(leftMs, MAX_LEG_MS),
      )
      first ??= leg
      legs.set(first, leg)
      return leg
    }
    return wait(delayMs)
  }

const clear: Clock['clearTimeout'] = (handle) => {
  clearTimeout((legs.get(handle) ?? handle) as number)
  legs.delete(handle)
}

/** The half of a `Clock` that needs no zone. It looks the globals up at each call, and so follows a test's clock. */
export const waiting: Omit<Clock, 'now' | 'today' | 'zone'> = {
  monotonic: () => performance.now(),
  sleep: (duration, { signal } = {}) =>
    new Promise((resolve, reject) => {
      signal?.throwIfAborted()
      const abort = (): void => {
        clear(handle)
        reject(signal?.reason)
      }
      const handle = timer()(() => {
        signal?.removeEventListener('abort', abort)
        resolve()
      }, duration)
      signal?.addEventListener('abort', abort)
    }),
  setTimeout: timer(),
  setInterval: timer(true),
  clearTimeout: clear,
  clearInterval: clear,
}
