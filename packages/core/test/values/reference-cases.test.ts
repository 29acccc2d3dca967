import { createClock, freeze } from '@stilltime/core'
import { describe, expect, test } from 'vitest'
import durations from './cases/durations.json'
import when from './cases/when.json'
import { refusalOf } from './reading.ts'

// Each cause in the case files, with the code and the words that must name it.
const CAUSES = {
  'day and month could be swapped': ['AMBIGUOUS_TIME', /2 January or 1 February.*'2020-01-02' or '2020-02-01'/],
  'two-digit year': ['AMBIGUOUS_TIME', /two-digit year/],
  'February 2021 has 28 days': ['INVALID_TIME', /February 2021 has 28 days/],
  'no month 13': ['INVALID_TIME', /no month 13/],
  'no hour 25': ['INVALID_TIME', /no hour 25/],
  empty: ['INVALID_TIME', /empty/],
  'not a date; show accepted forms': ['INVALID_TIME', /not a date.*'2020-01-31'/],
  'a time with no date': ['INVALID_TIME', /a time with no date/],
  'digits as text: pass milliseconds as a number': ['INVALID_TIME', /milliseconds as a number/],
  'the abbreviation means several zones': ['AMBIGUOUS_TIME', /IST.*several zones/],
  'that day was a Wednesday': ['INVALID_TIME', /that day was a Wednesday/],
  'the offset contradicts the zone': ['INVALID_TIME', /contradicts the zone.*\+02:00/],
  'the zone skips that time': ['SKIPPED_TIME', /skips that time/],
  'unknown zone; suggest America/New_York': ['INVALID_ZONE', /America\/New_York/],
  'a bare number has no unit': ['INVALID_ZONE', /no unit/],
  'no unit': ['INVALID_DURATION', /no unit/],
  'minutes or months': ['AMBIGUOUS_DURATION', /minutes or months/],
  'hours and minutes, or minutes and seconds': ['AMBIGUOUS_DURATION', /hours and minutes, or minutes and seconds/],
  'a fraction of a calendar unit': ['INVALID_DURATION', /a fraction of a calendar unit/],
  'unknown key; suggest days': ['INVALID_DURATION', /unknown key.*'days'/],
  'not a duration': ['INVALID_DURATION', /not a duration/],
}

function errorFor(cause) {
  const [code, words] = CAUSES[cause]
  return { code, message: expect.stringMatching(words) }
}

const PASTINGS = {
  'as typed': (text) => text,
  'in capitals': (text) => text.toUpperCase(),
  'in lower case': (text) => text.toLowerCase(),
  'with a byte-order mark and a newline': (text) => `\ufeff${text}\r\n`,
  'with stray spaces': (text) => ` \t${text.replaceAll(' ', '  ')} `,
  'with non-breaking spaces': (text) => text.replaceAll(' ', '\u00a0'),
  'with direction marks': (text) => text.replace(/\d+/g, '\u200e$&\u200e'),
  'with typographic dashes': (text) => text.replaceAll('-', '\u2013'),
  'in full-width digits': (text) => text.replace(/\d/g, (digit) => String.fromCharCode(0xff10 + Number(digit))),
  'in quotes': (text) => `"${text}"`,
}

describe.each(Object.entries(PASTINGS))('%s', (_, paste) => {
  test.each(when.cases.filter(({ error }) => !error))('$text starts a clock', ({ text, option, ...expected }) => {
    const time = freeze(paste(text), { zone: option })
    const now = new Date()
    const read = { instant: now.toISOString(), offsetMinutes: 0 - now.getTimezoneOffset() }
    time.restore()
    expect(read).toEqual(expected)
  })

  test.each(when.cases.filter(({ error }) => error))('$text is refused: $error', ({ text, option, error }) => {
    expect(refusalOf(() => freeze(paste(text), { zone: option }).restore())).toMatchObject(errorFor(error))
  })

  test.each(durations.cases.filter(({ to }) => to))('$duration leads to $to', async ({ duration, from, to, only }) => {
    const time = createClock(from)
    await time[only ? 'shift' : 'advance'](typeof duration === 'string' ? paste(duration) : duration)
    expect(time.now().toISOString()).toBe(to)
  })
})

test.each(durations.cases.filter(({ error }) => error))('$duration is refused: $error', async ({ duration, error }) => {
  const time = createClock(0)
  await expect(async () => time.advance(duration)).rejects.toMatchObject(errorFor(error))
  expect(time.now().getTime()).toBe(0)
})

test('advance refuses a negative duration and points to shift', async () => {
  await expect(async () => createClock(0).advance('-1 day')).rejects.toThrow(/shift/)
})
