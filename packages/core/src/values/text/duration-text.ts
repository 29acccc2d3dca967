import { StilltimeError } from '../errors.ts'
import { nearest } from '../nearest.ts'
import { show } from '../show.ts'
import { tidy } from './tidy.ts'
import { type Term, UNITS, type Unit, unitNamed } from './units.ts'

/** The ways to write a duration, for the end of an error message. */
export const DURATION_FORMS =
  "Pass milliseconds as a number, or write it like '250ms', '1h30m', '2 days', '01:30:00', 'P1DT2H' or { days: 2 }."

// Each `#` is a number. Luxon and Moment put a sign on each one.
const ISO_LAYOUT = '^([+-]?)p(?=.)(?:#y)?(?:#m)?(?:#w)?(?:#d)?(?:t(?=.)(?:#h)?(?:#m)?(?:#s)?)?$'
let isoPattern: RegExp | undefined

const SEPARATOR = /^(?:,? ?(?:and |& ?)|,? ?)/
const CLOCK_TERM = /^([+-]?) ?(\d+):(\d\d):(\d\d(?:\.\d+)?)(?![\d:.a-z])/i
const UNIT_TERM =
  /^([+-]?) ?(an? |(?:[1-9]\d{0,2}(?:,\d{3})+|\d+(?:_\d+)*|(?=\.\d))(?:\.\d+)?(?:e[+-]?\d+)?) ?([a-z\u00b5\u03bc]+)(?:\.(?!\d))?/i

interface WrittenTerm {
  sign: string
  amount: string
  unit: Unit
  /** The unit as typed, or `:` for a part of `HH:MM:SS`. */
  word: string
}

function invalid(text: string, rest: string): StilltimeError {
  return new StilltimeError('INVALID_DURATION', `${show(text)} ${rest}`)
}

function ambiguous(text: string, rest: string): StilltimeError {
  return new StilltimeError('AMBIGUOUS_DURATION', `${show(text)} ${rest}`)
}

/** The terms of a duration written as text. */
export function readDurationText(text: string): Term[] {
  const plain = tidy(text, 'INVALID_DURATION')
  if (plain === '') throw invalid(text, `is empty, so it is not a duration. ${DURATION_FORMS}`)
  const isoTerms = /^[+-]?p/i.test(plain) ? readIso(plain) : undefined
  if (isoTerms) return isoTerms

  const terms = scanTerms(plain, text)
  const negative = terms[0]?.sign === '-'
  terms.forEach((term, index) => {
    if (term.word.toLowerCase() === 'm') checkMeansMinutes(term, terms[index - 1], terms[index + 1], text)
    if (terms.findIndex(({ unit }) => unit === term.unit) < index) {
      throw invalid(text, `gives ${term.unit} twice. Add them up and write the unit once.`)
    }
    // Python prints minus one hour as '-1 day, 23:00:00'.
    if (negative && index > 0 && term.word === ':' && term.unit === 'hours' && term.sign === '') {
      throw ambiguous(text, "could have its sign on the days alone or on the whole. Write it like '-1h' or '-1d 23h'.")
    }
  })
  return terms.map(({ sign, amount, unit }) => [unit, (sign || (negative ? '-' : '')) + amount])
}

function readIso(plain: string): Term[] | undefined {
  isoPattern ??= new RegExp(ISO_LAYOUT.replaceAll('#', String.raw`(-?\d+(?:[.,]\d+)?)`), 'i')
  const match = isoPattern.exec(plain)
  if (!match) return undefined
  return UNITS.flatMap((unit, index): Term[] => {
    const amount = match[index + 2]?.replace(',', '.')
    if (amount === undefined) return []
    return [[unit, match[1] === '-' ? `-${amount}`.replace('--', '') : amount]]
  })
}

function scanTerms(plain: string, text: string): WrittenTerm[] {
  const terms: WrittenTerm[] = []
  let rest = plain
  for (;;) {
    const clock = CLOCK_TERM.exec(rest)
    const match = clock ?? UNIT_TERM.exec(rest)
    if (!match) throw explain(rest, text)
    terms.push(...(clock ? clockTerms(clock, text) : [unitTerm(match, text)]))
    rest = rest.slice(match[0].length)
    if (rest === '') return terms
    rest = rest.slice(SEPARATOR.exec(rest.toLowerCase())?.[0].length)
  }
}

function clockTerms([, sign = '', hours = '', minutes = '', seconds = '']: string[], text: string): WrittenTerm[] {
  if (Number(minutes) >= 60 || Number(seconds) >= 60) {
    throw invalid(text, `has minutes or seconds over 59. Write it with units: '${hours}h ${minutes}m ${seconds}s'.`)
  }
  return [
    { sign, amount: hours, unit: 'hours', word: ':' },
    { sign, amount: minutes, unit: 'minutes', word: ':' },
    { sign, amount: seconds, unit: 'seconds', word: ':' },
  ]
}

function unitTerm([, sign = '', number = '', word = '']: string[], text: string): WrittenTerm {
  const unit = unitNamed(word.toLowerCase())
  if (unit) return { sign, amount: /^a/i.test(number) ? '1' : number.replace(/[,_]/g, ''), unit, word }
  const guess = nearest(word, UNITS)
  const wayOut = guess ? `Did you mean '${guess}'?` : `The units are ${UNITS.join(', ')}.`
  throw invalid(text, `is not a duration: ${show(word)} is an unknown unit. ${wayOut}`)
}

/** Libraries differ on `M`, and people write `1y2m`, so the neighbouring units have to agree that it is minutes. */
function checkMeansMinutes(
  { word, amount }: WrittenTerm,
  previous: WrittenTerm | undefined,
  next: WrittenTerm | undefined,
  text: string,
): void {
  if (previous?.unit === 'hours' || next?.unit === 'seconds') return
  if (word === 'M' || previous?.unit === 'years' || next?.unit === 'weeks' || next?.unit === 'days') {
    throw ambiguous(text, `could mean minutes or months. Write '${amount}${word}' as '${amount}min' or '${amount}mo'.`)
  }
}

/** The error for text whose `rest` does not start with a term. */
function explain(rest: string, text: string): StilltimeError {
  const bare = /^[+-]?[\d.]*\d$/.exec(rest)?.[0]
  if (bare !== undefined && Number.isFinite(Number(bare))) {
    return invalid(
      text,
      `ends in a number with no unit. Add one, as in '${bare}s' or '${bare}min', or pass milliseconds as a number.`,
    )
  }
  const [, sign, first, second] = /^([+-]?)(\d+):(\d\d(?:\.\d+)?)$/.exec(rest) ?? []
  if (first !== undefined) {
    return ambiguous(
      text,
      `could be hours and minutes, or minutes and seconds. Write '${sign}${first}h${second}m' or '${sign}${first}m${second}s'.`,
    )
  }
  if (/^[+-]?\d+,\d+ ?[a-z]+$/i.test(rest)) {
    return invalid(text, `has a decimal comma. Write it with a point: '${rest.replace(',', '.')}'.`)
  }
  return invalid(text, `is not a duration. ${DURATION_FORMS}`)
}
