import { MAX_EPOCH_MS, MS_PER_DAY } from '../values/calendar.ts'
import type { MachineZone } from '../values/machine-zone.ts'
import { toInstant, type Zone } from '../values/zone.ts'
import type { WallContext } from './wall-context.ts'

/** Year, month from 0, day, hours, minutes, seconds and milliseconds, as `Date` takes them. */
export type DateFields = number[]

/** What the shims of `Date` and `Intl` share: a realm's functions as they were beneath this layer of shims. */
export interface WallRealm {
  readonly context: WallContext
  readonly machine: MachineZone
  readonly NativeDate: DateConstructor
  readonly NativeFormat: typeof Intl.DateTimeFormat
  /** A date's epoch milliseconds. Throws the realm's `TypeError` for anything but a date. */
  epochMsOf(date: unknown): number
  /** ECMAScript's ToNumber, with the realm's errors. */
  toNumber(value: unknown): number
  /** The instant that all seven fields name in `zone`, or NaN. A year under 100 is taken as it stands. */
  instantOf(zone: Zone, fields: DateFields): number
  /** The zone that `Date` must apply, or undefined when the native gives the right answer. */
  dateZone(): Zone | undefined
}

/** The instant for a local time, or NaN where no `Date` can hold it. */
export function clippedInstant(zone: Zone, localMs: number): number {
  const epochMs = Number.isNaN(localMs) ? localMs : toInstant(zone, localMs)
  return Math.abs(epochMs) <= MAX_EPOCH_MS ? epochMs : Number.NaN
}

/** Must run before anything is patched. */
export function captureRealm(context: WallContext, machine: MachineZone): WallRealm {
  const { Date: NativeDate, Intl: NativeIntl, Math: NativeMath } = context.global
  const { getTime } = NativeDate.prototype
  const utc = NativeDate.UTC as (...fields: DateFields) => number
  const { max } = NativeMath

  function localMsOf([year = 0, month = 0, day = 0, ...time]: DateFields): number {
    // `Date.UTC` would read such a year as 19xx.
    const borrowedYears = year > -1 && year < 100 ? 100 : 0
    const movedBy = (days: number): number =>
      utc(Math.trunc(year) + borrowedYears, Math.trunc(month) - 12 * borrowedYears, Math.trunc(day) + days, ...time) -
      days * MS_PER_DAY
    // A local time can lie up to a day outside the range and still name an instant inside it.
    let localMs = movedBy(0)
    if (Number.isNaN(localMs)) localMs = movedBy(-1)
    return Number.isNaN(localMs) ? movedBy(1) : localMs
  }

  return {
    context,
    machine,
    NativeDate,
    NativeFormat: NativeIntl.DateTimeFormat,
    epochMsOf: (date) => getTime.call(date),
    toNumber: (value) => max(value as number),
    instantOf: (zone, fields) => clippedInstant(zone, localMsOf(fields)),
    dateZone() {
      const zone = context.zone()
      // A fixed offset is plain arithmetic, which costs less than asking what the machine has.
      return zone?.kind === 'named' && machine.is(zone.intlId) && zone.intlId !== 'UTC' ? undefined : zone
    },
  }
}
