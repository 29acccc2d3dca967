import type { ShimContext } from '../context.ts'
import { asMethod } from '../patcher.ts'
import { prototypeOf } from './interfaces.ts'

/** Counts the messages with which a page gives way, as React does before a render and before its effects. */
export function installMessageShims({ global, runtime, patcher }: ShimContext): void {
  const { posted } = runtime.settler
  patcher.method<(...args: unknown[]) => void>(prototypeOf(global, 'MessagePort') ?? {}, 'postMessage', (native) =>
    asMethod((port, args) => {
      native.apply(port, args)
      posted.note()
    }),
  )

  if (!('document' in global)) return
  // A shim of the window's `postMessage` would become the `source` of a message from another frame.
  const window = global as unknown as EventTarget
  const hear = (event: Event): void => {
    if (Reflect.get(event, 'source') === window) posted.note()
  }
  window.addEventListener('message', hear, true)
  patcher.onRestore(() => window.removeEventListener('message', hear, { capture: true }))
}
