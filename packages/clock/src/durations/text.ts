import { MAX_TEXT_LENGTH, plainText } from './plain-text.ts'
import type { Refuse } from './refusal.ts'
import { type Term, UNITS, type Unit, unitNamed } from './units.ts'

// Each `#` is a number and its unit. Luxon and Moment put a sign on each number.
const ISO_LAYOUT = '^([+-]?)p(?=.)#y#m#w#d(?:t(?=.)#h#m#s)?$'

const SEPARATOR = /^,? ?(?:and |& ?)?/i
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

/** The terms of a duration written as text. */
export function readText(text: string, refuse: Refuse): Term[] {
  if (text.length > MAX_TEXT_LENGTH) refuse('too long', text)
  const plain = plainText(text)
  const iso = /p/i.test(plain) && RegExp(ISO_LAYOUT.replace(/#(.)/g, '(?:(-?\\d+(?:[.,]\\d+)?)$1)?'), 'i').exec(plain)
  if (iso) return isoTerms(iso)

  const terms = scanTerms(plain, text, refuse)
  const negative = terms[0]?.sign === '-'
  return terms.map(({ sign, amount, unit, word }, index) => {
    if (mayMeanMonths(word, terms[index - 1]?.unit, terms[index + 1]?.unit)) {
      refuse('minutes or months', text, amount, word)
    }
    if (terms.findIndex((term) => term.unit === unit) < index) refuse('unit twice', text, unit)
    // Python prints minus one hour as '-1 day, 23:00:00'.
    if (negative && word === ':' && unit === 'hours' && !sign) refuse('sign on days or all', text)
    return [unit, (sign || (negative ? '-' : '')) + amount]
  })
}

function isoTerms([, sign = '', ...amounts]: string[]): Term[] {
  return UNITS.flatMap((unit, index): Term[] => {
    const amount = amounts[index]
    return amount ? [[unit, (sign + amount).replace(/--|\+/, '').replace(',', '.')]] : []
  })
}

function scanTerms(plain: string, text: string, refuse: Refuse): WrittenTerm[] {
  const terms: WrittenTerm[] = []
  let rest = plain
  for (;;) {
    const clock = CLOCK_TERM.exec(rest)
    const match = clock ?? UNIT_TERM.exec(rest) ?? refuse('unknown form', text, rest)
    terms.push(...(clock ? clockTerms : unitTerms)(match, text, refuse))
    rest = rest.slice(match[0].length)
    if (rest === '') return terms
    rest = rest.replace(SEPARATOR, '')
  }
}

function clockTerms([, sign = '', ...amounts]: string[], text: string, refuse: Refuse): WrittenTerm[] {
  return (['hours', 'minutes', 'seconds'] as const).map((unit, index) => {
    const amount = amounts[index] as string
    if (index > 0 && +amount >= 60) refuse('over 59', text, ...amounts)
    return { sign, amount, unit, word: ':' }
  })
}

function unitTerms([, sign = '', number = '', word = '']: string[], text: string, refuse: Refuse): WrittenTerm[] {
  const unit = unitNamed(word.toLowerCase()) ?? refuse('unknown unit', text, word)
  return [{ sign, amount: /^a/i.test(number) ? '1' : number.replace(/[,_]/g, ''), unit, word }]
}

/** Libraries differ on `M`, and people write `1y2m`, so the neighbouring units have to agree that it is minutes. */
function mayMeanMonths(word: string, previous: Unit | undefined, next: Unit | undefined): boolean {
  if (word.toLowerCase() !== 'm' || previous === 'hours' || next === 'seconds') return false
  return word === 'M' || previous === 'years' || next === 'weeks' || next === 'days'
}
