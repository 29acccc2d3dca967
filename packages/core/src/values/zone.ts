import { MS_PER_DAY, MS_PER_MINUTE, MS_PER_SECOND } from './calendar.ts'
import { StilltimeError } from './errors.ts'
import { machineZone } from './machine-zone.ts'
import { show } from './show.ts'
import { isAbbreviation, properCase, suggestZone } from './zone-names.ts'
import { cachedOffsets, DateTimeFormat, findChange, formatOffset, parseOffset, SAMPLE_SPAN_MS } from './zone-offsets.ts'

/** A time zone. Zones pass between copies of this package, so tell them apart by `kind` and `id`, not by identity. */
export interface Zone {
  /** `'fixed'` is UTC or an offset, `'named'` an IANA zone, `'system'` whatever the machine has at the time. */
  readonly kind: 'fixed' | 'named' | 'system'
  /** As users see it: 'UTC', '+05:30' or 'Asia/Kolkata'. */
  readonly id: string
  /** As `Intl` reports it, which for 'Asia/Kolkata' may be 'Asia/Calcutta'. */
  readonly canonicalId: string
  /** The `timeZone` to give `Intl` for what a process with this zone would print. */
  readonly intlId: string
  /** The offset in force at an instant, east of UTC. */
  offsetMsAt(epochMs: number): number
}

/**
 * An IANA name in any letter case; an offset such as `'+05:30'`, `'+0530'`, `'UTC-06:00'` or `'Z'`; an offset east of
 * UTC with its unit; or `'system'` for the machine's own zone.
 */
export type ZoneInput = string | { readonly offsetMinutes: number } | { readonly offsetSeconds: number }

// Mocking this method is a common way to fake a zone, and a wrong answer would stay in the cache.
const { resolvedOptions } = DateTimeFormat.prototype

const MAX_CACHED_ZONES = 1024
const MAX_NAME_LENGTH = 64
const FORMS = "Use an IANA name such as 'Europe/Paris', an offset such as '+05:30', or 'system'."

/** Coordinated Universal Time. */
export const UTC: Zone = { kind: 'fixed', id: 'UTC', canonicalId: 'UTC', intlId: 'UTC', offsetMsAt: () => 0 }

/** The machine's zone, even while a clock with another zone is current. Follows `process.env.TZ`. */
export const systemZone: Zone = {
  kind: 'system',
  get id() {
    return machineZone().name()
  },
  get canonicalId() {
    return machineZone().name()
  },
  get intlId() {
    return machineZone().name()
  },
  offsetMsAt: (epochMs) => machineZone().offsetMsAt(epochMs),
}

const zones = new Map<string | number, Zone>()

function remember(key: string | number, zone: Zone): Zone {
  if (zones.size >= MAX_CACHED_ZONES) zones.clear()
  zones.set(key, zone)
  return zone
}

/** The zone that is always `offsetMs` east of UTC. An offset of zero is UTC. */
export function fixedZone(offsetMs: number): Zone {
  if (offsetMs === 0) return UTC
  const known = zones.get(offsetMs)
  if (known) return known
  const id = formatOffset(offsetMs)
  return remember(offsetMs, { kind: 'fixed', id, canonicalId: id, intlId: id, offsetMsAt: () => offsetMs })
}

function invalid(input: unknown, problem: string): StilltimeError {
  return new StilltimeError('INVALID_ZONE', `${show(input)} ${problem}`)
}

function checkedFixedZone(input: unknown, offsetMs: number): Zone {
  if (Math.abs(offsetMs) < MS_PER_DAY) return fixedZone(offsetMs)
  throw invalid(input, "is a day or more from UTC. Give an offset between '-23:59' and '+23:59'.")
}

function namedZone(name: string): Zone | undefined {
  if (!/^[a-z]/i.test(name) || isAbbreviation(name)) return undefined
  let formatter: Intl.DateTimeFormat
  try {
    formatter = new DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset', second: 'numeric' })
  } catch {
    return undefined
  }
  const canonicalId = resolvedOptions.call(formatter).timeZone
  const id = properCase(name, canonicalId)
  // `Intl` turns 'GMT' into UTC and prints that name, which TZ=GMT does not. This alias escapes it.
  const intlId = canonicalId === 'UTC' && /GMT|Greenwich/.test(id) ? 'Etc/Greenwich' : canonicalId
  return { kind: 'named', id, canonicalId, intlId, offsetMsAt: cachedOffsets(formatter) }
}

function zoneFromText(input: string): Zone {
  const text = input.replace(/[\s\u200b]+/g, ' ').trim()
  if (text === '' || text.length > MAX_NAME_LENGTH) throw invalid(input, `is not a time zone. ${FORMS}`)
  if (/^(?:z|utc?)$/i.test(text)) return UTC
  if (/^system$/i.test(text)) return systemZone
  const offsetMs = parseOffset(text)
  if (offsetMs !== undefined) return checkedFixedZone(input, offsetMs)
  const name = text.replace(/ ?\/ ?/g, '/').replaceAll(' ', '_')
  const zone = namedZone(name)
  if (zone) return zone
  if (parseOffset(`+${text}`) !== undefined) {
    throw invalid(input, `has no sign. Write '+${text}' for east of UTC or '-${text}' for west.`)
  }
  if (/^(?:UTC|GMT)? ?[+-]/i.test(text)) throw invalid(input, "is not an offset. Write hours and minutes, as '+05:30'.")
  const problem = /^[A-Z]{1,3}T$/.test(text) ? 'is an abbreviation, not a time zone.' : 'is an unknown time zone.'
  const suggestion = suggestZone(name)
  throw invalid(input, `${problem} ${suggestion ? `Did you mean '${suggestion}'?` : FORMS}`)
}

function zoneFromObject(input: object): Zone {
  const [entry, ...others] = Object.entries(input).filter(([, value]) => value !== undefined)
  const [unit, count] = entry ?? []
  if (others.length > 0 || (unit !== 'offsetMinutes' && unit !== 'offsetSeconds')) {
    throw invalid(input, `is not a time zone. An object takes one of offsetMinutes and offsetSeconds. ${FORMS}`)
  }
  if (!Number.isInteger(count)) throw invalid(input, `is not an offset. Give ${unit} as a whole number, east of UTC.`)
  return checkedFixedZone(input, count * (unit === 'offsetMinutes' ? MS_PER_MINUTE : MS_PER_SECOND))
}

/** The zone that a user named. Throws `INVALID_ZONE` for anything but a {@link ZoneInput}. */
export function resolveZone(input: unknown): Zone {
  if (typeof input === 'string') return zones.get(input) ?? remember(input, zoneFromText(input))
  if (typeof input === 'object' && input !== null) return zoneFromObject(input)
  if (typeof input !== 'number') throw invalid(input, `is not a time zone. ${FORMS}`)
  throw invalid(
    input,
    "is a bare number, which has no unit. Write the zone as '+05:30', { offsetMinutes: 330 } or " +
      '{ offsetSeconds: 19800 }, east of UTC.',
  )
}

/**
 * The instants at which the zone's clocks show `localMs` (local fields read as UTC), earliest first: none for a time
 * that the zone skips, two for one that it repeats.
 */
export function instantsAt(zone: Zone, localMs: number): number[] {
  if (zone.kind === 'fixed') return [localMs - zone.offsetMsAt(localMs)]
  const offsetsMs = new Set([-MS_PER_DAY, 0, MS_PER_DAY].map((awayMs) => zone.offsetMsAt(localMs + awayMs)))
  return [...offsetsMs]
    .filter((offsetMs) => zone.offsetMsAt(localMs - offsetMs) === offsetMs)
    .map((offsetMs) => localMs - offsetMs)
    .sort((first, second) => first - second)
}

/** The instant for a local time by ECMAScript's rule: a skipped or repeated time takes the offset before the change. */
export function toInstant(zone: Zone, localMs: number): number {
  const earlierOffsetMs = zone.offsetMsAt(localMs - MS_PER_DAY)
  if (zone.offsetMsAt(localMs - earlierOffsetMs) === earlierOffsetMs) return localMs - earlierOffsetMs
  return instantsAt(zone, localMs)[0] ?? localMs - earlierOffsetMs
}

/** The first instant after `afterMs`, and no later than `limitMs`, at which the zone's offset changes. */
export function nextTransition(zone: Zone, afterMs: number, limitMs: number): number | undefined {
  if (zone.kind === 'fixed') return undefined
  const offsetMs = zone.offsetMsAt(afterMs)
  for (let fromMs = afterMs; fromMs < limitMs; fromMs += SAMPLE_SPAN_MS) {
    const toMs = Math.min(fromMs + SAMPLE_SPAN_MS, limitMs)
    if (zone.offsetMsAt(toMs) !== offsetMs) return findChange(zone.offsetMsAt, fromMs, toMs)
  }
  return undefined
}
