import { MAX_EPOCH_MS, MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND } from './calendar.ts'

/** Taken at load, since tests often mock it. It may be a shim, so always give it a `timeZone`. */
export const DateTimeFormat: typeof Intl.DateTimeFormat = Intl.DateTimeFormat

/** A zone's offset east of UTC at an instant. */
export type OffsetLookup = (epochMs: number) => number

/**
 * `Intl` answers for one instant at a time, so changes are found by sampling. No zone has left an offset and come
 * back to it within this span: the shortest stay is an hour under a week (Recife, October 2000).
 */
export const SAMPLE_SPAN_MS: number = 6 * MS_PER_DAY

/** Over all zones together: about 1,000 years of one zone. */
const MAX_CACHED_SPANS = 65_536

const OFFSET = /^(?:UTC?|GMT)? ?([+\-\u2212\u2013]) ?(\d\d?)(?:(:?)([0-5]\d)(?:\3([0-5]\d))?)?$/i

/** Reads '+05:30', '+0530', '-6' or 'UTC-06:00' as milliseconds east of UTC. */
export function parseOffset(text: string): number | undefined {
  const [, sign, hours, , minutes = 0, seconds = 0] = OFFSET.exec(text) ?? []
  if (sign === undefined) return undefined
  const sizeMs = Number(hours) * MS_PER_HOUR + Number(minutes) * MS_PER_MINUTE + Number(seconds) * MS_PER_SECOND
  return sign === '+' ? sizeMs : 0 - sizeMs
}

/** Writes an offset as '+05:30', with seconds only if it has some. */
export function formatOffset(offsetMs: number): string {
  const seconds = Math.abs(offsetMs) / MS_PER_SECOND
  const fields = [seconds / 3600, (seconds / 60) % 60, ...(seconds % 60 === 0 ? [] : [seconds % 60])]
  return (offsetMs < 0 ? '-' : '+') + fields.map((field) => String(Math.floor(field)).padStart(2, '0')).join(':')
}

/** The first instant in (`fromMs`, `toMs`] with another offset than `fromMs` has. The two ends must differ. */
export function findChange(offsetMsAt: OffsetLookup, fromMs: number, toMs: number): number {
  const offsetMs = offsetMsAt(fromMs)
  // Offsets change on whole seconds only.
  let before = Math.floor(fromMs / MS_PER_SECOND)
  let after = Math.floor(toMs / MS_PER_SECOND)
  while (after - before > 1) {
    const middle = Math.floor((before + after) / 2)
    if (offsetMsAt(middle * MS_PER_SECOND) === offsetMs) before = middle
    else after = middle
  }
  return after * MS_PER_SECOND
}

/** One offset for a whole span, or the first offset of a span and what follows it. */
type Offsets = number | { readonly offsetMs: number; readonly untilMs: number; readonly rest: Offsets }

function measure(lookUp: OffsetLookup, fromMs: number, toMs: number): Offsets {
  const offsetMs = lookUp(fromMs)
  if (offsetMs === lookUp(toMs)) return offsetMs
  const untilMs = findChange(lookUp, fromMs, toMs)
  return { offsetMs, untilMs, rest: measure(lookUp, untilMs, toMs) }
}

const filledCaches = new Set<Map<number, Offsets>>()
let cachedSpans = 0

function remember(cache: Map<number, Offsets>, index: number, span: Offsets): void {
  if (++cachedSpans > MAX_CACHED_SPANS) {
    for (const filled of filledCaches) filled.clear()
    filledCaches.clear()
    cachedSpans = 1
  }
  filledCaches.add(cache.set(index, span))
}

/** The offsets of the zone that `formatter` prints as 'GMT-04:56:02', cached by interval. */
export function cachedOffsets(formatter: Intl.DateTimeFormat): OffsetLookup {
  const cache = new Map<number, Offsets>()
  const lookUp: OffsetLookup = (epochMs) => {
    const text = formatter.format(Math.max(-MAX_EPOCH_MS, Math.min(epochMs, MAX_EPOCH_MS)))
    return parseOffset(text.slice(text.indexOf('GMT'))) ?? 0
  }
  return (epochMs) => {
    const index = Math.floor(epochMs / SAMPLE_SPAN_MS)
    let span = cache.get(index)
    if (span === undefined) {
      if (!Number.isFinite(index)) return Number.NaN
      span = measure(lookUp, index * SAMPLE_SPAN_MS, (index + 1) * SAMPLE_SPAN_MS)
      remember(cache, index, span)
    }
    while (typeof span !== 'number') span = epochMs < span.untilMs ? span.offsetMs : span.rest
    return span
  }
}
