import { createClock, StilltimeError } from '@stilltime/core'
import { show } from '@stilltime/core/launcher'

const DAYS_ON: Readonly<Record<string, number>> = { yesterday: -1, today: 0, tomorrow: 1 }
const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday']
const NAMED_TIMES: Readonly<Record<string, string>> = { noon: '12:00', midnight: '00:00' }
const MS_PER_DAY = 86_400_000

/** How many days on a day's name is. A weekday is the coming one, or with `last` the one before, and never today. */
function daysUntil(name: string, todayMs: number): number | undefined {
  const [, which, word = ''] = /^(?:(next|last) )?(\w+)$/.exec(name) ?? []
  const weekday = WEEKDAYS.findIndex((day) => day === word || day.slice(0, 3) === word)
  if (weekday < 0) return which === undefined && Object.hasOwn(DAYS_ON, word) ? DAYS_ON[word] : undefined
  const daysOn = (weekday - new Date(todayMs).getUTCDay() + 7) % 7
  return which === 'last' ? daysOn - 7 : daysOn || 7
}

function rewritten(text: string, zone: string): string {
  const plain = text.trim().replace(/\s+/g, ' ').toLowerCase()
  if (plain === 'now') return '+0s'
  const seconds = /^@(-?\d{1,12}(?:\.\d+)?)$/.exec(plain)?.[1]
  if (seconds !== undefined) return new Date(Math.round(Number(seconds) * 1000)).toISOString()
  const ahead = /^in (?![+-])(.+)$/.exec(plain)?.[1] ?? /^(?![+-])(.+) (?:from now|later)$/.exec(plain)?.[1]
  if (ahead) return `+${ahead}`
  const back = /^(?![+-])(.+) ago$/.exec(plain)?.[1]
  if (back) return `-${back}`
  const [, which, unit] = /^(next|last) (hour|day|week|month|year)$/.exec(plain) ?? []
  if (unit) return `${which === 'next' ? '+' : '-'}1 ${unit}`

  const [, day = '', time] =
    /^((?:next |last )?[a-z]+)(?:,? (?:at )?(\d\d?(?::\d\d| ?[ap]m).*|noon|midnight))?$/.exec(plain) ?? []
  if (day === '') return text
  const todayMs = Date.parse(createClock(new Date(), { zone }).today())
  const daysOn = daysUntil(day, todayMs)
  if (daysOn === undefined) return text
  if (time === undefined) return `${daysOn < 0 ? '-' : '+'}${Math.abs(daysOn)} days`
  const date = new Date(todayMs + daysOn * MS_PER_DAY).toISOString().slice(0, 10)
  return `${date} ${NAMED_TIMES[time] ?? time}`
}

/**
 * Puts a time as people type it in a shell, and as `date -d` takes it, into the text that a clock takes.
 * Any other text comes back as it is.
 * @param zone Decides which day it is today.
 */
export function asClockText(text: string, zone: string): string {
  const when = rewritten(text, zone)
  try {
    if (when !== text) createClock(when, { zone })
    return when
  } catch (error) {
    // The user has to recognise what they typed.
    if (!(error instanceof StilltimeError)) throw error
    throw new StilltimeError(error.code, `${show(text)} was read as ${show(when)}, but ${error.message}`)
  }
}
