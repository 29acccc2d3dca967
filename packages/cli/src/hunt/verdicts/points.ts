import { type Calendar, calendarAt, monthLength } from '../calendar.ts'
import {
  clockChanges,
  dayOf,
  instantOn,
  keyOf,
  MS_PER_DAY,
  MS_PER_HOUR,
  offsetMsOf,
  type RunMoment,
} from '../moment.ts'

const HOURLY_DAYS = 9
const DAILY_DAYS = 800
/** Far enough for two leap days. */
const ALL_DAYS = 9 * 366
const EVERY_HOUR = Array.from({ length: 24 }, (_, hour) => hour)
const SOME_HOURS = [0.5, 7.5, 12, 20.5, 23.5]
/** Around a change of the clocks, in hours: the edges of a month, a week, a day and an hour. */
const NEAR_A_CHANGE = [-719.5, -167.5, -23.5, -12, -2.5, -1.5, -1, -0.5, 0, 0.5, 1.5, 12, 23.5, 167.5, 719.5]

/** A moment with what can be said of it. */
export interface Point {
  readonly moment: RunMoment
  readonly local: Calendar
  readonly utc: Calendar
  readonly offsetMs: number
  /** How far the clocks move from now until so many hours on, or from so many hours back until now. */
  shiftWithin(hours: number): number
}

export function pointAt(moment: RunMoment): Point {
  const offsetMs = offsetMsOf(moment)
  const shifts = new Map<number, number>()
  return {
    moment,
    offsetMs,
    local: calendarAt(moment.epochMs + offsetMs),
    utc: calendarAt(moment.epochMs),
    shiftWithin(hours) {
      const otherMs = shifts.get(hours) ?? offsetMsOf({ ...moment, epochMs: moment.epochMs + hours * MS_PER_HOUR })
      shifts.set(hours, otherMs)
      return hours < 0 ? offsetMs - otherMs : otherMs - offsetMs
    },
  }
}

function hoursOn(calendar: Calendar, daysAhead: number): readonly number[] {
  if (daysAhead < 3) return EVERY_HOUR.flatMap((hour) => [hour, hour + 0.9])
  if (daysAhead < HOURLY_DAYS) return EVERY_HOUR
  const { month, date } = calendar
  const isRare = (month === 1 && date > 27) || (month === 11 && date > 28) || (month === 0 && date < 4)
  return daysAhead < DAILY_DAYS || isRare ? SOME_HOURS : []
}

function reasonFor(calendar: Calendar): string {
  const length = monthLength(calendar)
  if (calendar.date < length) return 'a test of the pattern'
  return calendar.month === 1 ? 'end of February' : `end of a ${length}-day month`
}

const cache = new Map<string, readonly Point[]>()

/** The moments after the present from which a pattern's tests are chosen, in one zone. Earliest first. */
export function pointsAfter(present: RunMoment, zone: string): readonly Point[] {
  const start = { ...present, zone }
  const known = cache.get(keyOf(start))
  if (known) return known
  const moments = new Map<number, RunMoment>()
  const add = (epochMs: number, reason: string) => moments.set(epochMs, { epochMs, zone, reason })
  for (let daysAhead = 0, today = dayOf(start); daysAhead < ALL_DAYS; daysAhead++) {
    const calendar = calendarAt((today + daysAhead) * MS_PER_DAY)
    for (const hour of hoursOn(calendar, daysAhead)) add(instantOn(calendar.day, hour, zone), reasonFor(calendar))
  }
  for (const { atMs } of clockChanges(start, DAILY_DAYS)) {
    for (const hours of NEAR_A_CHANGE) add(atMs + hours * MS_PER_HOUR, 'near a change of the clocks')
  }
  const points = [...moments.values()]
    .filter(({ epochMs }) => epochMs > present.epochMs)
    .sort((one, other) => one.epochMs - other.epochMs)
    .map(pointAt)
  cache.set(keyOf(start), points)
  return points
}
