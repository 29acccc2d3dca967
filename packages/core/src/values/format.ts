import { civilFromDays, MAX_EPOCH_MS, MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND } from './calendar.ts'
import { localDayAt } from './local-time.ts'
import type { Zone } from './zone.ts'
import { formatOffset } from './zone-offsets.ts'

function pad(value: number, length = 2): string {
  return String(value).padStart(length, '0')
}

/** `HH:MM:SS`, with milliseconds only when there are some. */
function formatTimeOfDay(ms: number): string {
  const seconds = Math.floor(ms / MS_PER_SECOND)
  const fraction = ms % MS_PER_SECOND === 0 ? '' : `.${pad(ms % MS_PER_SECOND, 3)}`
  return `${pad(Math.floor(seconds / 3600))}:${pad(Math.floor(seconds / 60) % 60)}:${pad(seconds % 60)}${fraction}`
}

/** `YYYY-MM-DD`. As in `toISOString`, a year outside 0 to 9999 has a sign and six digits. */
export function formatDate(year: number, month: number, day: number): string {
  const yearText = year >= 0 && year <= 9999 ? pad(year, 4) : (year < 0 ? '-' : '+') + pad(Math.abs(year), 6)
  return `${yearText}-${pad(month)}-${pad(day)}`
}

function formatDay(daysSinceEpoch: number): string {
  const { year, month, day } = civilFromDays(daysSinceEpoch)
  return formatDate(year, month, day)
}

/** The date in `zone` at an instant, as `YYYY-MM-DD`. */
export function formatLocalDate(epochMs: number, zone: Zone): string {
  return formatDay(localDayAt(Math.floor(epochMs), zone))
}

/** `2020-01-01T00:00:00Z`, or the local time in `zone` with its offset. Reads back as the same millisecond. */
export function formatInstant(epochMs: number, zone: Zone): string {
  // A runner's calls can take the date there.
  if (!(Math.abs(epochMs) <= MAX_EPOCH_MS)) return `an invalid date, ${epochMs} ms`
  const wholeMs = Math.floor(epochMs)
  const offsetMs = zone.offsetMsAt(wholeMs)
  const day = Math.floor((wholeMs + offsetMs) / MS_PER_DAY)
  const time = formatTimeOfDay(wholeMs + offsetMs - day * MS_PER_DAY)
  return `${formatDay(day)}T${time}${offsetMs === 0 ? 'Z' : formatOffset(offsetMs)}`
}

/** `250ms`, `5s`, `1h30m`. Reads back as exactly the same length, so it never uses days, whose length varies. */
export function formatDuration(ms: number): string {
  if (ms < 0) return `-${formatDuration(-ms)}`
  if (ms < MS_PER_SECOND || !Number.isSafeInteger(ms)) return `${ms}ms`
  const hours = Math.floor(ms / MS_PER_HOUR)
  const minutes = Math.floor((ms % MS_PER_HOUR) / MS_PER_MINUTE)
  const seconds = (ms % MS_PER_MINUTE) / MS_PER_SECOND
  return (hours ? `${hours}h` : '') + (minutes ? `${minutes}m` : '') + (seconds ? `${seconds}s` : '')
}
