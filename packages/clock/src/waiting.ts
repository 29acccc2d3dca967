import type { Clock, Delay, DelayParts, TimerHandle } from './clock.ts'
import { refuse } from './refuse.ts'

/** Hosts fire a longer timer at once, so a longer wait is made of several legs. */
const MAX_LEG_MS = 2 ** 31 - 1

const UNIT_MS = { weeks: 6048e5, days: 864e5, hours: 36e5, minutes: 6e4, seconds: 1e3, milliseconds: 1 }

/** The running leg of each long timer, by the handle of its first. */
const legs = new Map<unknown, TimerHandle>()

function toMs(delay: Delay): number {
  if (typeof delay === 'number') return delay
  let totalMs = Number.NaN
  const add = (amount: unknown, unit: string): string => {
    totalMs = (totalMs || 0) + Number(amount) * UNIT_MS[unit as keyof DelayParts]
    return totalMs >= 0 ? '' : unit
  }
  const unread =
    typeof delay === 'string'
      ? delay.replace(/([\d.]+)\s*([a-z]+)|and|[\s,]/gi, (_, amount?: string, unit?: string) => {
          // 'M' could be minutes or months.
          const start = unit === 'M' ? '?' : unit?.toLowerCase().replace(/^ms.*/, 'mil').replace(/r?s?$/, '') || 's'
          return amount ? add(amount, Object.keys(UNIT_MS).find((name) => name.startsWith(start)) ?? '?') : ''
        })
      : Object.entries(delay)
          .map(([unit, amount]) => add(amount, unit))
          .join('')
  return unread || !(totalMs >= 0) ? refuse('duration', delay, "'1h30m' or ms") : totalMs
}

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
export const waiting = (): Omit<Clock, 'now' | 'today' | 'zone'> => ({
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
})
