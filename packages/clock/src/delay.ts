import type { Delay } from './clock.ts'
import { refuse } from './refuse.ts'

/** By the start of their names. Months and years have no fixed length, and 'M' could be minutes or months. */
const UNIT_MS: Record<string, number> = { w: 6048e5, d: 864e5, h: 36e5, m: 6e4, s: 1e3, ms: 1, mil: 1 }
const PART = /(\d*\.?\d+)\s*(ms|mil|[wdhms])(eek|ay|our|r|in|inute|ec|econd|lisecond)?s?(?![a-z])|and|[\s,]/gi

export function toMs(delay: Delay): number {
  if (typeof delay === 'number') return delay
  const text = typeof delay === 'string' ? delay : `${Object.entries(delay).map(([unit, count = 0]) => count + unit)}`
  let totalMs = 0
  const unread = text.replace(PART, (_, count?: string, unit = '') => {
    if (count) totalMs += +count * (UNIT_MS[unit.toLowerCase()] as number)
    return ''
  })
  return unread || /^\D*$|M\b/.test(text) ? refuse('duration', delay, "'1h30m'") : totalMs
}
