import type { ShimContext } from '../context.ts'
import { asMethod } from '../patcher.ts'

type Native = (this: unknown, ...args: unknown[]) => Promise<unknown>

const BODY_READERS = ['arrayBuffer', 'blob', 'bytes', 'formData', 'json', 'text']

/** Tells the watch on real work of a browser's requests. Node has its own ways to see them. */
export function installRequestShims(context: ShimContext): void {
  const { global, runtime, patcher } = context

  const watchPromise = (target: object | undefined, key: string): void => {
    if (!target) return
    patcher.method<Native>(target, key, (native) =>
      asMethod((self, args) => {
        const work = native.apply(self, args)
        return context.timerClock() && work instanceof global.Promise ? work.finally(runtime.work.begin()) : work
      }),
    )
  }
  watchPromise(global, 'fetch')
  for (const reader of BODY_READERS) watchPromise(global.Response?.prototype, reader)

  const Request: { prototype: object } | undefined = Reflect.get(global, 'XMLHttpRequest')
  if (!Request) return
  patcher.method<Native>(Request.prototype, 'send', (native) =>
    asMethod<EventTarget & { readyState: number }>((request, args) => {
      const result = native.apply(request, args)
      // A synchronous request is over by now.
      const isOpen = request.readyState === 1
      if (isOpen && context.timerClock()) request.addEventListener('loadend', runtime.work.begin(), { once: true })
      return result
    }),
  )
}
