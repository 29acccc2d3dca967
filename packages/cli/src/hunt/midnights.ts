import { resolveZone } from '@stilltime/core/launcher'
import { type Calendar, calendarAt } from './calendar.ts'
import { dayOf, localFields, MS_PER_DAY, type RunMoment, startOfDayMs } from './moment.ts'
import type { Range } from './plan.ts'

/** A midnight, and the largest thing that turns at it. */
export interface Midnight {
  readonly unit: 'midnight' | 'week' | 'month' | 'quarter' | 'year'
  readonly zone: string
  readonly turnMs: number
}

type DayTest = (day: Calendar) => boolean

const isSunday: DayTest = ({ weekday }) => weekday === 0
const isMonday: DayTest = ({ weekday }) => weekday === 1
const startsMonth: DayTest = ({ date }) => date === 1
const startsQuarter: DayTest = (day) => startsMonth(day) && day.month % 3 === 0
const startsYear: DayTest = (day) => startsMonth(day) && day.month === 0
const anyDay: DayTest = () => true

/** Smallest first: the days at whose start a unit turns, and those at which nothing larger does. */
const UNITS: readonly [Midnight['unit'], turns: DayTest, turnsAlone: DayTest][] = [
  ['midnight', anyDay, (day) => !isSunday(day) && !isMonday(day) && !startsMonth(day)],
  ['week', isSunday, (day) => isSunday(day) && !startsMonth(day)],
  ['week', isMonday, (day) => isMonday(day) && !startsMonth(day)],
  ['month', startsMonth, (day) => startsMonth(day) && !startsQuarter(day)],
  ['quarter', startsQuarter, (day) => startsQuarter(day) && !startsYear(day)],
  ['year', startsYear, startsYear],
]

/** The days at which the most turns at once, best first. */
const RICHEST: readonly DayTest[] = [
  (day) => startsYear(day) && isMonday(day),
  startsYear,
  startsQuarter,
  startsMonth,
  isMonday,
]

function nextStartMs(test: DayTest, present: RunMoment, zone: string): number {
  let day = dayOf({ ...present, zone }) + 1
  while (!test(calendarAt(day * MS_PER_DAY))) day++
  return startOfDayMs(day, zone)
}

/** The midnight in range that stands for as many others as one can: at best, the start of a year on a Monday. */
export function richestMidnightMs({ present, horizon }: Range, zone: string): number {
  const inRange = RICHEST.map((test) => nextStartMs(test, present, zone)).find((turnMs) => turnMs <= horizon.epochMs)
  return inRange ?? nextStartMs(anyDay, present, zone)
}

/** The starts of a week in range that the richest midnight is not. */
export function otherWeekStartsMs(range: Range, zone: string): number[] {
  const richest = calendarAt(localFields({ epochMs: richestMidnightMs(range, zone), zone }).getTime())
  return [isSunday, isMonday]
    .filter((test) => !test(richest))
    .map((test) => nextStartMs(test, range.present, zone))
    .filter((turnMs) => turnMs <= range.horizon.epochMs)
}

/** For each thing that turns at an instant in one of these zones, the next midnight at which it turns alone. Smallest first. */
export function midnightsLike(turnMs: number, zones: readonly string[], present: RunMoment): Midnight[] {
  const turning = zones.filter((zone) => dayOf({ epochMs: turnMs, zone }) > dayOf({ epochMs: turnMs - 1, zone }))
  return UNITS.flatMap(([unit, turns, turnsAlone]) =>
    turning
      .filter((zone) => turns(calendarAt(dayOf({ epochMs: turnMs, zone }) * MS_PER_DAY)))
      .map((zone) => ({ unit, zone, turnMs: nextStartMs(turnsAlone, present, zone) })),
  )
}

/** Those of some names that are zones, each once. */
export function zonesAmong(names: readonly string[]): string[] {
  const zones = [...new Set(names)].flatMap((name) => {
    try {
      const { kind, id } = resolveZone(name)
      return kind === 'system' ? [] : id
    } catch {
      return []
    }
  })
  return [...new Set(zones)]
}
