import { isFirefox } from '../runtime/firefox.ts'
import { civilFromDays, daysFromCivil, daysInMonth, MS_PER_DAY } from '../values/calendar.ts'
import { nextTransition, type Zone } from '../values/zone.ts'
import { DateTimeFormat } from '../values/zone-offsets.ts'
import { weekdayOf } from './date-fields.ts'
import { offsetName, zoneNameIn } from './intl-offsets.ts'

// V8 ends `toString` with one of two names, whatever the date: the one that the zone has today for standard time, or
// the one for daylight time. `Intl` offers neither, only the name in use at an instant, so they are pieced together.

const LAST_32_BIT_MS = (2 ** 31 - 1) * 1000
const YEAR_MS = 365 * MS_PER_DAY
/** The start of 2036, a year for which zone data holds only today's rules. */
const PRESENT_RULES_MS = 2_082_758_400_000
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
  const formatter = new DateTimeFormat(locale, { timeZone, timeZoneName: 'long', second: 'numeric' })
  return (epochMs) => zoneNameIn(formatter.formatToParts(epochMs))
}

/** For a time that has no name: daylight time is a season that ends with the clocks going back. */
function looksLikeDaylight(zone: Zone, epochMs: number): boolean {
  const offsetMs = zone.offsetMsAt(epochMs)
  const endMs = nextTransition(zone, epochMs, epochMs + YEAR_MS)
  if (endMs === undefined || zone.offsetMsAt(endMs) > offsetMs) return false
  const roseWithinYear = Array.from({ length: 18 }, (_, step) => epochMs - step * 20 * MS_PER_DAY).some(
    (earlierMs) => zone.offsetMsAt(earlierMs) < offsetMs,
  )
  if (roseWithinYear) return true
  // Standard time can go back just as daylight time starts, so that the season begins with no change.
  const wentBackYearBefore = zone.offsetMsAt(endMs - 1.1 * YEAR_MS) > offsetMs
  return wentBackYearBefore && endMs - epochMs < YEAR_MS / 2
}

/** The English daylight name that goes with a standard name, where there is one. */
function daylightNameFor(standardName: string): string | undefined {
  const place = /^(.*) Standard Time$/.exec(standardName)?.[1]
  if (place === undefined || /^(?:Chamorro|Gulf|India|Singapore|South Africa)$/.test(place)) return undefined
  return `${place} ${/^(?:Atlantic|Central|China|Eastern|Mountain|Pacific)$/.test(place) ? 'Daylight' : 'Summer'} Time`
}

function standardNameFor(daylightName: string): string {
  return daylightName.replace(/Daylight|Summer/, 'Standard')
}

function labeller(zone: Zone, locale: string | undefined): (epochMs: number) => string {
  const english = nameReader('en-US', zone.intlId)
  const local = nameReader(locale, zone.intlId)
  const byOffset = Array.from({ length: 18 }, (_, step) => PRESENT_RULES_MS + step * 20 * MS_PER_DAY).sort(
    (first, second) => zone.offsetMsAt(first) - zone.offsetMsAt(second),
  )
  const [lowestMs, highestMs] = [byOffset[0] as number, byOffset.at(-1) as number]
  const presentName = english(lowestMs)
  const hasSeasons = zone.offsetMsAt(lowestMs) !== zone.offsetMsAt(highestMs)
  const isAlwaysDaylight = DAYLIGHT_NAME.test(presentName)

  /** The name for the kind of time that the zone no longer has. */
  function formerName(epochMs: number): string {
    if (standardNameFor(english(epochMs)) === standardNameFor(presentName)) return local(epochMs)
    const derived = isAlwaysDaylight ? standardNameFor(presentName) : daylightNameFor(presentName)
    if (derived === undefined) return offsetName(zone.offsetMsAt(lowestMs), 'longOffset', { locale })
    return local(lowestMs) === presentName ? derived : local(epochMs)
  }

  const [lowestName, highestName] = [local(lowestMs), local(highestMs)]
  return (epochMs) => {
    const name = english(epochMs)
    const isDaylight = OFFSET_NAME.test(name) ? looksLikeDaylight(zone, epochMs) : DAYLIGHT_NAME.test(name)
    if (hasSeasons) return isDaylight ? highestName : lowestName
    return isDaylight === isAlwaysDaylight ? lowestName : formerName(epochMs)
  }
}

const labellers = new WeakMap<Zone, Map<string | undefined, (epochMs: number) => string>>()

function fixedLabeller(zone: Zone, locale: string | undefined): () => string {
  const name =
    zone.id === 'UTC' ? nameReader(locale, 'UTC')(0) : offsetName(zone.offsetMsAt(0), 'longOffset', { locale })
  return () => name
}

/** The name that `Date.prototype.toString` puts in brackets. */
export function zoneLabel(zone: Zone, epochMs: number, locale: string | undefined): string {
  const byLocale = labellers.get(zone) ?? new Map()
  const label = byLocale.get(locale) ?? (zone.kind === 'fixed' ? fixedLabeller : labeller)(zone, locale)
  labellers.set(zone, byLocale.set(locale, label))
  return label(isFirefox ? epochMs : equivalentMs(epochMs))
}
