// Unlike the other shims these stand only while a runner's calls drive the clock, since no other test has a use for them.
import { findCaller } from '../runtime/call-stack.ts'
import { engine, realmOf } from '../scopes/engine.ts'
import { currentClock } from '../scopes/scope.ts'
import type { Queue, QueuedCall, QueuedCalls } from '../virtual/timers/queued-calls.ts'
import type { Callback } from '../virtual/timers/timer.ts'
import type { VirtualClock } from '../virtual/virtual-clock.ts'
import { isSpy } from './foreign.ts'
import { Patcher, withSymbolsOf } from './patcher.ts'

type Native = (this: unknown, ...args: unknown[]) => unknown

/**
 * Notes in `calls` what the clock's code adds to `queues`, until the returned function is called or the clock ends.
 * The platform gets each call too, unless its queue is among the `held`.
 */
export function installQueueShims(
  clock: VirtualClock,
  calls: QueuedCalls,
  queues: readonly Queue[],
  held: readonly Queue[],
): () => void {
  const { global } = clock
  const realm = realmOf(global)
  const patcher = new Patcher()
  const byHandle = new WeakMap<object, QueuedCall>()
  let isInPlace = true

  const isNoted = (entry: object): boolean => {
    if (!isInPlace || currentClock(realm) !== clock) return false
    const { frame, author } = findCaller(entry)
    return frame !== undefined && author !== 'platform'
  }
  const noting = (queue: Queue, native: Native): Native => {
    function shim(this: unknown, ...args: unknown[]): unknown {
      if (typeof args[0] !== 'function' || !isNoted(shim)) return Reflect.apply(native, this, args)
      const call = calls.add(queue, args[0] as Callback, queue === 'queueMicrotask' ? [] : args.slice(1))
      const pass = (): unknown => native.call(this, () => call.timer.run())
      if (held.includes(queue)) {
        call.release = pass
        return undefined
      }
      const handle = pass()
      call.timer.receiver = handle
      if (typeof handle === 'object' && handle) byHandle.set(handle, call)
      return handle
    }
    return withSymbolsOf(shim, native)
  }

  for (const queue of queues) {
    const holder: object = (queue === 'nextTick' ? global.process : global) ?? {}
    // A test that has put a spy there will ask it for its calls.
    if (!isSpy(Reflect.get(holder, queue))) patcher.method<Native>(holder, queue, (native) => noting(queue, native))
  }
  if (queues.includes('setImmediate') && !isSpy(global.clearImmediate)) {
    patcher.method<Native>(global, 'clearImmediate', (native) => (...args: unknown[]) => {
      const call = byHandle.get(args[0] as object)
      if (call) calls.cancel(call)
      return native(...args)
    })
  }

  const remove = (): void => {
    isInPlace = false
    engine.listeners.delete(removeIfEnded)
    patcher.restore()
    calls.release()
  }
  const removeIfEnded = (): void => void (clock.ended && remove())
  engine.listeners.add(removeIfEnded)
  return remove
}
