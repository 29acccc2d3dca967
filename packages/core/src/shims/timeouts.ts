import { withNearestFrame } from '../runtime/call-stack.ts'
import { MAX_DELAY_MS } from '../runtime/natives.ts'
import { Timeout, timerOf } from '../virtual/timers/timeout.ts'
import { type Callback, Timer } from '../virtual/timers/timer.ts'
import type { ShimContext, TimerRequest } from './context.ts'
import { type AnyFunction, disguise, withSymbolsOf } from './patcher.ts'
import { cancelNumbered, type StartWebTimer } from './web-timer.ts'

type Kind = 'setTimeout' | 'setInterval'
type Native = (this: unknown, ...args: unknown[]) => unknown

const KINDS: readonly Kind[] = ['setTimeout', 'setInterval']

function nothing(): void {}

/** Node's reading of a delay, but for zero, which it would make 1 ms. */
export function nodeDelayMs({ runtime }: ShimContext, delay: unknown): number {
  const delayMs = delay === undefined ? 0 : (delay as number) * 1
  if (delayMs >= 0 && delayMs <= MAX_DELAY_MS) return Math.trunc(delayMs)
  runtime.warnOfDelay(delayMs)
  return delayMs > 0 ? 1 : 0
}

/** Whether the realm's timers are objects, as in Node, or numbers, as in browsers and jsdom. */
function probeHandles(global: typeof globalThis): () => boolean {
  const { setTimeout, clearTimeout } = global
  let areObjects: boolean | undefined
  return () => {
    if (areObjects !== undefined) return areObjects
    const handle = setTimeout.call(global, nothing, 0)
    clearTimeout.call(global, handle)
    areObjects = typeof handle === 'object'
    return areObjects
  }
}

function setter(context: ShimContext, kind: Kind, native: Native, isNode: () => boolean, web: StartWebTimer): Native {
  const start = (request: TimerRequest, callback: Callback, delay: unknown, args: unknown[] | undefined): unknown =>
    isNode()
      ? new Timeout(request.start(new Timer(request.clock.schedule, kind, callback, nodeDelayMs(context, delay), args)))
      : web(request, kind, callback, Math.max(0, (delay as number) | 0), args)

  const shim: Native = withNearestFrame(context.timerClock, (self, args, nearest) => {
    const request = nearest && context.requestTimer(shim, kind, nearest)
    if (!request) return Reflect.apply(native, self, args)
    let callback = args[0]
    if (typeof callback !== 'function') {
      // Node refuses anything else in its own words. A window takes it as a script.
      if (args.length === 0 || isNode()) return Reflect.apply(native, self, args)
      const script = String(callback)
      callback = () => Reflect.get(context.global, 'eval')(script)
    }
    return start(request, callback as Callback, args[1], args.length > 2 ? args.slice(2) : undefined)
  })

  return withSymbolsOf(shim, native)
}

function clearer(context: ShimContext, native: Native): Native {
  return function (this: unknown, ...args: unknown[]): unknown {
    const handle = args[0]
    const timer = timerOf(handle)
    if (timer) return timer.cancel()
    return cancelNumbered(context, handle, KINDS) ? undefined : Reflect.apply(native, this, args)
  }
}

/** Timeouts and intervals, as globals and from `node:timers`. Where the two were one function, they stay one. */
export function installTimeoutShims(context: ShimContext, web: StartWebTimer): void {
  const shims = new Map<unknown, AnyFunction>()
  const patch = (target: object, key: string, wrap: (native: Native) => Native): void => {
    const native: unknown = Reflect.get(target, key)
    if (typeof native !== 'function') return
    if (!shims.has(native)) shims.set(native, disguise(wrap(native as Native), native as Native))
    context.patcher.replace(target, key, shims.get(native))
  }
  const patchAll = (target: object, isNode: () => boolean): void => {
    for (const kind of KINDS) patch(target, kind, (native) => setter(context, kind, native, isNode, web))
    for (const key of ['clearTimeout', 'clearInterval']) patch(target, key, (native) => clearer(context, native))
  }

  const globalHasObjects = probeHandles(context.global)
  const timers = context.hasNodeModules ? context.runtime.builtin('timers') : undefined
  if (timers) patchAll(timers, () => true)
  patchAll(context.global, globalHasObjects)
}
