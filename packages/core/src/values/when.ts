import { MAX_EPOCH_MS, MS_PER_DAY, MS_PER_MINUTE } from './calendar.ts'
import { parseDuration, spanToMs } from './duration.ts'
import { StilltimeError } from './errors.ts'
import { formatInstant } from './format.ts'
import { localDayAt, OUT_OF_RANGE, startOfDay } from './local-time.ts'
import { show } from './show.ts'
import { readDateText, readPlainIso, type WrittenTime } from './text/date-text.ts'
import { invalidTime } from './text/refusal.ts'
import { tidy } from './text/tidy.ts'
import { fixedZone, instantsAt, resolveZone, systemZone, toInstant, UTC, type Zone } from './zone.ts'
import { formatOffset } from './zone-offsets.ts'

/** A `Temporal.Instant` or `Temporal.ZonedDateTime`. */
interface TemporalExact {
  readonly epochMilliseconds: number
}

/** A `Temporal.PlainDate`, `Temporal.PlainDateTime` or `Temporal.PlainYearMonth`. */
interface TemporalPlain {
  readonly calendarId: string
  readonly year: number
  readonly month: number
}

/** A Luxon `DateTime`. */
interface LuxonDateTime {
  toJSDate(): Date
}

/** A Day.js or Moment value. */
interface WrappedDate {
  isValid(): boolean
  toDate(): Date
}

/** One point in time: text, a `Date`, epoch milliseconds, or a value of Temporal, Luxon, Day.js or Moment. */
export type Moment = string | number | Date | TemporalExact | TemporalPlain | LuxonDateTime | WrappedDate

/** A moment, a function that returns one, or an array of them: each read takes the next, and the last one stays. */
export type When = Moment | (() => Moment) | readonly (Moment | (() => Moment))[]

/** The clock against which a moment is read. */
export interface MomentContext {
  /** The zone of text that names none. Without it, such text is in UTC. */
  zone: Zone | undefined
  /** Called only for relative text. */
  nowMs: () => number
}

/** A checked moment, and what it says about zones. */
export interface ReadMoment {
  /** A whole number within the range of a `Date`. */
  epochMs: number
  /** The zone that the moment names outright. */
  bracketZone: Zone | undefined
  /** The zone that it gives a clock that has none. An instant and relative text give none. */
  impliedZone: Zone | undefined
}

const MOMENT_FORMS =
  "Pass text such as '2020-01-31', a Date, epoch milliseconds, or a Temporal, Luxon, Day.js or Moment date."

/** Checks one moment, or what a function returns as one. */
export function readMoment(input: unknown, context: MomentContext): ReadMoment {
  const value: unknown = typeof input === 'function' ? input() : input
  if (typeof value === 'string') return readText(value, context)
  if (typeof value === 'number' && !Number.isNaN(value)) return instant(value, value)
  const moment = typeof value === 'object' && value !== null ? readObject(value, context) : undefined
  if (moment) return moment
  if (typeof value === 'bigint')
    throw invalidTime(value, 'is a bigint, which has no unit. Pass epoch milliseconds as a number.')
  const subject = typeof input === 'function' ? `The function returned ${show(value)}, which` : show(value)
  throw new StilltimeError('INVALID_TIME', `${subject} is not a date. ${MOMENT_FORMS}`)
}

function inRange(epochMs: number, input: unknown, marginMs = 0): number {
  if (Math.abs(epochMs) <= MAX_EPOCH_MS + marginMs) return epochMs
  const hint = typeof input === 'number' ? 'A number is read as milliseconds since 1970.' : 'Check the year.'
  throw invalidTime(input, `is ${OUT_OF_RANGE}. ${hint}`)
}

function instant(epochMs: number, input: unknown, zone?: Zone): ReadMoment {
  return { epochMs: Math.trunc(inRange(epochMs, input)) + 0, bracketZone: zone, impliedZone: zone }
}

/** What tells the dates of other libraries apart. */
interface Foreign extends Partial<TemporalExact & LuxonDateTime> {
  [Symbol.toStringTag]?: unknown
  timeZoneId?: unknown
  invalidExplanation?: unknown
  invalidReason?: unknown
  isValid?: unknown
  toDate?: () => Date
  then?: unknown
}

function readObject(value: Foreign, context: MomentContext): ReadMoment | undefined {
  if (Object.prototype.toString.call(value) === '[object Date]') return readDate(value as Date, 'The Date', '')
  const tag = value[Symbol.toStringTag]
  if (typeof tag === 'string' && tag.startsWith('Temporal.')) return readTemporal(value, tag, context)
  if (typeof value.toJSDate === 'function') {
    const reason = value.invalidExplanation ?? value.invalidReason
    return readDate(value.toJSDate(), 'The Luxon DateTime', reason ? `: ${reason}` : '')
  }
  if (typeof value.toDate === 'function' && typeof value.isValid === 'function') {
    return readDate(value.isValid() ? value.toDate() : undefined, 'The Day.js or Moment value', '')
  }
  if (typeof value.then === 'function')
    throw new StilltimeError('INVALID_TIME', 'A promise is not a date. Await it first.')
  return undefined
}

function readDate(date: Date | undefined, subject: string, reason: string): ReadMoment {
  const epochMs = typeof date?.getTime === 'function' ? date.getTime() : Number.NaN
  if (!Number.isNaN(epochMs)) return instant(epochMs, date)
  throw new StilltimeError(
    'INVALID_TIME',
    `${subject} is an Invalid Date${reason}. Check what it was made from, or pass that text itself.`,
  )
}

function readTemporal(value: Foreign, tag: string, context: MomentContext): ReadMoment {
  if (typeof value.epochMilliseconds === 'number') {
    return instant(
      value.epochMilliseconds,
      value,
      value.timeZoneId === undefined ? undefined : resolveZone(value.timeZoneId),
    )
  }
  // The text of a plain value has ISO fields whatever its calendar, unlike its properties.
  if (/\.Plain(?:Date|DateTime|YearMonth)$/.test(tag)) return readText(String(value), context)
  throw invalidTime(
    String(value),
    `is a ${tag}, which is not a date. Pass an Instant, a ZonedDateTime, a PlainDateTime or a PlainDate.`,
  )
}

function readText(text: string, context: MomentContext): ReadMoment {
  let written = readPlainIso(text)
  if (!written) {
    // A sign also starts a six-digit year.
    if (/^[+-](?!\d{6}(?:-\d|\d{4}(?:t|$)))(?![\d.]*$)/i.test(tidy(text, 'INVALID_TIME'))) {
      const nowMs = context.nowMs()
      return instant(Math.floor(nowMs + spanToMs(parseDuration(text), nowMs, context.zone ?? systemZone)), text)
    }
    written = readDateText(text)
  }
  const { day, timeMs, offsetMs, zoneName } = written
  const localMs = inRange(day * MS_PER_DAY + (timeMs ?? 0), text, MS_PER_DAY)
  if (zoneName !== undefined) {
    const zone = resolveZone(zoneName)
    return instant(
      offsetMs === undefined ? inZone(written, zone, text) : atOffsetInZone(written, offsetMs, zone, text),
      text,
      zone,
    )
  }
  const epochMs =
    offsetMs === undefined && context.zone ? inZone(written, context.zone, text) : localMs - (offsetMs ?? 0)
  return { epochMs: inRange(epochMs, text), bracketZone: undefined, impliedZone: offsetMs ? fixedZone(offsetMs) : UTC }
}

function inZone({ day, timeMs }: WrittenTime, zone: Zone, text: string): number {
  const localMs = day * MS_PER_DAY + (timeMs ?? 0)
  const first = instantsAt(zone, localMs)[0]
  if (first !== undefined) return first
  if (timeMs === undefined) {
    const startMs = startOfDay(day, zone)
    if (localDayAt(startMs, zone) === day) return startMs
  }
  throw new StilltimeError(
    'SKIPPED_TIME',
    `${show(text)} does not exist in ${zone.id}: the zone skips that ${timeMs === undefined ? 'day' : 'time'} when its clocks go forward. Use a time outside the gap, such as '${formatInstant(toInstant(zone, localMs), zone)}'.`,
  )
}

function atOffsetInZone(written: WrittenTime, offsetMs: number, zone: Zone, text: string): number {
  const localMs = written.day * MS_PER_DAY + (written.timeMs ?? 0)
  if (written.endsInZ && offsetMs === 0) return localMs
  const candidates = instantsAt(zone, localMs)
  if (candidates.includes(localMs - offsetMs)) return localMs - offsetMs
  // Temporal prints an old offset that has seconds rounded to the minute.
  const rounded = candidates.find((epochMs) => Math.abs(localMs - epochMs - offsetMs) <= MS_PER_MINUTE / 2)
  if (rounded !== undefined && offsetMs % MS_PER_MINUTE === 0) return rounded
  const actual = formatOffset(localMs - inZone(written, zone, text))
  throw invalidTime(
    text,
    `has the offset ${formatOffset(offsetMs)}, which contradicts the zone: ${zone.id} is at ${actual} then. Correct the offset, or leave it out.`,
  )
}
