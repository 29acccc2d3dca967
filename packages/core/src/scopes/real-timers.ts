import { createScope, engine, enteredScope, runIn } from './engine.ts'

/** Whether the timers that the calling code sets are real, though it reads the clock's date. */
export function hasRealTimersHere(): boolean {
  return engine.realTimerCalls > 0 && enteredScope()?.hasRealTimers === true
}

/** Calls `body` with real timers, until it is done. What it gives is a `Promise` of this realm's if it can be awaited. */
export function withRealTimers(body: () => unknown): unknown {
  // Closed from the start, so that it has no say in which clock's date the code reads.
  const scope = Object.assign(createScope('private', enteredScope() ?? engine.root), {
    open: false,
    hasRealTimers: true,
  })
  const end = (): void => {
    scope.hasRealTimers = false
    engine.realTimerCalls--
  }
  engine.realTimerCalls++
  let promise: Promise<unknown> | undefined
  try {
    runIn(scope, () => {
      const result = body()
      if (typeof (result as PromiseLike<unknown> | undefined)?.then === 'function') promise = Promise.resolve(result)
    })
    return promise?.finally(end)
  } finally {
    if (!promise) end()
  }
}
