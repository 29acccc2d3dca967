import { findCaller } from '../runtime/call-stack.ts'
import { packageOf } from '../runtime/scripts.ts'
import type { ShimContext } from './context.ts'
import { bindingNativeForTestTools } from './test-tools.ts'

type Native = (this: unknown, ...args: unknown[]) => unknown

interface MeasureOptions {
  readonly start?: unknown
  readonly end?: unknown
  readonly duration?: unknown
}

/** The object in the chain that has `key` as its own, so that `performance` itself gains no property. */
function holderOf(object: object, key: string): object {
  let holder: object | null = object
  while (holder && !Object.hasOwn(holder, key)) holder = Object.getPrototypeOf(holder)
  return holder ?? object
}

/** The options of a measure that the runtime would end at its own "now", with `nowMs` as the end. Else undefined. */
function endingAt(nowMs: number, startOrOptions: unknown, endMark: unknown): MeasureOptions | undefined {
  if (endMark !== undefined) return undefined
  if (typeof startOrOptions === 'string') return { start: startOrOptions, end: nowMs }
  if (startOrOptions !== undefined && typeof startOrOptions !== 'object') return undefined
  const options = (startOrOptions ?? {}) as MeasureOptions
  return options.end === undefined && options.duration === undefined ? { ...options, end: nowMs } : undefined
}

function patchPerformance(context: ShimContext, performance: object, leadMs: number): void {
  const { patcher } = context
  // jsdom's native asks Node's. A runner that has saved that native is owed the real time.
  const isBehindWindow = performance !== context.global.performance
  const nowMs = (entry: object): number | undefined => {
    const ms = context.readMonotonic(entry, 'performance')
    if (ms === undefined || (isBehindWindow && packageOf(findCaller(entry).file) === 'jsdom')) return undefined
    return ms + leadMs
  }

  patcher.method<Native>(holderOf(performance, 'now'), 'now', (native) => {
    const { now } = {
      now(this: unknown): unknown {
        // The native decides what becomes of a call on anything else.
        if (this !== performance) native.call(this)
        return nowMs(now) ?? native.call(this)
      },
    }
    return bindingNativeForTestTools(now, native)
  })

  // So that `timeOrigin + now()` is the wall clock's time.
  patcher.getter(holderOf(performance, 'timeOrigin'), 'timeOrigin', (native) => {
    return function (this: unknown): unknown {
      const realOriginMs = native.call(this)
      const clock = context.clock()
      return clock ? clock.now.wallMs() - clock.monotonicMs() - leadMs : realOriginMs
    }
  })

  patcher.method<Native>(holderOf(performance, 'mark'), 'mark', (native) => {
    const { mark } = {
      mark(this: unknown, ...args: unknown[]): unknown {
        const startTime = nowMs(mark)
        const options = (args[1] ?? {}) as { startTime?: unknown; detail?: unknown }
        const isNow = args.length > 0 && typeof options === 'object' && options.startTime === undefined
        if (startTime === undefined || !isNow) return Reflect.apply(native, this, args)
        return native.call(this, args[0], { detail: options.detail, startTime })
      },
    }
    return mark
  })

  patcher.method<Native>(holderOf(performance, 'measure'), 'measure', (native) => {
    const { measure } = {
      measure(this: unknown, ...args: unknown[]): unknown {
        const endMs = nowMs(measure)
        const options = endMs === undefined || args.length === 0 ? undefined : endingAt(endMs, args[1], args[2])
        return options ? native.call(this, args[0], options) : Reflect.apply(native, this, args)
      },
    }
    return measure
  })
}

/** `performance.now`, `timeOrigin`, marks and measures: the realm's, and Node's where a window has another. */
export function installPerformanceShims(context: ShimContext): void {
  const { global, runtime } = context
  const own = typeof global.performance?.now === 'function' ? global.performance : undefined
  if (own && own !== runtime.performance) patchPerformance(context, own, runtime.leadOf(own))
  if (own === runtime.performance || context.hasNodeModules) patchPerformance(context, runtime.performance, 0)
}
