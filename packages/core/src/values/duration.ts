import { civilFromDays, daysFromCivil, daysInMonth, MAX_EPOCH_MS, MS_PER_DAY } from './calendar.ts'
import { StilltimeError } from './errors.ts'
import { formatDuration, formatInstant } from './format.ts'
import { OUT_OF_RANGE } from './local-time.ts'
import { nearest } from './nearest.ts'
import { show } from './show.ts'
import { DURATION_FORMS, readDurationText } from './text/duration-text.ts'
import { type Term, UNITS, type Unit, unitNamed } from './text/units.ts'
import { toInstant, type Zone } from './zone.ts'

/** A duration by its parts, such as `{ days: 1, hours: 2 }`. A `Temporal.Duration` and a Luxon one have this shape. */
export type DurationFields = { readonly [Key in Unit]?: number | undefined }

/**
 * A length of time: milliseconds, text (`'1h30m'`, `'2 days'`, `'P1DT2H'`), `{ days: 1, hours: 2 }`, or a duration of
 * Temporal, Luxon, Moment or Day.js. Days and longer units follow the calendar in the clock's zone.
 */
export type Duration = number | string | DurationFields | { asMilliseconds(): number }

interface CalendarSpan {
  readonly months: number
  readonly days: number
  readonly ms: number
}

/** A checked duration: plain milliseconds, unless its length depends on where it starts. Its parts share one sign. */
export type Span = number | CalendarSpan

/** A unit is `factor` × 10^`exponent` of one part of a span. Moving the point in the text keeps `1.1s` at 1100. */
const SCALES: Record<Unit, readonly [part: keyof CalendarSpan, factor: number, exponent: number]> = {
  years: ['months', 12, 0],
  months: ['months', 1, 0],
  weeks: ['days', 7, 0],
  days: ['days', 1, 0],
  hours: ['ms', 36, 5],
  minutes: ['ms', 6, 4],
  seconds: ['ms', 1, 3],
  milliseconds: ['ms', 1, 0],
  microseconds: ['ms', 1, -3],
  nanoseconds: ['ms', 1, -6],
}

function invalid(input: unknown, rest: string): StilltimeError {
  return new StilltimeError('INVALID_DURATION', `${show(input)} ${rest}`)
}

/** Checks anything that a user passed as a duration. It may be negative. */
export function parseDuration(input: unknown): Span {
  if (typeof input === 'number' && Number.isFinite(input)) return input + 0
  if (typeof input === 'string') return sumTerms(readDurationText(input), input)
  if (typeof input === 'object' && input !== null) return readObject(input)
  throw invalid(input, `is not a duration. ${DURATION_FORMS}`)
}

/** What tells the durations and dates of other libraries apart. */
interface Foreign {
  [Symbol.toStringTag]?: unknown
  isLuxonDuration?: unknown
  isValid?: unknown
  toISO?: () => string
  toISOString?: () => string
  asMilliseconds?: () => number
}

function readObject(input: Foreign): Span {
  const tag = input[Symbol.toStringTag]
  if (tag === 'Temporal.Duration') return parseDuration(String(input))
  if (input.isLuxonDuration === true || typeof input.asMilliseconds === 'function') return readLibraryDuration(input)
  if (typeof input.toISOString === 'function' || typeof input.toISO === 'function' || /^Temporal\./.test(String(tag))) {
    throw new StilltimeError(
      'INVALID_DURATION',
      `${show(String(input))} is a time, not a duration. To go to it, use \`set\` or \`advanceTo\`.`,
    )
  }
  if (Array.isArray(input)) throw invalid(input, `is not a duration. ${DURATION_FORMS}`)
  return sumTerms(readFields(input), input)
}

function readLibraryDuration(input: Foreign): Span {
  // Day.js keeps only a count of milliseconds, and its ISO text turns 45 days into a month and a remainder.
  const value = '$ms' in input ? input.asMilliseconds?.() : (input.toISO?.() ?? input.toISOString?.())
  if (typeof value === 'string' ? /^-?P/.test(value) : Number.isFinite(value)) return parseDuration(value)
  throw new StilltimeError(
    'INVALID_DURATION',
    'The Luxon, Moment or Day.js duration is invalid. Check what it was made from.',
  )
}

function readFields(input: object): Term[] {
  for (const key of Object.keys(input)) {
    if (Object.hasOwn(SCALES, key)) continue
    const guess = unitNamed(key.toLowerCase()) ?? nearest(key, UNITS)
    const wayOut = guess ? `Did you mean '${guess}'?` : `The keys are ${UNITS.join(', ')}.`
    throw invalid(input, `has an unknown key, ${show(key)}. ${wayOut}`)
  }
  const terms: Term[] = []
  for (const unit of UNITS) {
    const amount: unknown = (input as DurationFields)[unit]
    if (amount === undefined) continue
    if (!Number.isFinite(amount)) throw invalid(input, `has ${show(amount)} for ${unit}. Pass a finite number.`)
    terms.push([unit, String(amount)])
  }
  if (terms.length === 0) throw invalid(input, `is not a duration: it has no unit. ${DURATION_FORMS}`)
  return terms
}

function sumTerms(terms: readonly Term[], input: unknown): Span {
  const span = { months: 0, days: 0, ms: 0 }
  let sign = 0
  for (const [unit, amount] of terms) {
    const [part, factor, exponent] = SCALES[unit]
    const [digits, ownExponent = '0'] = amount.split(/e/i)
    const value = Number(`${digits}e${Number(ownExponent) + exponent}`)
    span[part] += value * factor
    if (!Number.isFinite(span[part])) throw invalid(input, `is too long: it ends ${OUT_OF_RANGE}.`)
    if (part !== 'ms' && !Number.isInteger(value)) {
      throw invalid(
        input,
        `has a fraction of a calendar unit, and ${unit} vary in length. Use a smaller unit, as in '18 months', '45 days' or '36 hours'.`,
      )
    }
    if (sign * value < 0) throw invalid(input, 'mixes signs. Give every part the same sign, or move time in two steps.')
    sign ||= Math.sign(value)
  }
  return span.months === 0 && span.days === 0 ? span.ms : span
}

/** Whether a span leads into the past. */
export function isNegative(span: Span): boolean {
  return typeof span === 'number' ? span < 0 : span.months < 0 || span.days < 0
}

/**
 * The length of a span that starts at `fromEpochMs`. As in Temporal, months come first and stop at the month's end,
 * days keep the time of day in `zone`, and the rest is elapsed time.
 */
export function spanToMs(span: Span, fromEpochMs: number, zone: Zone): number {
  const ms = typeof span === 'number' ? span : calendarPartMs(span, Math.floor(fromEpochMs), zone) + span.ms
  if (Math.abs(fromEpochMs + ms) <= MAX_EPOCH_MS) return ms
  const length = typeof span === 'number' ? formatDuration(span) : show(span)
  throw new StilltimeError(
    'INVALID_DURATION',
    `${length} from ${formatInstant(fromEpochMs, zone)} is ${OUT_OF_RANGE}. Use a shorter duration.`,
  )
}

function calendarPartMs(span: CalendarSpan, fromEpochMs: number, zone: Zone): number {
  const fromLocalMs = fromEpochMs + zone.offsetMsAt(fromEpochMs)
  const fromDay = Math.floor(fromLocalMs / MS_PER_DAY)
  const from = civilFromDays(fromDay)
  const monthsSinceYearZero = from.year * 12 + from.month - 1 + span.months
  const year = Math.floor(monthsSinceYearZero / 12)
  const month = monthsSinceYearZero - year * 12 + 1
  const day = daysFromCivil(year, month, Math.min(from.day, daysInMonth(year, month))) + span.days
  const localMs = fromLocalMs + (day - fromDay) * MS_PER_DAY
  return Math.abs(localMs) <= MAX_EPOCH_MS + MS_PER_DAY ? toInstant(zone, localMs) - fromEpochMs : Number.NaN
}
