import type { Time } from '@stilltime/core'
import { currentTime, packageOf, pageControlsOf } from '@stilltime/core/adapter'
import { callerOf } from './caller.ts'

/** The function behind the window's own `setTimeout`. A timer that gets that far is meant to be real. */
const WINDOWS_OWN = 'timerInitializationSteps'

function timeOf(window: object): Time | undefined {
  try {
    const time = currentTime(window)
    return time && pageControlsOf(time).keepsPlatformTime ? time : undefined
  } catch {
    // The code of a test that timed out has no clock.
    return undefined
  }
}

/**
 * Puts jsdom's time-outs on `window`'s current clock, until the returned function is called. What jsdom puts off with
 * no delay, such as a message, is a task in a browser and not time. That runs by itself, and before time moves on.
 */
export function shareTimersWithDom(window: object, outerGlobal: typeof globalThis): () => void {
  const { setTimeout: outerSet, clearTimeout: outerClear, setImmediate, clearImmediate } = outerGlobal
  const cancellers = new WeakMap<object, () => void>()

  function start(time: Time, task: () => void, delayMs: number): () => void {
    if (delayMs > 0) {
      const timer = time.setTimeout(task, delayMs)
      return () => time.clearTimeout(timer)
    }
    const immediate = setImmediate(task)
    return () => clearImmediate(immediate)
  }

  function setTimeout(...given: Parameters<typeof outerSet<unknown[]>>): object {
    const time = timeOf(window)
    const caller = time && callerOf(setTimeout)
    if (!time || !caller || packageOf(caller.file) !== 'jsdom' || caller.name === WINDOWS_OWN) return outerSet(...given)
    const [callback, delayMs = 0, ...args] = given
    const handle = {}
    cancellers.set(
      handle,
      start(time, () => callback(...args), delayMs),
    )
    return handle
  }

  function clearTimeout(handle: NodeJS.Timeout): void {
    ;(cancellers.get(handle) ?? outerClear)(handle)
  }

  Object.defineProperties(setTimeout, Object.getOwnPropertyDescriptors(outerSet))
  Object.assign(outerGlobal, { setTimeout, clearTimeout })
  return () => {
    if (Object.is(outerGlobal.setTimeout, setTimeout)) outerGlobal.setTimeout = outerSet
    if (Object.is(outerGlobal.clearTimeout, clearTimeout)) outerGlobal.clearTimeout = outerClear
  }
}
