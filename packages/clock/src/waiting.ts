import type { Clock, TimerHandle } from './clock.ts'
import { toMs } from './delay.ts'
import type { ZoneName } from './zone.ts'

/** Runtimes fire a longer timer at once, so a longer wait is made of several legs. */
const MAX_LEG_MS = 2 ** 31 - 1

/** The running leg of each long timer, by the handle of its first. */
const legs = new Map<unknown, TimerHandle>()

const timer =
  (zone: ZoneName, repeats?: boolean): Clock['setTimeout'] =>
  (callback, delay, ...args) => {
    const delayMs = toMs(delay ?? 0, zone)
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

/** The half of a `Clock` that waits. It looks the globals up at each call, and so follows a test's clock. */
export const waitingIn = (zone: ZoneName): Omit<Clock, 'now' | 'today' | 'zone'> => ({
  monotonic: () => performance.now(),
  sleep: (duration, options) =>
    new Promise((resolve, reject) => {
      const signal = options?.signal
      signal?.throwIfAborted()
      const abort = (): void => {
        clear(handle)
        reject(signal?.reason)
      }
      const handle = timer(zone)(() => {
        signal?.removeEventListener('abort', abort)
        resolve()
      }, duration)
      signal?.addEventListener('abort', abort)
    }),
  setTimeout: timer(zone),
  setInterval: timer(zone, true),
  clearTimeout: clear,
  clearInterval: clear,
})
