// A browser gives these the time at which their frame fell due. A frame that is drawn just after an advance fell due
// before it, so they get the time at which the page is handed them instead.
import { asMethod } from '../patcher.ts'
import { prototypeOf } from './interfaces.ts'
import type { PageContext } from './page-context.ts'

type Native = (this: unknown, ...args: unknown[]) => unknown
type ObserverClass = new (...args: unknown[]) => object

function installIntersectionShim({ global, patcher, clock, historyFor }: PageContext): void {
  const entry = prototypeOf(global, 'IntersectionObserverEntry')
  if (!entry) return
  const handedMs = new WeakMap<object, number>()
  patcher.getter(entry, 'time', (native) => {
    return function time(this: object): unknown {
      const realMs = native.call(this) as number
      const history = historyFor(time)
      return history ? (handedMs.get(this) ?? history.at(realMs)) : realMs
    }
  })

  const Native = Reflect.get(global, 'IntersectionObserver') as ObserverClass | undefined
  // Suites often mock it, and then look at the listener that the mock was given.
  if (!Native?.prototype || !String(Native).includes('[native code]')) return
  function hand(entries: unknown): unknown {
    const nowMs = clock()?.monotonicMs()
    if (nowMs !== undefined) for (const each of entries as object[]) handedMs.set(each, nowMs)
    return entries
  }

  const Observer = new Proxy(Native, {
    construct(target, args, newTarget) {
      const [listener, ...rest] = args
      if (typeof listener !== 'function') return Reflect.construct(target, args, newTarget)
      const notify = asMethod((self, [entries, observer]) => listener.call(self, hand(entries), observer))
      return Reflect.construct(target, [notify, ...rest], newTarget)
    },
  })
  patcher.replace(global, 'IntersectionObserver', Observer)
  patcher.replace(Native.prototype, 'constructor', Observer)
  patcher.method<Native>(Native.prototype, 'takeRecords', (native) => asMethod((self) => hand(native.call(self))))
}

function installVideoFrameShim({ global, patcher, historyFor }: PageContext): void {
  const prototype = prototypeOf(global, 'HTMLVideoElement')
  if (!prototype) return
  patcher.method<Native>(prototype, 'requestVideoFrameCallback', (native) => {
    return function request(this: unknown, ...args: unknown[]): unknown {
      const [listener] = args
      const history = historyFor(request)
      if (!history || typeof listener !== 'function') return native.apply(this, args)
      return native.call(this, (_: number, frame: Record<string, number>) => {
        for (const key of ['presentationTime', 'expectedDisplayTime', 'captureTime', 'receiveTime']) {
          if (frame[key]) frame[key] = history.at(frame[key])
        }
        listener(history.clock.monotonicMs(), frame)
      })
    }
  })
}

/** The times of intersections and of a video's frames. */
export function installFrameTimeShims(context: PageContext): void {
  installIntersectionShim(context)
  installVideoFrameShim(context)
}
