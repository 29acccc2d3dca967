import { StilltimeError } from '../errors.ts'
import { show } from '../show.ts'

/** The error for text that names no time. `rest` finishes the sentence that the text begins. */
export function invalidTime(text: unknown, rest: string): StilltimeError {
  return new StilltimeError('INVALID_TIME', `${show(text)} ${rest}`)
}

/** The error for text that could name several times. */
export function ambiguousTime(text: string, rest: string): StilltimeError {
  return new StilltimeError('AMBIGUOUS_TIME', `${show(text)} ${rest}`)
}

/** The ways to write a date, for the end of an error message. */
export const DATE_FORMS =
  "Write it like '2020-01-31', '2020-01-31 09:30', '2020-01-31T09:30:00+01:00', '2020-01-31T09:30[Europe/Paris]', 'Jan 31, 2020 9:30 AM' or '+30 days'."

/** The error for text in no known form. */
export function notADate(text: string): StilltimeError {
  return invalidTime(text, `is not a date. ${DATE_FORMS}`)
}
