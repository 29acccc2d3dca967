import { Timer } from '../virtual/timers/timer.ts'
import type { ShimContext } from './context.ts'

/** `Bun.sleep` and `Bun.nanoseconds`. */
export function installBunShims(context: ShimContext): void {
  const { global, runtime, patcher } = context
  const bun: { nanoseconds(): number } | undefined = Reflect.get(global, 'Bun')
  if (!bun) return

  patcher.method<(...args: unknown[]) => Promise<void>>(bun, 'sleep', (native) => {
    const sleep = (...args: unknown[]): Promise<void> => {
      const [wait] = args
      const isDate = wait instanceof global.Date
      if (!isDate && typeof wait !== 'number') return native(...args)
      const request = context.requestTimer(sleep, 'setTimeout')
      // A date is one of the clock, whichever timer waits for it.
      const delayMs = isDate ? wait.getTime() - (context.peekWall?.() ?? runtime.realNowMs()) : wait
      if (!request) return native(delayMs)
      const wholeMs = Math.max(0, Math.trunc(delayMs)) || 0
      return new Promise((resolve) => {
        request.start(new Timer(request.clock.schedule, 'setTimeout', () => resolve(), wholeMs))
      })
    }
    return sleep
  })

  const referenceMs = runtime.realMonotonicMs()
  const leadMs = Math.ceil(bun.nanoseconds() / 1e6 - referenceMs)
  patcher.method<() => number>(bun, 'nanoseconds', (native) => {
    const nanoseconds = (): number => {
      const ms = context.readMonotonic(nanoseconds, 'hrtime')
      return ms === undefined ? native() : Math.round((ms + leadMs) * 1e6)
    }
    return nanoseconds
  })
}
