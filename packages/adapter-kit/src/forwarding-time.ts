import type { Time } from '@stilltime/core'
import { callFor } from '@stilltime/core/adapter'

/** What a caller is about to do with a clock. */
export type Purpose = 'read' | 'change' | 'restore'

type Method = Exclude<keyof Time, 'zone' | 'locale' | typeof Symbol.dispose | 'restore'>

const PURPOSES: Record<Method, Purpose> = {
  now: 'read',
  today: 'read',
  monotonic: 'read',
  pending: 'read',
  reads: 'read',
  clearTimeout: 'read',
  clearInterval: 'read',
  sleep: 'change',
  setTimeout: 'change',
  setInterval: 'change',
  set: 'change',
  shift: 'change',
  setZone: 'change',
  setLocale: 'change',
  advance: 'change',
  advanceTo: 'change',
  advanceSync: 'change',
  skip: 'change',
  next: 'change',
  runAll: 'change',
  until: 'change',
  advanceUntil: 'change',
  onMove: 'change',
}

/** Where a handle finds its clock. */
export interface TimeSource {
  /** The caller's test or block, and the clock in force there. */
  locate(purpose: Purpose): { place: object; time: Time | undefined }
  /** Stands in, or throws, when there is no clock. */
  otherwise(purpose: Purpose, method: string): Time
}

/** A `Time` that looks its clock up at each call. */
export function forwardingTime(source: TimeSource): Time {
  // After `restore()` the handle keeps to the ended clock, so that a second call cannot end the one beneath.
  const restored = new WeakMap<object, { ended: Time; revealed: Time | undefined }>()

  function find(purpose: Purpose): Time | undefined {
    const { place, time } = source.locate(purpose)
    const last = restored.get(place)
    return last && last.revealed === time ? last.ended : time
  }

  function restore(): void {
    const ended = find('restore')
    if (!ended) return
    try {
      ended.restore()
    } finally {
      const { place, time } = source.locate('restore')
      restored.set(place, { ended, revealed: time })
    }
  }

  const handle: Record<PropertyKey, unknown> = {
    get zone() {
      return (find('read') ?? source.otherwise('read', 'zone')).zone
    },
    get locale() {
      return (find('read') ?? source.otherwise('read', 'locale')).locale
    },
    restore,
    [Symbol.dispose ?? Symbol.for('Symbol.dispose')]: restore,
  }
  for (const method of Object.keys(PURPOSES) as Method[]) {
    const purpose = PURPOSES[method]
    const forward = (...args: unknown[]): unknown =>
      callFor(forward, (find(purpose) ?? source.otherwise(purpose, method))[method], args)
    handle[method] = forward
  }
  return handle as unknown as Time
}
