import { MAX_EPOCH_MS, MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND } from '../values/calendar.ts'
import type { Zone } from '../values/zone.ts'
import { DateTimeFormat } from '../values/zone-offsets.ts'

type Part = { type: string; value: string }

/** The ways in which `Intl.DateTimeFormat` formats. Each takes one date, or two for a range. */
export type FormatMethod = 'format' | 'formatToParts' | 'formatRange' | 'formatRangeToParts'

/** A formatter with its zone settled. */
export type ZonedFormat = (method: FormatMethod, dates: unknown[]) => unknown

/** The zone's name among a date's formatted parts, or '' if it has none. */
export function zoneNameIn(parts: readonly Part[]): string {
  return parts.find((part) => part.type === 'timeZoneName')?.value ?? ''
}

let takesOffsets: boolean | undefined

/** Whether `Intl` refuses this zone: any offset before Node 22, and one with seconds everywhere. */
export function needsEmulation(zone: Zone): boolean {
  if (zone.kind !== 'fixed' || zone.id === 'UTC') return false
  try {
    takesOffsets ??= Boolean(new DateTimeFormat('en-US', { timeZone: '+00:00' }))
  } catch {
    takesOffsets = false
  }
  return !takesOffsets || zone.offsetMsAt(0) % MS_PER_MINUTE !== 0
}

/** An offset as a locale writes it: that of a real zone with the same sign and fields, with its digits replaced. */
export function offsetName(
  offsetMs: number,
  timeZoneName: 'shortOffset' | 'longOffset',
  { locale, numberingSystem }: { locale?: string; numberingSystem?: string } = {},
): string {
  const [east, west] = offsetMs % MS_PER_HOUR ? ['Asia/Kolkata', 'America/St_Johns'] : ['Etc/GMT-5', 'Etc/GMT+5']
  const model = new DateTimeFormat(locale, { timeZone: offsetMs >= 0 ? east : west, timeZoneName, numberingSystem })
  // In 1811 both places had seconds in their offsets.
  const modelName = zoneNameIn(model.formatToParts(offsetMs % MS_PER_MINUTE ? -5e12 : 0))
  const seconds = Math.abs(offsetMs) / MS_PER_SECOND
  const fields = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60]
  const digitOptions = { numberingSystem: model.resolvedOptions().numberingSystem }
  return modelName.replace(/[\p{Nd}〇一二三四五六七八九]+/gu, (digits) =>
    (fields.shift() ?? 0).toLocaleString('en-US', { ...digitOptions, minimumIntegerDigits: [...digits].length }),
  )
}

/** A plain Temporal value has no instant to move, and shows the same in every zone. */
function toEpochMs(date: unknown, toNumber: (value: unknown) => number): unknown {
  const tag: unknown = typeof date === 'object' && date !== null && Reflect.get(date, Symbol.toStringTag)
  if (tag === 'Temporal.Instant') return Reflect.get(date as object, 'epochMilliseconds')
  return date === undefined || String(tag).startsWith('Temporal.') ? date : Math.trunc(toNumber(date))
}

/** Calls one of a formatter's methods. */
export function formatWith(formatter: Intl.DateTimeFormat): ZonedFormat {
  return (method, dates) => Reflect.apply(formatter[method], formatter, dates)
}

/**
 * Formats at an offset that `Intl` refuses, by moving each date so that it reads the same in a zone that `Intl` takes,
 * and then mending the zone's name.
 */
export function emulateOffset(
  offsetMs: number,
  create: (timeZone: string) => Intl.DateTimeFormat,
  toNumber: (value: unknown) => number,
): ZonedFormat {
  function carriedBy(timeZone: string, carrierOffsetMs: number): ZonedFormat {
    const formatter = create(timeZone)
    const carrierName = zoneNameIn(formatter.formatToParts(0))
    const isLong = (carrierName.match(/[\p{Nd}〇一二三四五六七八九]/gu) ?? []).length > 2
    const name = carrierName && offsetName(offsetMs, isLong ? 'longOffset' : 'shortOffset', formatter.resolvedOptions())
    return (method, dates) => {
      const moved = dates.map((date) => (typeof date === 'number' ? move(date, offsetMs - carrierOffsetMs) : date))
      const result = formatWith(formatter)(method, moved) as string | Part[]
      if (typeof result === 'string') return name ? result.replaceAll(carrierName, name) : result
      for (const part of result) if (part.type === 'timeZoneName') part.value = name
      return result
    }
  }

  // With a carrier on either side, a date always moves towards 1970, and so stays in range.
  let east: ZonedFormat | undefined
  let west: ZonedFormat | undefined
  return (method, dates) => {
    const values = dates.map((date) => toEpochMs(date, toNumber))
    if (values.some((value) => typeof value === 'number' && value < -8e15)) {
      west ??= carriedBy('Etc/GMT+12', -12 * MS_PER_HOUR)
      return west(method, values)
    }
    east ??= carriedBy('Etc/GMT-14', 14 * MS_PER_HOUR)
    return east(method, values)
  }
}

/** An invalid date stays invalid, for the native to refuse. */
function move(epochMs: number, byMs: number): number {
  return Math.abs(epochMs) <= MAX_EPOCH_MS ? epochMs + byMs : epochMs
}
