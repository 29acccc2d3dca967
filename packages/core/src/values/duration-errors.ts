import { StilltimeError } from './errors.ts'
import { type Cause, MAX_TEXT_LENGTH, plainText, UNITS, unitNamed } from './grammar.ts'
import { OUT_OF_RANGE } from './local-time.ts'
import { nearest } from './nearest.ts'
import { show } from './show.ts'
import { tooLong } from './text/tidy.ts'

const FORMS =
  "Pass milliseconds as a number, or write it like '250ms', '1h30m', '2 days', '01:30:00', 'P1DT2H' or { days: 2 }."

function invalid(input: unknown, rest: string): StilltimeError {
  return new StilltimeError('INVALID_DURATION', `${show(input)} ${rest}`)
}

function ambiguous(input: unknown, rest: string): StilltimeError {
  return new StilltimeError('AMBIGUOUS_DURATION', `${show(input)} ${rest}`)
}

function suggest(guess: string | undefined, what: string): string {
  return guess ? `Did you mean '${guess}'?` : `The ${what} are ${UNITS.join(', ')}.`
}

/** The error for input whose `rest` does not start with a term. */
function explain(input: unknown, rest = ''): StilltimeError {
  if (typeof input === 'string' && !plainText(input))
    return invalid(input, `is empty, so it is not a duration. ${FORMS}`)
  const bare = /^[+-]?[\d.]*\d$/.exec(rest)?.[0]
  if (bare !== undefined && Number.isFinite(Number(bare))) {
    return invalid(
      input,
      `ends in a number with no unit. Add one, as in '${bare}s' or '${bare}min', or pass milliseconds as a number.`,
    )
  }
  const [, sign, first, second] = /^([+-]?)(\d+):(\d\d(?:\.\d+)?)$/.exec(rest) ?? []
  if (first !== undefined) {
    return ambiguous(
      input,
      `could be hours and minutes, or minutes and seconds. Write '${sign}${first}h${second}m' or '${sign}${first}m${second}s'.`,
    )
  }
  if (/^[+-]?\d+,\d+ ?[a-z]+$/i.test(rest)) {
    return invalid(input, `has a decimal comma. Write it with a point: '${rest.replace(',', '.')}'.`)
  }
  return invalid(input, `is not a duration. ${FORMS}`)
}

const ERRORS: Record<Cause, (input: unknown, ...parts: string[]) => StilltimeError> = {
  'unknown form': explain,
  'unknown unit': (input, word) =>
    invalid(input, `is not a duration: ${show(word)} is an unknown unit. ${suggest(nearest(word, UNITS), 'units')}`),
  'unknown key': (input, key) =>
    invalid(
      input,
      `has an unknown key, ${show(key)}. ${suggest(unitNamed(key.toLowerCase()) ?? nearest(key, UNITS), 'keys')}`,
    ),
  'no unit': (input) => invalid(input, `is not a duration: it has no unit. ${FORMS}`),
  'unit twice': (input, unit) => invalid(input, `gives ${unit} twice. Add them up and write the unit once.`),
  'minutes or months': (input, amount, word) =>
    ambiguous(input, `could mean minutes or months. Write '${amount}${word}' as '${amount}min' or '${amount}mo'.`),
  'sign on days or all': (input) =>
    ambiguous(input, "could have its sign on the days alone or on the whole. Write it like '-1h' or '-1d 23h'."),
  'over 59': (input, hours, minutes, seconds) =>
    invalid(input, `has minutes or seconds over 59. Write it with units: '${hours}h ${minutes}m ${seconds}s'.`),
  'not a number': (input, unit?: string) =>
    unit
      ? invalid(input, `has ${show(Reflect.get(input as object, unit))} for ${unit}. Pass a finite number.`)
      : new StilltimeError(
          'INVALID_DURATION',
          'The Luxon, Moment or Day.js duration is invalid. Check what it was made from.',
        ),
  'fraction of a calendar unit': (input, unit) =>
    invalid(
      input,
      `has a fraction of a calendar unit, and ${unit} vary in length. Use a smaller unit, as in '18 months', '45 days' or '36 hours'.`,
    ),
  'mixed signs': (input) => invalid(input, 'mixes signs. Give every part the same sign, or move time in two steps.'),
  'too long': (input) =>
    typeof input === 'string' && input.length > MAX_TEXT_LENGTH
      ? tooLong(input, 'INVALID_DURATION')
      : invalid(input, `is too long: it ends ${OUT_OF_RANGE}.`),
}

/** Whether an object is a `Date`, or a date of Temporal, Luxon, Moment or Day.js. */
function isTime(input: Record<PropertyKey, unknown>): boolean {
  if (typeof input.toISOString === 'function' || typeof input.toISO === 'function') return true
  return /^Temporal\./.test(String(input[Symbol.toStringTag]))
}

/** Throws the engine's error for what the grammar refused. */
export function refuseDuration(cause: Cause, input: unknown, ...parts: string[]): never {
  if (Array.isArray(input)) throw explain(input)
  if ((cause === 'unknown key' || cause === 'no unit') && isTime(Object(input))) {
    throw invalid(String(input), 'is a time, not a duration. To go to it, use `set` or `advanceTo`.')
  }
  throw ERRORS[cause](input, ...parts)
}
