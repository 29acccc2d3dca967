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

/** In the order of `UNITS`. */
const SHORT_NAMES = [
  'y|yrs?',
  'mon?s?|mths?',
  'w|wks?',
  'd',
  'h|hrs?',
  'm|mins?',
  's|secs?',
  'ms|msecs?|millis?',
  '[u\u00b5\u03bc]s|usecs?|micros',
  'ns|nsecs?|nanos',
]

let patterns: RegExp[] | undefined

/** The unit that a lower-case word stands for: its plural, its singular or a short form. */
export function unitNamed(word: string): Unit | undefined {
  patterns ??= UNITS.map((unit, index) => RegExp(`^(${unit}?|${SHORT_NAMES[index]})$`))
  return UNITS[patterns.findIndex((pattern) => pattern.test(word))]
}
