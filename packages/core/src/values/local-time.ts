import { MS_PER_DAY } from './calendar.ts'
import { instantsAt, nextTransition, toInstant, type Zone } from './zone.ts'

/** The end of an error message about a time that no `Date` can hold. */
export const OUT_OF_RANGE = 'outside the range of a Date, which is -271821-04-20 to +275760-09-13'

/** The local date at an instant, in days since 1970-01-01. */
export function localDayAt(epochMs: number, zone: Zone): number {
  return Math.floor((epochMs + zone.offsetMsAt(epochMs)) / MS_PER_DAY)
}

/** The first instant of a local date: midnight or, where the zone skips midnight, the end of that gap. */
export function startOfDay(day: number, zone: Zone): number {
  const midnightMs = day * MS_PER_DAY
  const first = instantsAt(zone, midnightMs)[0]
  if (first !== undefined) return first
  const afterGapMs = toInstant(zone, midnightMs)
  return nextTransition(zone, afterGapMs - 2 * MS_PER_DAY, afterGapMs + 1) ?? afterGapMs
}

/** 0 for Monday to 6 for Sunday. */
export function weekdayOf(day: number): number {
  // 1970-01-01 was a Thursday.
  return (((day + 3) % 7) + 7) % 7
}
