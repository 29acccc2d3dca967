import { edgeTimes } from '@stilltime/core'
import {
  dayOf,
  keyOf,
  localFields,
  type Moment,
  MS_PER_DAY,
  MS_PER_HOUR,
  offsetMsOf,
  startOfDayMs,
  WEEKDAYS,
} from './moment.ts'

/** Where a hunt looks. */
export interface Range {
  /** In the machine's zone, where the suite is known to pass, so that a run differs from it in one thing only. */
  readonly present: Moment
  readonly horizon: Moment
  /** Undefined for the default ones. */
  readonly zones: readonly string[] | undefined
}

// Behind UTC, far ahead of it, and half an hour off the others.
const DEFAULT_ZONES = ['America/Los_Angeles', 'Pacific/Auckland', 'Asia/Kolkata', 'UTC']
const BEFORE_MIDNIGHT = 'before midnight'
const TIME_OF_DAY_EDGES = ['after midnight', BEFORE_MIDNIGHT]
const DATE_EDGES = [
  'end of a 31-day month',
  'end of February',
  'leap day',
  'last day of the year',
  'ISO week of another year',
]
const CLOCK_CHANGE_EDGES = [
  'night before clocks go forward',
  'just after clocks go forward',
  'day clocks go back',
  'just after clocks go back',
]
const UTC_DATE_EDGES = ['local date behind UTC', 'local date ahead of UTC']
// Weekends and their neighbours break the most code.
const WEEKDAYS_BY_RISK = [0, 6, 1, 5, 2, 3, 4]
const PLAIN_DAYS_AHEAD = [1, 365, 5 * 365]
/** Far enough for a leap day. */
const YEARS_OF_EDGES = 5

/** The next time that each of these edges comes round in a zone, for those that it has. */
function nextEdges(kinds: readonly string[], zone: string, afterMs: number): Moment[] {
  const firstYear = localFields({ epochMs: afterMs, zone }).getUTCFullYear()
  const found = new Map<string, Moment>()
  const years = kinds.includes('leap day') ? YEARS_OF_EDGES : 2
  for (let year = firstYear; year < firstYear + years; year++) {
    for (const { name, when } of edgeTimes({ year, zones: [zone] })) {
      const reason = name.slice(0, name.lastIndexOf(' ('))
      const epochMs = Date.parse(when)
      if (epochMs > afterMs && !found.has(reason)) found.set(reason, { epochMs, zone, reason })
    }
  }
  return kinds.flatMap((kind) => found.get(kind) ?? [])
}

function noonOf(day: number, zone: string, reason: string): Moment {
  return { epochMs: startOfDayMs(day, zone) + 12 * MS_PER_HOUR, zone, reason }
}

/** The middle of a month, where no other hazard is. */
function plainDay(fromDay: number, weekday: number, zone: string): Moment {
  for (let day = fromDay; ; day++) {
    const date = new Date(day * MS_PER_DAY)
    const isPlain = date.getUTCDay() === weekday && date.getUTCDate() >= 13 && date.getUTCDate() <= 19
    if (isPlain) return noonOf(day, zone, `an ordinary ${WEEKDAYS[weekday]}`)
  }
}

function zoneMoments({ present, zones }: Range): { offsets: Moment[]; changes: Moment[] } {
  const others = (zones ?? DEFAULT_ZONES).filter((zone) => zone !== present.zone)
  const offsets = others.map((zone): Moment => {
    const moment = nextEdges(UTC_DATE_EDGES, zone, present.epochMs)[0]
    if (!moment) return noonOf(dayOf(present) + 2, zone, "a zone other than this machine's")
    const isFractional = offsetMsOf(moment) % MS_PER_HOUR !== 0
    return isFractional ? { ...moment, reason: `${moment.reason}, and an offset that is not whole hours` } : moment
  })
  const changes = (zones ?? [present.zone, ...others]).map((zone) =>
    nextEdges(CLOCK_CHANGE_EDGES, zone, present.epochMs),
  )
  // One zone's clock changes stand for all, unless zones were asked for.
  return { offsets, changes: zones ? changes.flat() : (changes.find((edges) => edges.length > 0) ?? []) }
}

function withoutRepeats(moments: readonly Moment[]): Moment[] {
  const byKey = new Map<string, Moment>()
  for (const moment of moments) {
    const earlier = byKey.get(keyOf(moment))
    byKey.set(keyOf(moment), earlier ? { ...moment, reason: `${earlier.reason}, ${moment.reason}` } : moment)
  }
  return [...byKey.values()]
}

/** The moments to try. The plainest come first, since the first at which a test fails is the one reported. */
export function planMoments(range: Range): Moment[] {
  const { present, horizon } = range
  const { zone } = present
  const newYear = Date.UTC(localFields(present).getUTCFullYear() + 1) / MS_PER_DAY
  const timesOfDay = nextEdges(TIME_OF_DAY_EDGES, zone, present.epochMs)
  const dates = [...nextEdges(DATE_EDGES, zone, present.epochMs), noonOf(newYear, zone, 'first day of the year')]
  const { offsets, changes } = zoneMoments(range)

  const covered = new Set([present, ...timesOfDay, ...dates].map((moment) => localFields(moment).getUTCDay()))
  const weekdays = WEEKDAYS_BY_RISK.toSorted((one, other) => Number(covered.has(one)) - Number(covered.has(other)))
  const plainDays = PLAIN_DAYS_AHEAD.map((days, index) => plainDay(dayOf(present) + days, weekdays[index] ?? 0, zone))

  const all = [...plainDays, ...timesOfDay, ...offsets, ...dates, ...changes, horizon]
  return withoutRepeats(all.filter((moment) => moment.epochMs <= horizon.epochMs))
}

/** Time runs during a run, so one that is meant to be before midnight starts early enough to end before it. */
export function startingEarlier(moment: Moment, leadMs: number): Moment {
  return moment.reason === BEFORE_MIDNIGHT ? { ...moment, epochMs: moment.epochMs + 1 - leadMs } : moment
}
