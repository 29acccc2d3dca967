import { createClock } from '@stilltime/core'
import { formatInstant, nextTransition, resolveZone } from '@stilltime/core/launcher'

export const MS_PER_MINUTE = 60_000
export const MS_PER_HOUR: number = 60 * MS_PER_MINUTE
export const MS_PER_DAY: number = 24 * MS_PER_HOUR

/** In the order of `Date.prototype.getDay`. */
export const WEEKDAYS: readonly string[] = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ')

/** In the order of `Date.prototype.getMonth`. */
export const MONTHS: readonly string[] =
  'January February March April May June July August September October November December'.split(' ')

/** A time and zone at which to start the suite. */
export interface RunMoment {
  readonly epochMs: number
  readonly zone: string
  /** The default locale, where it is not the machine's. */
  readonly locale?: string
  /** How many times slower the machine is to seem. */
  readonly slow?: number
  /** What is special about it. */
  readonly reason: string
}

type Instant = Pick<RunMoment, 'epochMs' | 'zone'>

/** East of UTC. */
export function offsetMsOf({ epochMs, zone }: Instant): number {
  return resolveZone(zone).offsetMsAt(epochMs)
}

/** A date whose UTC fields are the local ones of the instant. */
export function localFields(instant: Instant): Date {
  return new Date(instant.epochMs + offsetMsOf(instant))
}

/** The local date, counted in days from 1970. */
export function dayOf(instant: Instant): number {
  return Math.floor(localFields(instant).getTime() / MS_PER_DAY)
}

/** `2030-01-31` for a count of days from 1970. */
export function dayText(day: number): string {
  return new Date(day * MS_PER_DAY).toISOString().replace(/T.*/, '')
}

/** The instant at which a local date starts. */
export function startOfDayMs(day: number, zone: string): number {
  return createClock(dayText(day), { zone }).now().getTime()
}

/** The instant at which a zone's clocks show this hour of a local date. One that they skip or repeat may be an hour off. */
export function instantOn(day: number, hour: number, zone: string): number {
  const localMs = day * MS_PER_DAY + Math.round(hour * MS_PER_HOUR)
  return localMs - offsetMsOf({ epochMs: localMs - offsetMsOf({ epochMs: localMs, zone }), zone })
}

/** The middle of the hours in which a zone's date is not the UTC date. Noon in a zone at UTC. */
export function hourApartFromUtc(day: number, zone: string): number {
  const offsetHours = offsetMsOf({ epochMs: day * MS_PER_DAY, zone }) / MS_PER_HOUR
  return offsetHours === 0 ? 12 : (24 + offsetHours / 2) % 24
}

/** Each change of a zone's clocks within so many days of an instant. `shiftMs` is negative when they go back. */
export function clockChanges({ epochMs, zone }: Instant, days: number): { atMs: number; shiftMs: number }[] {
  const changes = []
  const rules = resolveZone(zone)
  const limitMs = epochMs + days * MS_PER_DAY
  for (let atMs = nextTransition(rules, epochMs, limitMs); atMs; atMs = nextTransition(rules, atMs, limitMs)) {
    changes.push({ atMs, shiftMs: rules.offsetMsAt(atMs) - rules.offsetMsAt(atMs - 1) })
  }
  return changes
}

/** ISO 8601 local time with its offset, as `--at` takes it. */
export function atText({ epochMs, zone }: Instant): string {
  return formatInstant(epochMs, resolveZone(zone))
}

/** `Thu 2030-01-31`. */
export function describeDay(instant: Instant): string {
  return `${WEEKDAYS[localFields(instant).getUTCDay()]?.slice(0, 3)} ${dayText(dayOf(instant))}`
}

/** `Thu 2030-01-31 12:00 Europe/Paris`. */
export function describeMoment(instant: Instant): string {
  return `${describeDay(instant)} ${localFields(instant).toISOString().slice(-13, -8)} ${instant.zone}`
}

/** Equal for moments that start the same run. */
export function keyOf({ epochMs, zone, locale, slow }: Omit<RunMoment, 'reason'>): string {
  return [epochMs, zone, locale, slow].join()
}
