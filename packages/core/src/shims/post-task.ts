import { type Callback, Timer } from '../virtual/timers/timer.ts'
import type { ShimContext } from './context.ts'

interface TaskOptions {
  readonly delay?: number
  readonly priority?: string
  readonly signal?: AbortSignal
}

type PostTask = (this: unknown, ...args: unknown[]) => Promise<unknown>

const PRIORITIES = [undefined, 'user-blocking', 'user-visible', 'background']

/** `scheduler.postTask` with a delay. With none it is not time, and the runtime keeps its priorities. */
export function installPostTaskShim(context: ShimContext): void {
  const scheduler: unknown = Reflect.get(context.global, 'scheduler')
  if (typeof scheduler !== 'object' || scheduler === null) return
  const holder = Object.hasOwn(scheduler, 'postTask') ? scheduler : Object.getPrototypeOf(scheduler)

  context.patcher.method<PostTask>(holder, 'postTask', (native) => {
    return function postTask(this: unknown, ...args: unknown[]): Promise<unknown> {
      const task = args[0] as Callback
      const { delay, priority, signal } = (args[1] ?? {}) as TaskOptions
      const delayMs = Math.trunc(Number(delay))
      const waits = typeof task === 'function' && delayMs > 0 && Number.isFinite(delayMs)
      const request =
        waits && PRIORITIES.includes(priority) && !signal?.aborted && context.requestTimer(postTask, 'setTimeout')
      if (!waits) context.runtime.settler.posted.note()
      if (!request) return Reflect.apply(native, this, args)

      return new Promise((resolve, reject) => {
        const abort = (): void => {
          timer.cancel()
          reject(signal?.reason)
        }
        const run = (): void => {
          try {
            resolve(task())
          } catch (error) {
            reject(error)
          }
          signal?.removeEventListener('abort', abort)
        }
        const timer = request.start(new Timer(request.clock.schedule, 'scheduler.postTask', run, delayMs))
        signal?.addEventListener('abort', abort, { once: true })
      })
    }
  })
}
