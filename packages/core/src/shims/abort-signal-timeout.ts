import { isFirefox } from '../runtime/firefox.ts'
import { Timer } from '../virtual/timers/timer.ts'
import type { ShimContext } from './context.ts'

type Native = (this: unknown, ...args: unknown[]) => AbortSignal

const MAX_NODE_DELAY_MS = 2 ** 32 - 1

const BROWSERS_MESSAGE = isFirefox ? 'The operation timed out.' : 'signal timed out'

export function installAbortSignalTimeoutShim(context: ShimContext): void {
  const { AbortController, AbortSignal, DOMException } = context.global
  if (!AbortSignal || !AbortController) return
  const message = context.runtime.process ? 'The operation was aborted due to timeout' : BROWSERS_MESSAGE

  context.patcher.method<Native>(AbortSignal, 'timeout', (native) => {
    const { timeout } = {
      timeout(this: unknown, ...args: unknown[]): AbortSignal {
        const request = context.requestTimer(timeout, 'setTimeout')
        const delay = args[0] as number
        const isPlain = Number.isInteger(delay) && delay >= 0 && delay <= MAX_NODE_DELAY_MS
        if (!request) return Reflect.apply(native, this, args)
        // Runtimes differ on other delays. The native throws for one that it refuses, and its signal is let go if not.
        if (!isPlain) Reflect.apply(native, this, args)
        const controller = new AbortController()
        const abort = (): void => controller.abort(new DOMException(message, 'TimeoutError'))
        const timer = new Timer(request.clock.schedule, 'AbortSignal.timeout', abort, Math.trunc(Number(delay)))
        timer.refed = false
        request.start(timer)
        return controller.signal
      },
    }
    return timeout
  })
}
