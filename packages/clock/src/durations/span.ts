import type { Refuse } from './refusal.ts'
import { readText } from './text.ts'
import { type Term, UNITS, type Unit } from './units.ts'

/** A duration whose length depends on where it starts. */
export interface CalendarSpan {
  readonly months: number
  readonly days: number
  readonly ms: number
}

/** A checked duration: plain milliseconds, unless its length depends on where it starts. Its parts share one sign. */
export type Span = number | CalendarSpan

/**
 * In the order of `UNITS`, a unit is its factor × 10^exponent of one part of a span. Moving the point in the text keeps
 * `1.1s` at 1100.
 */
const SCALES: readonly (readonly [part: keyof CalendarSpan, factor: number, exponent: number])[] = [
  ['months', 12, 0],
  ['months', 1, 0],
  ['days', 7, 0],
  ['days', 1, 0],
  ['ms', 36, 5],
  ['ms', 6, 4],
  ['ms', 1, 3],
  ['ms', 1, 0],
  ['ms', 1, -3],
  ['ms', 1, -6],
]

/** What tells the durations of other libraries apart. */
interface Foreign {
  [Symbol.toStringTag]?: unknown
  isLuxonDuration?: unknown
  toISO?: () => string
  toISOString?: () => string
  asMilliseconds?: () => number
}

/** Checks anything that a user passed as a duration. It may be negative. */
export function readSpan(input: unknown, refuse: Refuse): Span {
  if (Number.isFinite(input)) return (input as number) + 0
  if (typeof input === 'string') return sumTerms(readText(input, refuse), input, refuse)
  if (typeof input !== 'object' || !input) refuse('unknown form', input)
  return readObject(input, refuse)
}

function readObject(input: Foreign, refuse: Refuse): Span {
  if (input[Symbol.toStringTag] === 'Temporal.Duration') return readSpan(`${input}`, refuse)
  if (!input.isLuxonDuration && typeof input.asMilliseconds !== 'function') {
    return sumTerms(readFields(input, refuse), input, refuse)
  }
  // Day.js keeps only a count of milliseconds, and its ISO text turns 45 days into a month and a remainder.
  const value = '$ms' in input ? input.asMilliseconds?.() : (input.toISO?.() ?? input.toISOString?.())
  return /^-?[P\d]/.test(`${value}`) ? readSpan(value, refuse) : refuse('not a number', input)
}

function readFields(input: object, refuse: Refuse): Term[] {
  for (const key of Object.keys(input)) if (!UNITS.includes(key as Unit)) refuse('unknown key', input, key)
  const terms = UNITS.flatMap((unit): Term[] => {
    const amount = (input as Record<Unit, unknown>)[unit]
    if (amount === undefined) return []
    return Number.isFinite(amount) ? [[unit, `${amount}`]] : refuse('not a number', input, unit)
  })
  return terms[0] ? terms : refuse('no unit', input)
}

function sumTerms(terms: readonly Term[], input: unknown, refuse: Refuse): Span {
  const span = { months: 0, days: 0, ms: 0 }
  let sign = 0
  for (const [unit, amount] of terms) {
    const [part, factor, exponent] = SCALES[UNITS.indexOf(unit)] as (typeof SCALES)[number]
    const [digits, ownExponent = 0] = amount.split(/e/i)
    const value = Number(`${digits}e${+ownExponent + exponent}`)
    span[part] += value * factor
    if (!Number.isFinite(span[part])) refuse('too long', input)
    if (part !== 'ms' && !Number.isInteger(value)) refuse('fraction of a calendar unit', input, unit)
    if (sign * value < 0) refuse('mixed signs', input)
    sign ||= Math.sign(value)
  }
  return span.months || span.days ? span : span.ms
}
