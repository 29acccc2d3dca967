import { copyNumbersInJson, prototypeOf } from './interfaces.ts'
import type { PageContext } from './page-context.ts'

type FileClass = new (...args: unknown[]) => object

/** The marks of `performance.timing`, and the moment of a position. Each was the real date at some moment of the page. */
function installPastDateShims({ global, patcher, historyFor, peekWall }: PageContext): void {
  const timing = prototypeOf(global, 'PerformanceTiming')
  if (!timing) return
  const realOriginMs: number = Reflect.get(global.performance, 'timing').navigationStart
  const onClock = (native: () => unknown): (() => unknown) =>
    function date(this: unknown): unknown {
      const epochMs = native.call(this)
      if (!epochMs || typeof epochMs !== 'number' || peekWall?.() === undefined) return epochMs
      const realMs = epochMs - realOriginMs
      return Math.round(global.performance.timeOrigin + (historyFor(date)?.at(realMs) ?? realMs))
    }
  for (const key of Object.keys(timing)) patcher.getter(timing, key, onClock)
  copyNumbersInJson(patcher, timing)
  const position = prototypeOf(global, 'GeolocationPosition')
  if (!position) return
  patcher.getter(position, 'timestamp', onClock)
  copyNumbersInJson(patcher, position)
}

function installFileShim({ global, patcher, peekWall }: PageContext): void {
  const Native = Reflect.get(global, 'File') as FileClass | undefined
  if (!Native) return
  const File = new Proxy(Native, {
    construct(target, args, newTarget) {
      const lastModified = peekWall?.()
      const options = args[2] ?? {}
      const isNow = args.length > 1 && typeof options === 'object' && options.lastModified === undefined
      if (lastModified === undefined || !isNow) return Reflect.construct(target, args, newTarget)
      const { type, endings } = options
      return Reflect.construct(target, [args[0], args[1], { type, endings, lastModified }], newTarget)
    },
  })
  patcher.replace(global, 'File', File)
  patcher.replace(Native.prototype, 'constructor', File)
}

/** The dates that a browser puts on things. */
export function installDateShims(context: PageContext): void {
  installPastDateShims(context)
  installFileShim(context)
}
