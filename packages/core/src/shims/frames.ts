import type { Callback, TimerKind } from '../virtual/timer.ts'
import type { VirtualClock } from '../virtual/virtual-clock.ts'
import type { ShimContext } from './context.ts'
import { cancelNumbered, type StartWebTimer } from './web-timer.ts'

type Native = (this: unknown, ...args: unknown[]) => unknown
type Listener = (argument: unknown) => void

const FRAME_MS = 16
const IDLE_PERIOD_MS = 50

/** Frames fall every 16 ms from the clock's start. */
export function untilNextFrameMs(clock: VirtualClock): number {
  return FRAME_MS - (clock.timeline.nowMs() % FRAME_MS)
}

/** Animation frames and idle callbacks. */
export function installFrameShims(context: ShimContext, web: StartWebTimer): void {
  const { global, patcher, runtime } = context

  const pair = (kind: TimerKind, cancel: string, start: (clock: VirtualClock, listener: Listener) => number): void => {
    patcher.method<Native>(global, kind, (native) => {
      return function request(this: unknown, ...args: unknown[]): unknown {
        const clock = typeof args[0] === 'function' ? context.clockFor(request, args[0] as Callback) : undefined
        return clock ? start(clock, args[0] as Listener) : Reflect.apply(native, this, args)
      }
    })
    patcher.method<Native>(global, cancel, (native) => {
      return function (this: unknown, ...args: unknown[]): unknown {
        return cancelNumbered(context, args[0], [kind]) ? undefined : Reflect.apply(native, this, args)
      }
    })
  }

  pair('requestAnimationFrame', 'cancelAnimationFrame', (clock, listener) => {
    const paint = (): void => listener(clock.ended ? global.performance.now() : clock.performanceNowMs())
    return web(clock, 'requestAnimationFrame', paint, untilNextFrameMs(clock))
  })

  pair('requestIdleCallback', 'cancelIdleCallback', (clock, listener) => {
    // The budget runs down in real time, or a loop that works until it is spent would never end.
    const idle = (): void => {
      const endMs = runtime.realMonotonicMs() + IDLE_PERIOD_MS
      listener({ didTimeout: false, timeRemaining: () => Math.max(0, endMs - runtime.realMonotonicMs()) })
    }
    return web(clock, 'requestIdleCallback', idle, 0)
  })
}
