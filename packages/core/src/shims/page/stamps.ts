import { copyNumbersInJson, prototypeOf } from './interfaces.ts'
import type { PageContext } from './page-context.ts'

interface Entry {
  readonly entryType?: string
}

/** The properties that hold a moment on the timeline of `performance.now()`, by interface. 0 in one means "never". */
const STAMPS: Readonly<Record<string, string>> = {
  Gamepad: 'timestamp',
  LargestContentfulPaint: 'loadTime renderTime paintTime presentationTime',
  LayoutShift: 'lastInputTime',
  PerformanceElementTiming: 'loadTime renderTime paintTime presentationTime',
  PerformanceEntry: 'startTime',
  PerformanceEventTiming: 'processingStart processingEnd',
  PerformanceLongAnimationFrameTiming:
    'renderStart styleAndLayoutStart firstUIEventTimestamp paintTime presentationTime',
  PerformanceNavigationTiming:
    'domInteractive domContentLoadedEventStart domContentLoadedEventEnd domComplete loadEventStart loadEventEnd',
  PerformancePaintTiming: 'paintTime presentationTime',
  PerformanceResourceTiming:
    'workerStart redirectStart redirectEnd fetchStart domainLookupStart domainLookupEnd connectStart ' +
    'secureConnectionStart connectEnd requestStart firstInterimResponseStart finalResponseHeadersStart ' +
    'responseStart responseEnd',
  PerformanceScriptTiming: 'executionStart',
  Sensor: 'timestamp',
}

/** Marks and measures were given the clock's times when they were made. */
function isOnClock({ entryType }: Entry): boolean {
  return entryType === 'mark' || entryType === 'measure'
}

function installEventShim({ global, patcher, historyFor }: PageContext): void {
  const prototype = prototypeOf(global, 'Event')
  if (!prototype) return
  // So that an event keeps its stamp when its clock has ended.
  const given = new WeakMap<object, number>()
  patcher.getter(prototype, 'timeStamp', (native) => {
    return function timeStamp(this: object): unknown {
      const realMs = native.call(this) as number
      const ms = given.get(this) ?? historyFor(timeStamp)?.at(realMs)
      if (ms !== undefined) given.set(this, ms)
      return ms ?? realMs
    }
  })
}

/** Call before `startTime` is patched. */
function installDurationShim({ global, patcher, historyFor }: PageContext): void {
  const prototype = prototypeOf(global, 'PerformanceEntry')
  const realStartOf = prototype && Object.getOwnPropertyDescriptor(prototype, 'startTime')?.get
  if (!prototype || !realStartOf) return
  patcher.getter(prototype, 'duration', (native) => {
    return function duration(this: Entry): unknown {
      const realMs = native.call(this) as number
      const history = isOnClock(this) ? undefined : historyFor(duration)
      const startMs: number = realStartOf.call(this)
      return history ? history.at(startMs + realMs) - history.at(startMs) : realMs
    }
  })
}

/** The moments with which a browser stamps events, performance entries and the like. */
export function installStampShims(context: PageContext): void {
  const { global, patcher, historyFor } = context
  installEventShim(context)
  installDurationShim(context)
  for (const [name, keys] of Object.entries(STAMPS)) {
    const prototype = prototypeOf(global, name)
    if (!prototype) continue
    for (const key of keys.split(' ').filter((each) => Object.hasOwn(prototype, each))) {
      patcher.getter(prototype, key, (native) => {
        return function stamp(this: Entry): unknown {
          const realMs = native.call(this) as number | null
          return (realMs && !isOnClock(this) ? historyFor(stamp)?.at(realMs) : undefined) ?? realMs
        }
      })
    }
    copyNumbersInJson(patcher, prototype)
  }
}
