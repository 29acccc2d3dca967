import { daysFromCivil, daysInMonth, MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE } from './calendar.ts'
import { StilltimeError } from './errors.ts'
import { formatInstant } from './format.ts'
import { localDayAt, startOfDay, weekdayOf } from './local-time.ts'
import { nearest } from './nearest.ts'
import { show } from './show.ts'
import { nextTransition, resolveZone, toInstant, type Zone, type ZoneInput } from './zone.ts'

/** A moment at which date code tends to break. Start a clock on it with `freeze(when, { zone })`. */
export interface EdgeTime {
  /** What is special about it, then the zone: `leap day (Europe/London)`. Unique within one list. */
  name: string
  /** ISO 8601 local time with its offset, so it is one instant even in a repeated hour. */
  when: string
  /** The zone in which the moment is special. */
  zone: string
}

/** Which moments `edgeTimes` lists. */
export interface EdgeTimesOptions {
  /**
   * From 1000 to 9999. The default is fixed, so that a suite runs the same tests whenever it runs.
   * @default 2025
   */
  year?: number | undefined
  /** @default ['UTC', 'America/Los_Angeles', 'America/Santiago', 'Europe/London', 'Asia/Kolkata', 'Pacific/Auckland'] */
  zones?: readonly ZoneInput[] | undefined
}

const DEFAULT_YEAR = 2025
// West and east of UTC, both hemispheres, a half-hour offset, and clocks that change at midnight (Santiago).
const DEFAULT_ZONES = [
  'UTC',
  'America/Los_Angeles',
  'America/Santiago',
  'Europe/London',
  'Asia/Kolkata',
  'Pacific/Auckland',
]
const OPTION_NAMES = ['year', 'zones']
const INT32_OVERFLOW_MS = 2 ** 31 * 1000

type Edge = readonly [kind: string, epochMs: number]

/** The moments of a year at which date code tends to break, zone by zone and in order of time, for a runner's `each`. */
export function edgeTimes(options: EdgeTimesOptions = {}): EdgeTime[] {
  const { year, zones } = checkOptions(options)
  return [...zones].flatMap(([zoneName, zone]) =>
    [...calendarEdges(year, zone), ...utcDateEdges(year, zone), ...clockChangeEdges(year, zone)]
      .sort(([, oneMs], [, otherMs]) => oneMs - otherMs)
      .map(([kind, epochMs]) => ({
        name: `${kind} (${zoneName})`,
        when: formatInstant(epochMs, zone),
        zone: zoneName,
      })),
  )
}

function checkOptions(options: EdgeTimesOptions): { year: number; zones: Map<string, Zone> } {
  if (Object.prototype.toString.call(options) !== '[object Object]') {
    throw new StilltimeError(
      'INVALID_ARGUMENT',
      `edgeTimes takes an object, not ${show(options)}. Call it like edgeTimes({ year: 2025, zones: ['Europe/Paris'] }).`,
    )
  }
  for (const key of Object.keys(options)) {
    if (OPTION_NAMES.includes(key)) continue
    const guess = nearest(key, OPTION_NAMES)
    const wayOut = guess ? `Did you mean '${guess}'?` : 'Its options are year and zones.'
    throw new StilltimeError('UNKNOWN_OPTION', `edgeTimes has no option ${show(key)}. ${wayOut}`)
  }
  const { year = DEFAULT_YEAR, zones = DEFAULT_ZONES } = options
  if (!Number.isInteger(year) || year < 1000 || year > 9999) {
    throw new StilltimeError('INVALID_OPTION', `year is ${show(year)}. Pass a whole number from 1000 to 9999.`)
  }
  if (!Array.isArray(zones) || zones.length === 0) {
    throw new StilltimeError(
      'INVALID_OPTION',
      `zones is ${show(zones)}. Pass an array of one or more, such as ['Europe/Paris'].`,
    )
  }
  return { year, zones: new Map(Array.from(zones, resolveZone).map((zone) => [zone.id, zone])) }
}

function calendarEdges(year: number, zone: Zone): Edge[] {
  const ordinaryMidnightMs = startOfDay(daysFromCivil(year, 6, 16), zone)
  // Where the date is what matters the time is noon, so that a running clock stays on that date.
  const noonOf = (day: number): number => toInstant(zone, day * MS_PER_DAY + 12 * MS_PER_HOUR)
  return [
    ['before midnight', ordinaryMidnightMs - 1],
    ['after midnight', ordinaryMidnightMs],
    // The next month is the shortest, so adding a month overflows here by the most.
    ['end of a 31-day month', noonOf(daysFromCivil(year, 1, 31))],
    ['end of February', noonOf(daysFromCivil(year, 3, 1) - 1)],
    ['leap day', noonOf(daysFromCivil(nearestLeapYear(year), 2, 29))],
    ['last day of the year', noonOf(daysFromCivil(year, 12, 31))],
    ['end of the year', startOfDay(daysFromCivil(year + 1, 1, 1), zone) - 1],
    ['ISO week of another year', noonOf(dayInAnotherIsoYear(year))],
    ['before 2038 overflow', INT32_OVERFLOW_MS - 1],
    ['after 2038 overflow', INT32_OVERFLOW_MS],
  ]
}

/** Of two that are equally near, the later. */
function nearestLeapYear(year: number): number {
  for (let distance = 0; ; distance++) {
    if (daysInMonth(year + distance, 2) === 29) return year + distance
    if (daysInMonth(year - distance, 2) === 29) return year - distance
  }
}

/** A week belongs to the year of its Thursday. Some years have no such day, and the nearest is just outside them. */
function dayInAnotherIsoYear(year: number): number {
  const [first, last] = [daysFromCivil(year, 1, 1), daysFromCivil(year, 12, 31)]
  if (weekdayOf(last) < 3) return last - weekdayOf(last)
  return weekdayOf(first) > 3 ? first : last + 1
}

/** The middle of the stretch of a day in which the local date is not the UTC date. */
function utcDateEdges(year: number, zone: Zone): Edge[] {
  // London is at UTC in winter, so January may have no such time.
  for (let month = 1; month <= 12; month++) {
    const midnightMs = startOfDay(daysFromCivil(year, month, 15), zone)
    const offsetMs = zone.offsetMsAt(midnightMs)
    if (offsetMs !== 0) return [[`local date ${offsetMs > 0 ? 'ahead of' : 'behind'} UTC`, midnightMs + offsetMs / 2]]
  }
  return []
}

function clockChangeEdges(year: number, zone: Zone): Edge[] {
  const edges: Edge[] = []
  const counts = { forward: 0, back: 0 }
  const endMs = startOfDay(daysFromCivil(year + 1, 1, 1), zone) - 1
  let changeMs = nextTransition(zone, startOfDay(daysFromCivil(year, 1, 1), zone) - 1, endMs)
  for (; changeMs !== undefined; changeMs = nextTransition(zone, changeMs, endMs)) {
    const direction = zone.offsetMsAt(changeMs) > zone.offsetMsAt(changeMs - 1) ? 'forward' : 'back'
    const change = `clocks go ${direction}${++counts[direction] > 1 ? ` #${counts[direction]}` : ''}`
    const dayStartMs = startOfDay(localDayAt(changeMs, zone), zone)
    // Adding 24 hours jumps over a short day from its eve, and stays within a long one from its start.
    edges.push(
      [`night before ${change}`, dayStartMs - 30 * MS_PER_MINUTE],
      [`day ${change}`, dayStartMs],
      [`just before ${change}`, changeMs - 1],
      [`just after ${change}`, changeMs],
    )
  }
  return edges
}
