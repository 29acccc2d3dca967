import { isFirefox } from '../runtime/firefox.ts'
import { MS_PER_DAY, MS_PER_MINUTE } from '../values/calendar.ts'
import { systemZone, type Zone } from '../values/zone.ts'
import { clippedInstant } from './wall-realm.ts'

// The native parser still does the parsing. All that is decided here is whether it would fall back on the machine's
// zone, in which case the text is given an offset to read instead.

/** V8 takes as much of an ISO date as it can before it falls back on its older, looser grammar. */
const ISO_DATE = /^(?:\d{4}|(?!-0{6})[+-]\d{6})(?:-(?:0[1-9]|1[0-2])(?:-(?:0[1-9]|[12]\d|3[01]))?)?(?!\d)/
const ISO_INSTANT = /^[\d-]{10}T[\d:.]+(?:Z|[+-]\d\d:\d\d)$/
/** To V8 everything from 'A' up is a letter, apart from spaces. */
const WORD = /(?:(?!\s)[A-\uffff]|[\u2028\u2029])+/.source
/** A number and the marks that bind to it, a word and a dash after it, or a sign. */
const TOKEN = new RegExp(`(\\d+)(::|:\\.?|\\.?-?)|(${WORD})(-?)|[+-]`, 'g')
const MONTH_WORD = /^(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)/i
const ZONE_WORD = /^(?:z|utc?|gmt|[cemp][ds]t)$/i

const FURTHEST_OFFSET_MS = MS_PER_DAY - MS_PER_MINUTE

/** Beyond this, the zone can decide whether a local time is in the range of dates. */
const NEAR_THE_END_MS = 8.64e15 - 2 * MS_PER_DAY

/** Empties each (comment), which may nest, and closes the last if it is open. */
function withoutComments(text: string): string {
  let depth = 0
  let kept = ''
  for (const char of text) {
    if (depth === 0) kept += char === '(' ? '()' : char
    if (char === '(') depth++
    else if (char === ')' && depth > 0) depth--
  }
  return kept
}

/** A sign starts an offset once a time has begun, unless it is a dash that joins the parts of a date. */
function namesOffset(text: string, followsDate: boolean): boolean {
  let hasNumber = followsDate
  let timeFields = 0
  let inFraction = false
  for (const [, digits, marks = '', word, dash] of text.matchAll(TOKEN)) {
    if (digits !== undefined) {
      hasNumber = true
      const fitsTime = timeFields > 0 && timeFields < 4 && Number(digits) < (timeFields === 3 ? 1000 : 60)
      if (inFraction || (fitsTime && !marks.startsWith(':'))) {
        if (marks.endsWith('-')) return true
        inFraction = !inFraction && marks === '.'
        timeFields = 4
      } else if (marks.startsWith(':')) timeFields += marks === '::' ? 2 : 1
    } else if (word === undefined) {
      if (timeFields > 0) return true
    } else if ((hasNumber && ZONE_WORD.test(word)) || (timeFields > 0 && dash && !MONTH_WORD.test(word))) return true
  }
  return false
}

function parseByV8sGrammar(text: string, zone: Zone, nativeParse: (text: string) => number): number {
  if (ISO_INSTANT.test(text)) return nativeParse(text)
  const [read = ''] = text.split('\0', 1)
  const bare = read.includes('(') ? withoutComments(read) : read
  const rest = bare.replace(ISO_DATE, '')
  const followsDate = rest !== bare
  if (rest === '' || namesOffset(rest, followsDate)) return nativeParse(text)

  const isIso = followsDate && /^T\d/i.test(rest)
  const withOffset = (offset: string): number => nativeParse(isIso ? bare + offset : `${bare} GMT${offset}`)
  // A local time can lie up to a day outside the range and still name an instant inside it.
  let localMs = withOffset('+00:00')
  if (Number.isNaN(localMs)) localMs = withOffset('+23:59') + FURTHEST_OFFSET_MS
  if (Number.isNaN(localMs)) localMs = withOffset('-23:59') - FURTHEST_OFFSET_MS
  return clippedInstant(zone, localMs)
}

/** What `Date.parse(text)` gives in a process whose zone is `zone`. */
export function parseInZone(text: string, zone: Zone, nativeParse: (text: string) => number): number {
  const epochMs = parseByV8sGrammar(text, zone, nativeParse)
  if (!isFirefox) return epochMs
  // By Firefox's grammar, an offset at the end can make a date of what was none, and the other way round.
  const machinesMs = nativeParse(text)
  if (Number.isNaN(machinesMs)) return Math.abs(epochMs) > NEAR_THE_END_MS ? epochMs : machinesMs
  if (!Number.isNaN(epochMs) || Math.abs(machinesMs) > NEAR_THE_END_MS) return epochMs
  return clippedInstant(zone, machinesMs + systemZone.offsetMsAt(machinesMs))
}
