import { daysFromCivil, daysInMonth } from '../calendar.ts'
import { formatDate } from '../format.ts'
import { weekdayOf } from '../local-time.ts'
import { nearest } from '../nearest.ts'
import { show } from '../show.ts'
import { ambiguousTime, DATE_FORMS, invalidTime, notADate } from './refusal.ts'

const MONTHS = 'January February March April May June July August September October November December'.split(' ')
const WEEKDAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ')

/** A date that was read from text. */
export interface DatePart {
  /** Days since 1970-01-01. */
  day: number
  /** False when only a year or a month was named, and `day` is its first. */
  complete: boolean
}

/** What the words around a date's numbers say. */
interface Words {
  month: number | undefined
  weekday: number | undefined
  era: 'ad' | 'bc' | undefined
}

/** A date as days since 1970-01-01, or an error that says why the calendar has no such date. */
export function checkedDay(year: number, month: number, day: number, text: string): number {
  if (month < 1 || month > 12) throw invalidTime(text, `is not a date: there is no month ${month}. Months are 1 to 12.`)
  const length = daysInMonth(year, month)
  if (day < 1 || day > length) {
    throw invalidTime(
      text,
      `is not a date: ${MONTHS[month - 1]} ${year} has ${length} days. Use a day from 1 to ${length}.`,
    )
  }
  return daysFromCivil(year, month, day)
}

/** Reads what is left of `text`, in lower case, once its time and zone are taken out. */
export function readDatePart(rest: string, text: string): DatePart {
  const date = trimPunctuation(rest.replace(/\b(?:on|of|the) /g, ' '))
  const isoDay = readWeekOrOrdinalDate(date, text)
  if (isoDay !== undefined) return { day: isoDay, complete: true }

  const words: Words = { month: undefined, weekday: undefined, era: undefined }
  const numbers = trimPunctuation(
    date.replace(/(?<=\b\d\d?)(?:st|nd|rd|th)\b/g, ' ').replace(/[a-z]+/g, (word) => noteWord(word, words, text)),
  )
  const [yearText, month, dayText] =
    words.month === undefined ? orderNumbers(numbers, text) : orderAroundMonth(numbers, words.month, text)
  const day = checkedDay(readYear(yearText, words, text), month, Number(dayText ?? 1), text)

  if (words.weekday !== undefined && dayText === undefined) throw notADate(text)
  if (words.weekday !== undefined && words.weekday !== weekdayOf(day)) {
    throw invalidTime(
      text,
      `says ${WEEKDAYS[words.weekday]}, but that day was a ${WEEKDAYS[weekdayOf(day)]}. Correct the date, or leave the weekday out.`,
    )
  }
  return { day, complete: dayText !== undefined }
}

function trimPunctuation(text: string): string {
  return text.replace(/^[ ,.]+|[ ,.]+$/g, '')
}

/** ISO 8601's `2020-W01-3` and `2020-031`. */
function readWeekOrOrdinalDate(rest: string, text: string): number | undefined {
  const [, yearText, week, weekday = '1', ordinal] = /^(\d{4})(?:-?w(\d\d)(?:-?([1-7]))?|-(\d{3}))$/.exec(rest) ?? []
  if (yearText === undefined) return undefined
  const year = Number(yearText)
  const [unit, count, daysEach, startOf] =
    week === undefined ? ['day', Number(ordinal), 1, firstDayOf] : ['week', Number(week), 7, firstIsoMondayOf]
  const limit = (startOf(year + 1) - startOf(year)) / daysEach
  if (count < 1 || count > limit) {
    throw invalidTime(text, `is not a date: ${year} has ${limit} ${unit}s. Use a ${unit} from 1 to ${limit}.`)
  }
  return startOf(year) + (count - 1) * daysEach + Number(weekday) - 1
}

function firstDayOf(year: number): number {
  return daysFromCivil(year, 1, 1)
}

function firstIsoMondayOf(year: number): number {
  const fourth = daysFromCivil(year, 1, 4)
  return fourth - weekdayOf(fourth)
}

function indexOfName(word: string, names: readonly string[]): number {
  return word.length < 3 ? -1 : names.findIndex((name) => name.toLowerCase().startsWith(word))
}

/** Records a word's meaning and returns what stands in for it: `M` for the month, else a space. */
function noteWord(word: string, words: Words, text: string): string {
  const month = indexOfName(word, MONTHS)
  const weekday = indexOfName(word === 'weds' ? 'wed' : word, WEEKDAYS)
  if (month >= 0 && words.month === undefined) words.month = month + 1
  else if (weekday >= 0 && words.weekday === undefined) words.weekday = weekday
  else if (/^(?:ad|ce|bce?)$/.test(word) && words.era === undefined) words.era = word[0] === 'b' ? 'bc' : 'ad'
  else if (month >= 0 || weekday >= 0 || word.length < 2 || !/\d{4}/.test(text)) throw notADate(text)
  else {
    const guess = word.length > 3 ? nearest(word, [...MONTHS, ...WEEKDAYS]) : undefined
    const wayOut = guess ? `Did you mean '${guess}'?` : DATE_FORMS
    throw invalidTime(text, `is not a date: ${show(word)} is no English month or weekday, and no known zone. ${wayOut}`)
  }
  return month >= 0 ? ' M ' : ' '
}

type Ordered = [year: string, month: number, day: string | undefined]

function orderAroundMonth(numbers: string, month: number, text: string): Ordered {
  const tokens = numbers.split(/[ ,./_-]+/).filter(Boolean)
  const shape = tokens.map((token) => token.replace(/^\d{3,}$/, 'y').replace(/^'?\d\d?$/, 'd')).join(' ')
  const [first = '', second] = tokens.filter((token) => token !== 'M')
  if (!/^[\d ,./_'M-]*$/.test(numbers)) throw notADate(text)
  if (/^(?:M y|y M)$/.test(shape)) return [first, month, undefined]
  if (/^(?:y M d|y d M)$/.test(shape) && !numbers.includes("'")) return [first, month, second]
  if (/^(?:M d|d M) [yd]$/.test(shape) && first[0] !== "'") return [second as string, month, first]
  if (/^(?:M d|d M|M)$/.test(shape)) throw invalidTime(text, "has no year. Add all four digits, as in 'Jan 31, 2020'.")
  throw notADate(text)
}

function orderNumbers(numbers: string, text: string): Ordered {
  const compact = /^(\d{4}|[+-]\d{6})(?:(\d\d)(\d\d))?$/.exec(numbers)
  if (compact) return [compact[1] as string, Number(compact[2] ?? 1), compact[3]]
  // One separator throughout, so that a stray number is not taken for the day.
  const [, first, , second = '', third] = /^([+-]\d{6}|\d+)( ?[./_-] ?| )(\d+)(?:\2(\d+))?$/.exec(numbers) ?? []
  if (first === undefined) throw notADate(text)
  if (third === undefined) {
    if (first.length >= 4 && second.length <= 2) return [first, Number(second), undefined]
    if (first.length <= 2 && second.length === 4) return [second, Number(first), undefined]
    throw notADate(text)
  }
  if (second.length > 2 || (first.length > 2 && third.length > 2)) throw notADate(text)
  if (first.length > 2) return [first, Number(second), third]
  if (third.length <= 2) throw twoDigitYear(text)
  return orderDayAndMonth(Number(first), Number(second), third, text)
}

function orderDayAndMonth(first: number, second: number, year: string, text: string): Ordered {
  if (first > 12 || first === 0) return [year, second, String(first)]
  if (second > 12 || second === 0 || first === second) return [year, first, String(second)]
  const [dayFirst, monthFirst] = [formatDate(Number(year), second, first), formatDate(Number(year), first, second)]
  throw ambiguousTime(
    text,
    `could be ${second} ${MONTHS[first - 1]} or ${first} ${MONTHS[second - 1]}: the day and month could be swapped. Write it as '${monthFirst}' or '${dayFirst}'.`,
  )
}

function twoDigitYear(text: string): Error {
  return ambiguousTime(text, "has a two-digit year. Write all four digits, with the year first, as in '2020-01-31'.")
}

function readYear(yearText: string, { era, weekday }: Words, text: string): number {
  const year = Number(yearText)
  if (era !== undefined) {
    if (!/^\d{1,6}$/.test(yearText) || year === 0) throw notADate(text)
    return era === 'bc' ? 1 - year : year
  }
  if (/^'?\d\d?$/.test(yearText)) throw twoDigitYear(text)
  // `Date` prints far years without a sign. Its weekday shows that the extra digits are no slip.
  if (/^(?:\d{4}|(?!-0+$)[+-]\d{6})$/.test(yearText) || (weekday !== undefined && /^\d{5,6}$/.test(yearText)))
    return year
  throw invalidTime(text, `has the year ${yearText}. Write four digits, or a sign and six as in '+012020-01-31'.`)
}
