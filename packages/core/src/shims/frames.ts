import { realmOf } from '../scopes/engine.ts'
import { noteStrayFrames } from '../scopes/frame-loops.ts'
import type { ShimContext, TimerRequest } from './context.ts'
import { cancelNumbered, type StartWebTimer } from './web-timer.ts'

type Native = (this: unknown, ...args: unknown[]) => unknown
type Listener = (argument: unknown) => void

type Kind = 'requestAnimationFrame' | 'requestIdleCallback'

const IDLE_PERIOD_MS = 50

/** Animation frames and idle callbacks. */
export function installFrameShims(context: ShimContext, web: StartWebTimer): void {
  const { global, patcher, runtime } = context

  const pair = (kind: Kind, cancel: string, start: (request: TimerRequest, listener: Listener) => number): void => {
    patcher.method<Native>(global, kind, (native) => {
      return function shim(this: unknown, ...args: unknown[]): unknown {
        const request = typeof args[0] === 'function' ? context.requestTimer(shim, kind) : undefined
        return request ? start(request, args[0] as Listener) : Reflect.apply(native, this, args)
      }
    })
    patcher.method<Native>(global, cancel, (native) => {
      return function (this: unknown, ...args: unknown[]): unknown {
        return cancelNumbered(context, args[0], [kind]) ? undefined : Reflect.apply(native, this, args)
      }
    })
  }

  pair('requestAnimationFrame', 'cancelAnimationFrame', (request, listener) => {
    const { clock } = request
    // It may be called in real time after its clock has ended, or by a later clock.
    const paint = (): void =>
      listener(
        clock.ended || !clock.schedule.firing || clock.leftReal?.has('performance')
          ? global.performance.now()
          : clock.monotonicMs() + clock.performanceLeadMs(),
      )
    const id = web(request, 'requestAnimationFrame', paint, clock.schedule.untilNextFrameMs())
    if (clock.ended) noteStrayFrames(realmOf(global), clock)
    return id
  })

  pair('requestIdleCallback', 'cancelIdleCallback', (request, listener) => {
    // The budget runs down in real time, or a loop that works until it is spent would never end.
    const idle = (): void => {
      const endMs = runtime.realMonotonicMs() + IDLE_PERIOD_MS
      listener({ didTimeout: false, timeRemaining: () => Math.max(0, endMs - runtime.realMonotonicMs()) })
    }
    return web(request, 'requestIdleCallback', idle, 0)
  })
}
