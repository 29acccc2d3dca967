import type { Zone } from '../values/zone.ts'
import { fullYearOf } from './date-fields.ts'
import { parseInZone } from './date-parse.ts'
import { type AnyFunction, disguise } from './patcher.ts'
import { isTestToolsMethod } from './test-tools.ts'
import type { WallRealm } from './wall-realm.ts'

/** `@stilltime/clock` passes this to `Date.now`, so that its reads can be told from direct ones. */
const THROUGH_CLOCK = Symbol.for('stilltime.clock')

function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return (typeof value === 'object' && value !== null) || typeof value === 'function'
}

/** ECMAScript's ToPrimitive with no hint, which no operator exposes by itself. */
function toPrimitive(value: Record<PropertyKey, unknown>, RealmTypeError: TypeErrorConstructor): unknown {
  const exotic = value[Symbol.toPrimitive]
  if (exotic === undefined || exotic === null) {
    for (const name of ['valueOf', 'toString']) {
      const method = value[name]
      const result: unknown = typeof method === 'function' ? Reflect.apply(method, value, []) : value
      if (!isObject(result)) return result
    }
  } else if (typeof exotic === 'function') {
    const result: unknown = Reflect.apply(exotic, value, ['default'])
    if (!isObject(result)) return result
  }
  throw new RealmTypeError('Cannot convert object to primitive value')
}

function patchStatics({ context, NativeDate, dateZone }: WallRealm): void {
  context.patcher.method(NativeDate, 'now', (native: (...args: unknown[]) => number) => {
    const { now } = {
      now(this: unknown, token?: unknown, entry?: AnyFunction): number {
        if (token !== THROUGH_CLOCK) {
          return isTestToolsMethod(this, now) ? native() : (context.readWall('Date.now', now) ?? native())
        }
        // With no entry, it only needs to know how long a day or a month is.
        if (!entry && context.peekWall) return context.peekWall() ?? native(token, entry)
        return context.readWall('Clock.now', entry ?? now, true) ?? native(token, entry)
      },
    }
    return now
  })
  const { concat } = context.global.String.prototype
  context.patcher.method(NativeDate, 'parse', (native: typeof Date.parse) => (text: string) => {
    const zone = dateZone()
    return zone ? parseInZone(concat.call('', text), zone, native) : native(text)
  })
}

/** Replaces the `Date` constructor with one that shares the native's prototype and makes native dates. */
export function installDateShim(realm: WallRealm): void {
  const { context, NativeDate, dateZone, epochMsOf, toNumber, instantOf } = realm
  const { global, patcher } = context
  const nativeParse = NativeDate.parse
  const zonedToString = NativeDate.prototype.toString
  const RealmTypeError = global.TypeError

  function fromValue(value: unknown): unknown {
    if (typeof value !== 'string' && !isObject(value)) return value
    const zone = dateZone()
    if (!zone) return value
    if (typeof value === 'string') return parseInZone(value, zone, nativeParse)
    try {
      return epochMsOf(value)
    } catch {
      return fromValue(toPrimitive(value, RealmTypeError))
    }
  }

  function fromFields(zone: Zone, args: unknown[]): number {
    const [year = 0, month = 0, day = 1, hours = 0, minutes = 0, seconds = 0, ms = 0] = args.slice(0, 7).map(toNumber)
    return instantOf(zone, [fullYearOf(year), month, day, hours, minutes, seconds, ms])
  }

  function construct(args: unknown[], newTarget: AnyFunction): Date {
    const zone = args.length > 1 ? dateZone() : undefined
    const target = newTarget === ShimDate ? NativeDate : newTarget
    return Reflect.construct(NativeDate, zone ? [fromFields(zone, args)] : args, target)
  }

  function ShimDate(...args: unknown[]): Date | string {
    if (new.target === undefined) {
      const nowMs = context.readWall('Date()', ShimDate)
      return zonedToString.call(nowMs === undefined ? new NativeDate() : new NativeDate(nowMs))
    }
    if (args.length > 1) return construct([...args], new.target)
    const value = args.length === 0 ? context.readWall('new Date', ShimDate) : fromValue(args[0])
    const readsRealTime = args.length === 0 && value === undefined
    if (new.target !== ShimDate) return construct(readsRealTime ? [] : [value], new.target)
    return readsRealTime ? new NativeDate() : new NativeDate(value as number)
  }

  patchStatics(realm)
  Object.defineProperties(disguise(ShimDate, NativeDate), Object.getOwnPropertyDescriptors(NativeDate))
  patcher.replace(NativeDate.prototype, 'constructor', ShimDate)
  patcher.replace(global, 'Date', ShimDate)
}
