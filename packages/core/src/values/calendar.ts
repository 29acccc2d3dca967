export const MS_PER_SECOND = 1000
export const MS_PER_MINUTE = 60_000
export const MS_PER_HOUR = 3_600_000
export const MS_PER_DAY = 86_400_000
/** A `Date` reaches this far either side of 1970. */
export const MAX_EPOCH_MS = 8.64e15

// The Gregorian calendar repeats every 400 years. Counting years from 1 March puts each leap day last.
const DAYS_PER_ERA = 146_097
const DAYS_FROM_MARCH_OF_YEAR_0_TO_EPOCH = 719_468

/** A day of the proleptic Gregorian calendar. January is month 1. */
export interface CivilDate {
  readonly year: number
  readonly month: number
  readonly day: number
}

function daysBeforeYear(yearOfEra: number): number {
  return yearOfEra * 365 + Math.floor(yearOfEra / 4) - Math.floor(yearOfEra / 100)
}

function daysBeforeMonth(monthsSinceMarch: number): number {
  return Math.floor((153 * monthsSinceMarch + 2) / 5)
}

/** Days since 1970-01-01. `month` is 1 to 12; a `day` outside the month runs on into its neighbours. */
export function daysFromCivil(year: number, month: number, day: number): number {
  const marchYear = month > 2 ? year : year - 1
  const era = Math.floor(marchYear / 400)
  const dayOfEra = daysBeforeYear(marchYear - era * 400) + daysBeforeMonth((month + 9) % 12) + day - 1
  return era * DAYS_PER_ERA + dayOfEra - DAYS_FROM_MARCH_OF_YEAR_0_TO_EPOCH
}

/** The date that lies `days` whole days after 1970-01-01. */
export function civilFromDays(days: number): CivilDate {
  const era = Math.floor((days + DAYS_FROM_MARCH_OF_YEAR_0_TO_EPOCH) / DAYS_PER_ERA)
  const dayOfEra = days + DAYS_FROM_MARCH_OF_YEAR_0_TO_EPOCH - era * DAYS_PER_ERA
  const leapDays = Math.floor(dayOfEra / 1460) - Math.floor(dayOfEra / 36_524) + Math.floor(dayOfEra / 146_096)
  const yearOfEra = Math.floor((dayOfEra - leapDays) / 365)
  const dayOfYear = dayOfEra - daysBeforeYear(yearOfEra)
  const monthsSinceMarch = Math.floor((5 * dayOfYear + 2) / 153)
  const month = ((monthsSinceMarch + 2) % 12) + 1
  return {
    year: era * 400 + yearOfEra + (month > 2 ? 0 : 1),
    month,
    day: dayOfYear - daysBeforeMonth(monthsSinceMarch) + 1,
  }
}

/** The length of a month. January is month 1. */
export function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31
}
