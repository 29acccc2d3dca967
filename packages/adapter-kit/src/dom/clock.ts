import { controlsOf, currentTime, isKnownAs, packageOf } from '@stilltime/core/adapter'
import { callerOf } from './caller.ts'

function isCalledByDom(entry: CallableFunction): boolean {
  return isKnownAs(packageOf(callerOf(entry).file), 'dom', 'cookie jar')
}

/**
 * Gives the DOM the time of `window`'s current clock, for cookies, files and events, until the returned function is
 * called. The runner's own code keeps the real time.
 */
export function shareClockWithDom(window: object, outerGlobal: typeof globalThis): () => void {
  const OuterDate = outerGlobal.Date

  function clockMs(entry: CallableFunction): number | undefined {
    try {
      const time = currentTime(window)
      return time && isCalledByDom(entry) ? controlsOf(time).peekMs() : undefined
    } catch {
      // The code of a test that timed out has no clock.
      return undefined
    }
  }

  function now(): number {
    return clockMs(now) ?? OuterDate.now()
  }

  function SharedDate(...args: unknown[]): unknown {
    if (!new.target) return OuterDate()
    const nowMs = args.length === 0 ? clockMs(SharedDate) : undefined
    return Reflect.construct(OuterDate, nowMs === undefined ? args : [nowMs], new.target)
  }

  function use(date: object): void {
    Reflect.set(outerGlobal, 'Date', date)
    Reflect.set(OuterDate.prototype, 'constructor', date)
  }

  use(Object.assign(Object.defineProperties(SharedDate, Object.getOwnPropertyDescriptors(OuterDate)), { now }))
  return () => {
    if (Object.is(outerGlobal.Date, SharedDate)) use(OuterDate)
  }
}
