import { isFirefox } from '../runtime/firefox.ts'
import { civilFromDays, MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND } from '../values/calendar.ts'
import { asMethod } from './patcher.ts'
import type { DateFields, WallRealm } from './wall-realm.ts'

const daysOf = (localMs: number): number => Math.floor(localMs / MS_PER_DAY)
/** Fits 32 bits, and saying so lets the remainders below be taken as integers. */
const msOfDay = (localMs: number): number => (localMs - daysOf(localMs) * MS_PER_DAY) | 0

const GETTERS = {
  getFullYear: (localMs) => civilFromDays(daysOf(localMs)).year,
  getYear: (localMs) => civilFromDays(daysOf(localMs)).year - 1900,
  getMonth: (localMs) => civilFromDays(daysOf(localMs)).month - 1,
  getDate: (localMs) => civilFromDays(daysOf(localMs)).day,
  getDay: (localMs) => ((daysOf(localMs) % 7) + 11) % 7,
  getHours: (localMs) => Math.floor(msOfDay(localMs) / MS_PER_HOUR),
  getMinutes: (localMs) => Math.floor(msOfDay(localMs) / MS_PER_MINUTE) % 60,
  getSeconds: (localMs) => Math.floor(msOfDay(localMs) / MS_PER_SECOND) % 60,
  // V8 drops an offset's seconds. Adding zero turns -0 into 0.
  getTimezoneOffset: (localMs, epochMs) => {
    const minutes = (epochMs - localMs) / MS_PER_MINUTE
    return isFirefox ? minutes : Math.trunc(minutes) + 0
  },
} satisfies Record<string, (localMs: number, epochMs: number) => number>

/** The first field that each setter writes, and how many it can. */
const SETTERS: Readonly<Record<string, readonly [first: number, count: number]>> = {
  setFullYear: [0, 3],
  setYear: [0, 1],
  setMonth: [1, 2],
  setDate: [2, 1],
  setHours: [3, 4],
  setMinutes: [4, 3],
  setSeconds: [5, 2],
  setMilliseconds: [6, 1],
}

/** The fields of a local time, which may lie just outside the range of `Date`. */
export function fieldsOf(localMs: number): DateFields {
  const { year, month, day } = civilFromDays(daysOf(localMs))
  const { getHours, getMinutes, getSeconds } = GETTERS
  return [year, month - 1, day, getHours(localMs), getMinutes(localMs), getSeconds(localMs), msOfDay(localMs) % 1000]
}

/** The day of the week of a local time. Sunday is 0. */
export function weekdayOf(localMs: number): number {
  return GETTERS.getDay(localMs)
}

/** Makes the local getters and setters of `Date` follow the zone. No offset has milliseconds to get. */
export function installDateFieldShims(realm: WallRealm): void {
  const { context, NativeDate, dateZone, epochMsOf, toNumber, instantOf } = realm
  const { prototype } = NativeDate
  const { setTime } = prototype

  for (const [name, read] of Object.entries(GETTERS)) {
    context.patcher.method(prototype, name, (native: () => number) => {
      return {
        get(this: Date): number {
          const zone = dateZone()
          if (!zone) return native.call(this)
          const epochMs = epochMsOf(this)
          return Number.isNaN(epochMs) ? epochMs : read(epochMs + zone.offsetMsAt(epochMs), epochMs)
        },
      }.get
    })
  }

  for (const [name, [first, count]] of Object.entries(SETTERS)) {
    context.patcher.method(prototype, name, (native) =>
      asMethod((date: Date, args) => {
        const zone = dateZone()
        if (!zone) return Reflect.apply(native, date, args)
        const epochMs = epochMsOf(date)
        const values = (args.length === 0 ? [undefined] : args.slice(0, count)).map(toNumber)
        const isInvalid = Number.isNaN(epochMs)
        // Only a year can revive an invalid date.
        if (isInvalid && first > 0) return epochMs
        const fields = fieldsOf(isInvalid ? 0 : epochMs + zone.offsetMsAt(epochMs))
        fields.splice(first, values.length, ...values)
        if (name === 'setYear') fields[0] = fullYearOf(fields[0] as number)
        return setTime.call(date, instantOf(zone, fields))
      }),
    )
  }
}

/** Reads 0 to 99 as 1900 to 1999, as the constructor and `setYear` do. */
export function fullYearOf(year: number): number {
  return year > -1 && year < 100 ? 1900 + Math.trunc(year) : year
}
