/** The units of a duration, longest first, named as Temporal names them. */
export const UNITS = [
  'years',
  'months',
  'weeks',
  'days',
  'hours',
  'minutes',
  'seconds',
  'milliseconds',
  'microseconds',
  'nanoseconds',
] as const

/** One of `UNITS`. */
export type Unit = (typeof UNITS)[number]

/** So much of one unit. The amount is signed decimal text, so that it can be scaled without a rounding error. */
export type Term = readonly [unit: Unit, amount: string]

const SHORT_NAMES: Record<Unit, string> = {
  years: 'y yr yrs',
  months: 'mo mos mon mons mth mths',
  weeks: 'w wk wks',
  days: 'd',
  hours: 'h hr hrs',
  minutes: 'm min mins',
  seconds: 's sec secs',
  milliseconds: 'ms msec msecs milli millis',
  microseconds: 'us \u00b5s \u03bcs usec usecs micros',
  nanoseconds: 'ns nsec nsecs nanos',
}

let unitsByName: Map<string, Unit> | undefined

/** The unit that a lower-case word stands for: its plural, its singular or a short form. */
export function unitNamed(word: string): Unit | undefined {
  unitsByName ??= new Map(
    UNITS.flatMap((unit) => [unit, unit.slice(0, -1), ...SHORT_NAMES[unit].split(' ')].map((name) => [name, unit])),
  )
  return unitsByName.get(word)
}
