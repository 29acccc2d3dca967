import { createClock } from '@stilltime/core'
import { formatInstant, resolveZone } from '@stilltime/core/launcher'

export const MS_PER_MINUTE = 60_000
export const MS_PER_HOUR: number = 60 * MS_PER_MINUTE
export const MS_PER_DAY: number = 24 * MS_PER_HOUR

/** In the order of `Date.prototype.getDay`. */
export const WEEKDAYS: readonly string[] = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ')

/** A time and zone at which to start the suite. */
export interface Moment {
  readonly epochMs: number
  readonly zone: string
  /** What is special about it. */
  readonly reason: string
}

type Instant = Pick<Moment, 'epochMs' | 'zone'>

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

/** ISO 8601 local time with its offset, as `--at` takes it. */
export function atText({ epochMs, zone }: Instant): string {
  return formatInstant(epochMs, resolveZone(zone))
}

/** `Thu 2030-01-31 12:00 Europe/Paris`. */
export function describeMoment(instant: Instant): string {
  const local = localFields(instant)
  const time = local.toISOString().slice(-13, -8)
  return `${WEEKDAYS[local.getUTCDay()]?.slice(0, 3)} ${dayText(dayOf(instant))} ${time} ${instant.zone}`
}

/** Equal for moments that start the same run. */
export function keyOf({ epochMs, zone }: Instant): string {
  return `${epochMs} ${zone}`
}
