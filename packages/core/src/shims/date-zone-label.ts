import { civilFromDays, daysFromCivil, daysInMonth, MS_PER_DAY } from '../values/calendar.ts'
import type { Zone } from '../values/zone.ts'
import { weekdayOf } from './date-fields.ts'
import { offsetName, zoneNameIn } from './intl-offsets.ts'

// V8 ends `toString` with one of two names, whatever the date: the one that the zone has today for standard time, or
// the one for daylight time. `Intl` offers neither, only the name in use at an instant, so they are pieced together.

const LAST_32_BIT_MS = (2 ** 31 - 1) * 1000
/** Midwinter and midsummer of a year for which zone data holds only today's rules. */
const PRESENT_RULES_MS = [2_114_380_800_000, 2_130_019_200_000]
const DAYLIGHT_NAME = /Daylight|Summer|^Irish/
const OFFSET_NAME = /^GMT(?:[+-]|$)/

/** V8 looks up a date outside 1970 to 2038 in a year from 2008 to 2035 that has the same calendar. */
function equivalentMs(epochMs: number): number {
  if (epochMs >= 0 && epochMs <= LAST_32_BIT_MS) return epochMs
  const newYearMs = (year: number): number => daysFromCivil(year, 1, 1) * MS_PER_DAY
  const { year } = civilFromDays(Math.floor(epochMs / MS_PER_DAY))
  const sameCalendarYear = (daysInMonth(year, 2) === 29 ? 1956 : 1967) + 12 * weekdayOf(newYearMs(year))
  return epochMs - newYearMs(year) + newYearMs(2008 + ((sameCalendarYear + 84 - 2008) % 28))
}

function nameReader(locale: string | undefined, timeZone: string): (epochMs: number) => string {
  const formatter = new Intl.DateTimeFormat(locale, { timeZone, timeZoneName: 'long' })
  return (epochMs) => zoneNameIn(formatter.formatToParts(epochMs))
}

function labeller(zone: Zone): (epochMs: number) => string {
  const english = nameReader('en-US', zone.id)
  const local = nameReader(undefined, zone.id)

  function isDaylight(epochMs: number): boolean {
    const name = english(epochMs)
    if (!OFFSET_NAME.test(name)) return DAYLIGHT_NAME.test(name)
    const offsetMs = zone.offsetMsAt(epochMs)
    const isLowerWithinYear = (direction: number): boolean =>
      Array.from({ length: 18 }, (_, step) => epochMs + direction * step * 20 * MS_PER_DAY).some(
        (otherMs) => zone.offsetMsAt(otherMs) < offsetMs,
      )
    return isLowerWithinYear(-1) && isLowerWithinYear(1)
  }

  const standardMs = PRESENT_RULES_MS.find((ms) => !isDaylight(ms)) ?? 0
  const daylightMs = PRESENT_RULES_MS.find(isDaylight)
  return (epochMs) => (isDaylight(epochMs) ? local(daylightMs ?? epochMs) : local(standardMs))
}

const labellers = new WeakMap<Zone, (epochMs: number) => string>()

/** The name that `Date.prototype.toString` puts in brackets. */
export function zoneLabel(zone: Zone, epochMs: number): string {
  let label = labellers.get(zone)
  if (!label) {
    if (zone.kind === 'fixed' && zone.id !== 'UTC') {
      const name = offsetName(zone.offsetMsAt(0), 'longOffset')
      label = () => name
    } else label = labeller(zone)
    labellers.set(zone, label)
  }
  return label(equivalentMs(epochMs))
}
