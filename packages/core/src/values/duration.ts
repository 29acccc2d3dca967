import type { Delay } from '@stilltime/clock'
import { civilFromDays, daysFromCivil, daysInMonth, MAX_EPOCH_MS, MS_PER_DAY } from './calendar.ts'
import { refuseDuration } from './duration-errors.ts'
import { StilltimeError } from './errors.ts'
import { formatDuration, formatInstant } from './format.ts'
import { readSpan } from './grammar.ts'
import { OUT_OF_RANGE } from './local-time.ts'
import { show } from './show.ts'
import { toInstant, type Zone } from './zone.ts'

/**
 * A length of time: milliseconds, text (`'1h30m'`, `'2 days'`, `'P1DT2H'`), `{ days: 1, hours: 2 }`, or a duration of
 * Temporal, Luxon, Moment or Day.js. Days and longer units follow the calendar in the clock's zone.
 */
export type Duration = Delay

interface CalendarSpan {
  readonly months: number
  readonly days: number
  readonly ms: number
}

/** A checked duration: plain milliseconds, unless its length depends on where it starts. Its parts share one sign. */
export type Span = number | CalendarSpan

/** Checks anything that a user passed as a duration. It may be negative. */
export function parseDuration(input: unknown): Span {
  return readSpan(input, refuseDuration)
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
