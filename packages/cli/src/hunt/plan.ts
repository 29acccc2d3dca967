import { edgeTimes } from '@stilltime/core'
import { calendarAt } from './calendar.ts'
import { coveringMoments, ordinaryMoment } from './covering.ts'
import {
  clockChanges,
  dayOf,
  instantOn,
  keyOf,
  localFields,
  MS_PER_DAY,
  MS_PER_HOUR,
  type RunMoment,
  startOfDayMs,
} from './moment.ts'

/** Where a hunt looks. */
export interface Range {
  /** In the machine's zone, where the suite is known to pass, so that a run differs from it in one thing only. */
  readonly present: RunMoment
  readonly horizon: RunMoment
  /** Undefined for the default ones. With none, no run leaves the zone of the present. */
  readonly zones: readonly string[] | undefined
}

// Behind UTC, far ahead of it, and half an hour off the others.
const DEFAULT_ZONES = ['America/Los_Angeles', 'Pacific/Auckland', 'Asia/Kolkata', 'UTC']
const BEFORE_MIDNIGHT = 'before midnight'
const DATE_EDGES = [
  'end of a 31-day month',
  'end of February',
  'leap day',
  'last day of the year',
  'ISO week of another year',
]
/** Far enough for a leap day. */
const YEARS_OF_EDGES = 5
const HALF_HOUR_MS = MS_PER_HOUR / 2

/** The next time that each awkward date comes round. */
function dateEdges({ epochMs: afterMs, zone }: RunMoment): RunMoment[] {
  const firstYear = localFields({ epochMs: afterMs, zone }).getUTCFullYear()
  const found = new Map<string, RunMoment>()
  for (let year = firstYear; year < firstYear + YEARS_OF_EDGES; year++) {
    for (const { name, when } of edgeTimes({ year, zones: [zone] })) {
      const reason = name.slice(0, name.lastIndexOf(' ('))
      const epochMs = Date.parse(when)
      if (epochMs > afterMs && !found.has(reason)) found.set(reason, { epochMs, zone, reason })
    }
  }
  const newYearMs = instantOn(Date.UTC(firstYear + 1) / MS_PER_DAY, 12, zone)
  return [
    ...DATE_EDGES.flatMap((kind) => found.get(kind) ?? []),
    { epochMs: newYearMs, zone, reason: 'first day of the year' },
  ]
}

function edgesOfChange(atMs: number, shiftMs: number, zone: string): [reason: string, epochMs: number][] {
  const day = dayOf({ epochMs: atMs, zone })
  const startOf = (daysOn: number) => startOfDayMs(day + daysOn, zone)
  // 24 hours jump over a short day from either side of it, and stay within a long one from its start.
  if (shiftMs > 0) {
    return [
      ['night before clocks go forward', startOf(0) - HALF_HOUR_MS],
      ['just after clocks go forward', atMs],
      ['night after clocks go forward', startOf(1) + HALF_HOUR_MS],
    ]
  }
  return [
    ['week before clocks go back', startOf(-3) + HALF_HOUR_MS],
    ['day clocks go back', startOf(0) + HALF_HOUR_MS],
    ['hour before the repeated hour', atMs + shiftMs - HALF_HOUR_MS],
    ['repeated hour, before clocks go back', atMs + shiftMs / 2],
    ['repeated hour, after clocks go back', atMs - shiftMs / 2],
  ]
}

/** The next time that each edge of a change of the clocks comes round. */
function changeEdges(zone: string, afterMs: number): RunMoment[] {
  const found = new Map<string, RunMoment>()
  for (const { atMs, shiftMs } of clockChanges({ epochMs: afterMs - 2 * MS_PER_DAY, zone }, 400)) {
    for (const [reason, epochMs] of edgesOfChange(atMs, shiftMs, zone)) {
      if (epochMs > afterMs && !found.has(reason)) found.set(reason, { epochMs, zone, reason })
    }
  }
  return [...found.values()]
}

function withoutRepeats(moments: readonly RunMoment[]): RunMoment[] {
  const byKey = new Map<string, RunMoment>()
  for (const moment of moments) {
    const earlier = byKey.get(keyOf(moment))
    byKey.set(keyOf(moment), earlier ? { ...moment, reason: `${earlier.reason}, ${moment.reason}` } : moment)
  }
  return [...byKey.values()]
}

/** The start of the day after the present. */
export function nextMidnight(present: RunMoment): RunMoment {
  return { epochMs: startOfDayMs(dayOf(present) + 1, present.zone), zone: present.zone, reason: 'after midnight' }
}

/** Time runs during a run, so one that is meant to be before midnight starts early enough to end before it. */
export function justBefore(midnight: RunMoment, leadMs: number): RunMoment {
  return { ...midnight, epochMs: midnight.epochMs - leadMs, reason: BEFORE_MIDNIGHT }
}

/** The moments to try, an ordinary day first. */
export function planMoments({ present, horizon, zones }: Range): RunMoment[] {
  const others = (zones ?? DEFAULT_ZONES).filter((zone) => zone !== present.zone)
  const changes = (zones?.length ? zones : [present.zone, ...others]).map((zone) => changeEdges(zone, present.epochMs))
  let thirteenth = dayOf(present) + 2
  while (calendarAt(thirteenth * MS_PER_DAY).date !== 13) thirteenth++
  const isInRange = (moment: RunMoment) => moment.epochMs <= horizon.epochMs
  const edges = [
    ordinaryMoment(thirteenth, 15.5, present.zone),
    justBefore(nextMidnight(present), 1),
    nextMidnight(present),
    ...dateEdges(present),
    // One zone's clock changes stand for all, unless zones were asked for.
    ...(zones ? changes.flat() : (changes.find((found) => found.length > 0) ?? [])),
  ].filter(isInRange)
  const covering = coveringMoments(edges, others, present, horizon).filter(isInRange)
  return withoutRepeats([...edges, ...covering, horizon])
}

/** Moves the moment before midnight back by the length of a run. If that has passed, it takes the next night. */
export function startingEarlier(moment: RunMoment, leadMs: number, present: RunMoment): RunMoment {
  if (moment.reason !== BEFORE_MIDNIGHT) return moment
  const midnight = { ...moment, epochMs: moment.epochMs + 1 }
  return justBefore(midnight.epochMs - leadMs > present.epochMs ? midnight : nextMidnight(midnight), leadMs)
}
