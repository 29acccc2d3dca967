import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND } from '../calendar.ts'
import { unitNamed } from '../grammar.ts'
import { checkedDay, readDatePart } from './date-part.ts'
import { checkedOffsetMs, takeOffset } from './offset-part.ts'
import { ambiguousTime, DATE_FORMS, invalidTime, notADate } from './refusal.ts'
import { tidy } from './tidy.ts'

/** What a text says, before any zone is applied. */
export interface WrittenTime {
  /** Days since 1970-01-01. */
  day: number
  /** Since midnight. Undefined when the text names only a date. */
  timeMs: number | undefined
  /** East of UTC. */
  offsetMs: number | undefined
  zoneName: string | undefined
  /** `Z[Europe/Paris]` is an instant and a zone to show it in: it makes no claim about that zone's offset. */
  endsInZ: boolean
}

const PLAIN_ISO =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:\.(\d{1,9}))?)?(?:(Z)|([+-])(\d\d):(\d\d))?)?(?:\[([\w/+-]{1,64})\])?$/
const TIME =
  /(?<![\d:.+-])(\d\d?)(?=:\d| ?[ap]\.? ?m\b)(?::(\d\d?)(?::(\d\d?)(?:[.,](\d+)|:(\d{3}))?)?)?(?![\d:])(?: ?([ap])\.? ?m\b\.?)?/

/** Layouts of particular programs and standards, each rewritten to a date, a space and a time with colons. */
const LAYOUTS: readonly (readonly [pattern: RegExp, replacement: string])[] = [
  // Go's reading of the monotonic clock
  [/ m=[+-][\d.]+$/, ''],
  // The zone's name that `Date` and mail headers put after an offset; any other brackets are read
  [/(:\d\d.*[+-]\d\d:?\d\d(?:\d\d)?) ?\(.*\)$/, '$1'],
  [/\(([^()]*)\)/, ' $1'],
  // Chinese, Japanese and Korean
  [/^(\d{4})[年년] ?(\d\d?)[月월] ?(\d\d?)[日일]/, '$1-$2-$3 '],
  // EXIF: 2020:01:31 10:00:00
  [/^(\d{4}):(\d\d):(\d\d)(?= |$)/, '$1-$2-$3'],
  // Web server logs and SAS: 31/Jan/2020:10:00:00
  [/^(\d\d?\/?[a-z]{3}\/?\d{4}):/, '$1 '],
  // ISO 8601's basic format, LDAP and file names: 20200131T100000, 20200131100000, 20200131_1000
  [/^(\d{4}-\d\d-\d\d)[ _](?=(?:\d\d){1,3}(?:$|[z+]))/, '$1t'],
  [/(^\d{8}[ _-]?|\dt)(\d\d)(\d\d)(\d\d)(?!\d)/, '$1 $2:$3:$4'],
  [/(^\d{8}[ _-]|\dt)(\d\d)(\d\d)(?![\d.,])/, '$1 $2:$3'],
  // `toISOString` made safe for a file name: 2020-01-31T10-00-00-123Z
  [/(?<=t\d\d-\d\d-\d\d)-(?=\d{3}z$)/, '.'],
  // Db2 and file names: 2020-01-31-10.00.00, 2020-01-31T10-00-00
  [/^(\d{4}-\d\d-\d\d)[t _-](\d\d)([.:_-])(\d\d)\3(\d\d)(?!\d)/, '$1 $2:$4:$5'],
  // An hour alone: 2020-01-31T10
  [/(\dt)(\d\d)(?=$|[z +-])/, '$1$2:00'],
  [/(?<=\d)(?: ?t ?|[_-] |_| - | ?@ ?)(?=\d\d?[:.]\d)/, ' '],
  // Oracle and some English locales: 10.00.00, 3.30pm
  [/(?<=(?:\d{4}.*|[a-z]{3}-\d\d) )(\d\d?)\.(\d\d)\.(\d\d)(?!\d)/, '$1:$2:$3'],
  [/(?<=\d{4}.* )(\d\d?)\.(\d\d)(?![\d.])|(?<=^| )(\d\d?)\.(\d\d)(?= ?[ap]\.?m\b)/, '$1$3:$2$4'],
  [/\b(?:12(?::00)? )?(?:noon|midday)\b/, '12:00'],
  [/\b(?:12(?::00)? )?midnight\b/, '00:00'],
  [/\bat (?=\d)/, ''],
]

/** Reads the usual ISO 8601 forms with one pattern, since starting a clock has to be cheap. */
export function readPlainIso(text: string): WrittenTime | undefined {
  const match = PLAIN_ISO.exec(text)
  if (!match) return undefined
  const [, year, month, day, hour, minute, second, fraction, z, sign, offsetHours, offsetMinutes, zoneName] = match
  const offsetMs = sign ? checkedOffsetMs(sign, Number(offsetHours), Number(offsetMinutes), 0, text) : undefined
  return {
    day: checkedDay(Number(year), Number(month), Number(day), text),
    timeMs: hour === undefined ? undefined : checkedTimeMs(Number(hour), minute, second, fraction, text),
    offsetMs: z ? 0 : offsetMs,
    zoneName,
    endsInZ: z !== undefined,
  }
}

/** Reads a date in any accepted form. Every character has to be understood: nothing is skipped or guessed. */
export function readDateText(text: string): WrittenTime {
  const { zoneName, rest: unzoned } = takeZoneName(tidy(text, 'INVALID_TIME').replace(/^\[([^[\]]*)\]$/, '$1'), text)
  let plain = unzoned.toLowerCase().trim()
  refuseKnownMistakes(plain, text)
  for (const [pattern, replacement] of LAYOUTS) plain = plain.replace(pattern, replacement)
  // `Date` prints the years before 1 AD with a minus sign, which would be taken for an offset.
  plain = plain.replace(/^([a-z]{3},? \w+ \w+) -(\d{4,6}) /, (_, start, year) => `${start} ${Number(year) + 1} bc `)

  const time = TIME.exec(plain)
  const { offsetMs, rest } = takeOffset(plain.replace(TIME, ' '), text)
  const dateText = rest.replace(/ +/g, ' ').trim()
  if (time && /^[ ,]*$/.test(dateText)) {
    throw invalidTime(text, `is a time with no date. Put one first, as in '2020-01-31 ${time[0]}'.`)
  }
  const { day, complete } = readDatePart(dateText, text)
  if (!complete && (time || offsetMs)) throw invalidTime(text, `has no day of the month. ${DATE_FORMS}`)
  const timeMs = time ? readTime(time, text) : undefined
  // With `hour12: false`, Node 20 prints the midnight that starts a day as 24:00.
  if (timeMs === MS_PER_DAY && !/^[+-]?\d{4}[\dw-]* 24/.test(plain)) {
    throw ambiguousTime(text, 'has 24:00, which could start that day or end it. Write 00:00 and the date you mean.')
  }
  return { day, timeMs, offsetMs, zoneName, endsInZ: plain.endsWith('z') }
}

/** Takes out `[Europe/Paris]` or a bare `Europe/Paris`. A calendar annotation never changes the ISO date before it. */
function takeZoneName(plain: string, text: string): { zoneName: string | undefined; rest: string } {
  const names: string[] = []
  const take = (_: string, name: string): string => {
    names.push(name.trim())
    return ' '
  }
  const rest = plain
    .replace(/\[!?u-ca=[\w-]+\]$/i, '')
    .replace(/(?<=.)\[!?([^[\]]+)\]$/, take)
    .replace(/(?<=\d.*) \(?([a-z]+(?:\/[a-z][\w+-]*)+)\)?(?= |$)/i, take)
  if (names.length > 1) throw invalidTime(text, 'names two zones. Keep only one.')
  return { zoneName: names[0], rest }
}

function refuseKnownMistakes(plain: string, text: string): void {
  if (plain === '') throw invalidTime(text, `is empty, so it is not a date. ${DATE_FORMS}`)
  if (/^[+@-]?\d+(?:\.\d+)?$/.test(plain) && !/^\d{4}(?:(?:0[1-9]|1[0-2])[0-3]\d(?:\d{6}(?:\.\d+)?)?)?$/.test(plain)) {
    throw invalidTime(
      text,
      "is only digits, as text. Pass epoch milliseconds as a number (seconds × 1000), or write a date like '2020-01-31'.",
    )
  }
  if (/^(?:now|today|tomorrow|yesterday)\b|^(?:in|next|last) | ago$/.test(plain) || isUnsignedDuration(plain)) {
    throw invalidTime(
      text,
      "is not a date. For a time relative to the clock, start with a sign, as in '+1 day', '-2 hours' or '+0s'.",
    )
  }
  // XML puts an offset straight after a date; a file name or a query string puts a time there.
  const [, date, sign, end] = /^(\d{4}-\d\d-\d\d)(?!-\d\d:\d\d:|\+00:00$)([+-])(\d\d:\d\d(?::\d\d)?)$/.exec(plain) ?? []
  if (date !== undefined) {
    throw ambiguousTime(
      text,
      `could end in a time or an offset. Write '${date}T${end}' or '${date}T00:00${sign}${end}'.`,
    )
  }
  if (!/\d/.test(plain) && !/^(?:noon|midday|midnight)$/.test(plain)) throw notADate(text)
}

function isUnsignedDuration(plain: string): boolean {
  const word = /^[\d.]+ ?([a-z]+)$/.exec(plain)?.[1]
  return word !== undefined && unitNamed(word) !== undefined
}

function readTime(match: RegExpExecArray, text: string): number {
  const [, hourText, minute, second, fraction, sqlServerMs, meridiem] = match
  let hour = Number(hourText)
  if (meridiem !== undefined) {
    if (hour > 12 || (hour === 0 && meridiem === 'p')) {
      throw invalidTime(text, `has hour ${hour} with AM or PM. Use an hour from 1 to 12, or leave AM and PM out.`)
    }
    hour = (hour % 12) + (meridiem === 'p' ? 12 : 0)
  }
  return checkedTimeMs(hour, minute, second, fraction ?? sqlServerMs, text)
}

function checkedTimeMs(
  hour: number,
  minuteText: string | undefined,
  secondText: string | undefined,
  fraction: string | undefined,
  text: string,
): number {
  const minute = Number(minuteText ?? 0)
  const second = Number(secondText ?? 0)
  const ms = fraction === undefined ? 0 : Number(fraction.slice(0, 3).padEnd(3, '0'))
  if (minute > 59) throw invalidTime(text, `is not a time: there is no minute ${minute}. Minutes are 0 to 59.`)
  if (second > 59) {
    const reason = second === 60 ? ', as JavaScript has no leap seconds' : ''
    throw invalidTime(text, `is not a time: there is no second ${second}${reason}. Seconds are 0 to 59.`)
  }
  const timeMs = hour * MS_PER_HOUR + minute * MS_PER_MINUTE + second * MS_PER_SECOND + ms
  // Exactly 24:00 is the end of the day, in ISO 8601 and to `Date`.
  if (timeMs > MS_PER_DAY) throw invalidTime(text, `is not a time: there is no hour ${hour}. Hours are 0 to 23.`)
  return timeMs
}
