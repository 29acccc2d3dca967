import type { TimerOptions } from 'node:timers'
import { Timer } from '../virtual/timers/timer.ts'
import type { ShimContext, TimerRequest } from './context.ts'
import { nodeDelayMs } from './timeouts.ts'

type Kind = 'setTimeout' | 'setInterval'
type Sleep = (delay?: unknown, value?: unknown, options?: TimerOptions) => Promise<unknown>
type Ticks = (delay?: unknown, value?: unknown, options?: TimerOptions) => AsyncGenerator<unknown>

/** Anything else goes to the native, which refuses it in its own words or, if aborted, at once. */
function canWait(options: unknown): options is TimerOptions | undefined {
  if (options === undefined) return true
  if (typeof options !== 'object' || options === null || Array.isArray(options)) return false
  const { signal, ref } = options as TimerOptions
  const isOpenSignal = typeof signal === 'object' && signal !== null && 'aborted' in signal && !signal.aborted
  return (signal === undefined || isOpenSignal) && (ref === undefined || typeof ref === 'boolean')
}

/** Some releases of Node coerce a delay that is not a number. Others refuse it before they look at the options. */
function takesDelay(nativeSleep: Sleep, delay: unknown): boolean {
  if (delay === undefined || typeof delay === 'number') return true
  let taken = false
  const options = {
    get signal(): AbortSignal {
      taken = typeof delay !== 'bigint'
      return AbortSignal.abort()
    },
  }
  nativeSleep(delay, undefined, options).catch(() => {})
  return taken
}

/** The waiting half of `node:timers/promises`. `setImmediate` and `scheduler.yield` are not time. */
export function installTimersPromisesShims(context: ShimContext): void {
  const promises = context.hasNodeModules ? context.runtime.builtin('timers/promises') : undefined
  if (!promises) return
  const { patcher } = context
  const nativeSleep = promises.setTimeout as Sleep
  /** Rejects with Node's own `AbortError`, given a signal that has aborted. */
  const aborted = (signal: AbortSignal | undefined): Promise<unknown> => nativeSleep(0, undefined, { signal })

  /** As in Node, an earlier listener cannot keep the event from this one. */
  const onAbort = (signal: AbortSignal | undefined, listener: () => void): void => {
    if (signal) context.runtime.builtin('events')?.addAbortListener(signal, listener)
  }

  const requestFor = (entry: object, kind: Kind, delay: unknown, options: unknown): TimerRequest | undefined =>
    context.timerClock() && canWait(options) && takesDelay(nativeSleep, delay)
      ? context.requestTimer(entry, kind)
      : undefined

  const sleep = (request: TimerRequest, delay: unknown, value: unknown, options?: TimerOptions): Promise<unknown> =>
    new Promise((resolve) => {
      const signal = options?.signal
      const abort = (): void => {
        timer.cancel()
        resolve(aborted(signal))
      }
      const wake = (): void => {
        signal?.removeEventListener('abort', abort)
        resolve(value)
      }
      const timer = new Timer(request.clock.schedule, 'setTimeout', wake, nodeDelayMs(context, delay))
      timer.refed = options?.ref ?? true
      request.start(timer)
      onAbort(signal, abort)
    })

  async function* ticks(
    native: Ticks,
    delay: unknown,
    value: unknown,
    options?: TimerOptions,
  ): AsyncGenerator<unknown> {
    // The wait begins at the first `next()`, so the clock is the one current then.
    const request = requestFor(ticks, 'setInterval', delay, options)
    if (!request) return yield* native(delay, value, options)
    const signal = options?.signal
    let owed = 0
    let wake: (() => void) | undefined
    const wakeWith = (resolve: () => void): void => {
      wake = resolve
    }
    const tick = (): void => {
      owed++
      wake?.()
    }
    const abort = (): void => {
      timer.cancel()
      wake?.()
    }
    const timer = new Timer(request.clock.schedule, 'setInterval', tick, nodeDelayMs(context, delay))
    timer.refed = options?.ref ?? true
    request.start(timer)
    onAbort(signal, abort)
    try {
      while (!signal?.aborted) {
        if (owed === 0) await new Promise<void>(wakeWith)
        for (; owed > 0; owed--) yield value
      }
      await aborted(signal)
    } finally {
      timer.cancel()
      signal?.removeEventListener('abort', abort)
    }
  }

  patcher.method<Sleep>(promises, 'setTimeout', (native) => {
    const shim: Sleep = (delay, value, options) => {
      const request = requestFor(shim, 'setTimeout', delay, options)
      return request ? sleep(request, delay, value, options) : native(delay, value, options)
    }
    return shim
  })

  patcher.method<Ticks>(promises, 'setInterval', (native) => {
    const shim: Ticks = (delay, value, options) => ticks(native, delay, value, options)
    return shim
  })

  const { scheduler } = promises
  // Bun's is a plain object.
  const holder = Object.hasOwn(scheduler, 'wait') ? scheduler : Object.getPrototypeOf(scheduler)
  patcher.method<Sleep>(holder, 'wait', (native) => {
    return function wait(this: unknown, delay?: unknown, options?: unknown): Promise<unknown> {
      const request = this === scheduler ? requestFor(wait, 'setTimeout', delay, options) : undefined
      return request ? sleep(request, delay, undefined, options as TimerOptions) : native.call(this, delay, options)
    }
  })
}
