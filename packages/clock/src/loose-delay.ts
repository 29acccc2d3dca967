/** By the start of their names. */
const UNIT_MS: Record<string, number> = { w: 6048e5, d: 864e5, h: 36e5, m: 6e4, s: 1e3, ms: 1, mil: 1 }
const PART = /(\d*\.?\d+)\s*(ms|mil|[wdhms])(eek|ay|our|r|in|inute|ec|econd|lisecond)?s?(?![a-z])|and|[\s,]/gi

/**
 * Version 0.1 took any sum of fixed units, such as `'1.5 days'`, `'1h 1h'` or `{ hour: 1 }`. The grammar refuses
 * those, but an upgrade must not make production code throw.
 */
export function looseDelayMs(delay: unknown): number | undefined {
  const text =
    typeof delay === 'string' ? delay : `${Object.entries(delay as object).map(([unit, count = 0]) => count + unit)}`
  let totalMs = 0
  const unread = text.replace(PART, (_, count?: string, unit = '') => {
    if (count) totalMs += +count * (UNIT_MS[unit.toLowerCase()] as number)
    return ''
  })
  return unread || /^\D*$|M\b/.test(text) ? undefined : totalMs
}
