import { MS_PER_DAY } from './moment.ts'

/** What a calendar and a clock on the wall show. */
export interface Calendar {
  /** Counted from 1970. */
  readonly day: number
  readonly year: number
  /** From 0. */
  readonly month: number
  readonly date: number
  /** Sunday is 0. */
  readonly weekday: number
  /** The weekday on which this month starts. */
  readonly firstWeekday: number
  readonly hour: number
  readonly minute: number
}

/** @param localMs Epoch milliseconds plus the zone's offset. */
export function calendarAt(localMs: number): Calendar {
  const time = new Date(localMs)
  const [date, weekday] = [time.getUTCDate(), time.getUTCDay()]
  return {
    day: Math.floor(localMs / MS_PER_DAY),
    year: time.getUTCFullYear(),
    month: time.getUTCMonth(),
    date,
    weekday,
    firstWeekday: (weekday - date + 36) % 7,
    hour: time.getUTCHours(),
    minute: time.getUTCMinutes(),
  }
}

/** The days in this month, or in one so many months on. */
export function monthLength({ year, month }: Calendar, monthsOn = 0): number {
  return new Date(Date.UTC(year, month + monthsOn + 1, 0)).getUTCDate()
}

/** `1st`, `12th`, `23rd`. */
export function ordinal(date: number): string {
  return `${date}${(Math.floor(date / 10) !== 1 && ['th', 'st', 'nd', 'rd'][date % 10]) || 'th'}`
}
