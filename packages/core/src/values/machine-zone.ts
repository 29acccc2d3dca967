import { MAX_EPOCH_MS, MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND } from './calendar.ts'
import { formatOffset } from './zone-offsets.ts'

/** The zone that a realm's `Date` and `Intl` use when no clock has a say. */
export interface MachineZone {
  name(): string
  /** The default locale beneath the same shims. */
  locale(): string
  offsetMsAt(epochMs: number): number
  /** A number that changes when the zone does, as it can through `process.env.TZ`. Costs far less than `name`. */
  stamp(): number
  /** Whether `Intl` calls this zone `canonicalId`. May say no for a zone that the machine has only just moved to. */
  is(canonicalId: string): boolean
}

/** Before standard time each place kept its own, to the second, so an early date all but identifies a zone. */
const EARLY_MS = -5e12
const RECENT_SUMMER_MS = 1.5936e12

/** Kept from one installation of the shims to the next, under the `getHours` that it holds for. */
const lastSeen = new WeakMap<object, { name?: string; stamp?: number }>()

/** While a realm has shims, its global keeps the zone beneath them here, for every copy of this package. */
export const MACHINE_ZONE: unique symbol = Symbol.for('stilltime.machineZone')

/** Reads the machine's zone through the functions that `global` has now, whatever replaces them later. */
export function captureMachineZone(global: typeof globalThis): MachineZone {
  const NativeDate = global.Date
  const { getDay, getHours, getMinutes, getSeconds, getUTCDay } = NativeDate.prototype
  const NativeFormat = global.Intl.DateTimeFormat
  const { resolvedOptions } = NativeFormat.prototype

  // `getTimezoneOffset` drops the seconds that most offsets had before 1900.
  function offsetMsAt(epochMs: number): number {
    const date = new NativeDate(Math.max(-MAX_EPOCH_MS, Math.min(epochMs, MAX_EPOCH_MS)))
    const daysAhead = ((getDay.call(date) - getUTCDay.call(date) + 8) % 7) - 1
    return (
      daysAhead * MS_PER_DAY +
      (getHours.call(date) - date.getUTCHours()) * MS_PER_HOUR +
      (getMinutes.call(date) - date.getUTCMinutes()) * MS_PER_MINUTE +
      (getSeconds.call(date) - date.getUTCSeconds()) * MS_PER_SECOND
    )
  }

  const early = new NativeDate(EARLY_MS)
  const recent = new NativeDate(RECENT_SUMMER_MS)
  const seen = lastSeen.get(getHours) ?? {}
  lastSeen.set(getHours, seen)

  function stamp(): number {
    return (
      ((getHours.call(recent) * 24 + getHours.call(early)) * 60 + getMinutes.call(early)) * 60 + getSeconds.call(early)
    )
  }

  function is(canonicalId: string): boolean {
    if (seen.name !== undefined && seen.name !== canonicalId) return false
    if (seen.stamp === stamp()) return true
    seen.stamp = stamp()
    seen.name = name()
    return seen.name === canonicalId
  }

  function name(): string {
    // A TZ that ICU cannot name gives either of these.
    const timeZone: string | undefined = resolvedOptions.call(new NativeFormat()).timeZone
    if (timeZone !== undefined && timeZone !== 'Etc/Unknown') return timeZone
    return offsetMsAt(0) === 0 ? 'UTC' : formatOffset(offsetMsAt(0))
  }

  return { name, locale: () => resolvedOptions.call(new NativeFormat()).locale, offsetMsAt, stamp, is }
}

/** The machine's zone as this code's own realm has it, with or without shims. */
export function machineZone(): MachineZone {
  return (globalThis as { [MACHINE_ZONE]?: MachineZone })[MACHINE_ZONE] ?? captureMachineZone(globalThis)
}
