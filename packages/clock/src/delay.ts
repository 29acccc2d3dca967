import type { Delay } from './clock.ts'
import type { Refuse } from './durations/refusal.ts'
import { type CalendarSpan, readSpan } from './durations/span.ts'
import { looseDelayMs } from './loose-delay.ts'
import { read } from './read.ts'
import { refuse } from './refuse.ts'
import { offsetMsIn, type ZoneName } from './zone.ts'

const DAY_MS = 864e5
const MAX_EPOCH_MS = 864e13

const refuseDelay: Refuse = (cause, delay) => refuse('duration', delay, "'1h30m'", `: ${cause}`)

/** As in Temporal, months come first and stop at the month's end, and days keep the time of day. */
function endOf({ months, days, ms }: CalendarSpan, fromMs: number, zone: ZoneName): number {
  const local = new Date(fromMs + offsetMsIn(zone, fromMs))
  const day = local.getUTCDate()
  local.setUTCMonth(local.getUTCMonth() + months + 1, 0)
  const localMs = local.setUTCDate(Math.min(day, local.getUTCDate()) + days)
  if (!Number.isFinite(localMs)) return localMs
  // A time that is skipped or repeated takes the offset from before the change.
  const offsetsMs = [-DAY_MS, 0, DAY_MS].map((awayMs) => offsetMsIn(zone, localMs + awayMs))
  const offsetMs = offsetsMs.find((tried) => offsetMsIn(zone, localMs - tried) === tried) ?? offsetsMs[0]
  return localMs - (offsetMs as number) + ms
}

function lengthMs(delay: Delay, zone: ZoneName): number {
  const span = readSpan(delay, refuseDelay)
  if (typeof span === 'number') return span < MAX_EPOCH_MS ? span : refuseDelay('too long', delay)
  if (span.months < 0 || span.days < 0) return 0
  const fromMs = read()
  const endMs = endOf(span, fromMs, zone)
  return endMs <= MAX_EPOCH_MS ? endMs - fromMs : refuseDelay('too long', delay)
}

/** The milliseconds of a delay that starts now. One that has already passed is none. */
export function toMs(delay: Delay, zone: ZoneName): number {
  try {
    return Math.max(0, typeof delay === 'number' ? delay : lengthMs(delay, zone))
  } catch (error) {
    const looseMs = looseDelayMs(delay)
    if (looseMs === undefined) throw error
    return looseMs
  }
}
