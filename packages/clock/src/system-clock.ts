import type { Clock } from './clock.ts'
import { refuse } from './refuse.ts'
import { waiting } from './waiting.ts'

/** The native ignores these arguments. They tell a test's clock that the read came through a `Clock`, and from where. */
const read = (entry: unknown): number =>
  (Date.now as (...marks: unknown[]) => number)(Symbol.for('stilltime.clock'), entry)

function clockIn(timeZone?: string): Clock {
  const formatter = (): Intl.DateTimeFormat => Intl.DateTimeFormat('sv', { timeZone })
  const now = (): Date => new Date(read(now))
  const today = (): string => formatter().format(read(today))
  return {
    ...waiting(),
    now,
    today,
    get zone() {
      return timeZone ?? formatter().resolvedOptions().timeZone
    },
  }
}

/** The real clock, in the machine's zone. Follows a stilltime clock while a test has one. */
export const systemClock: Clock = /* @__PURE__ */ clockIn()

/** The real clock in another zone, so that `today()` can be the user's day rather than the server's. */
export function systemClockIn(zone: string): Clock {
  try {
    Intl.DateTimeFormat('sv', { timeZone: zone })
  } catch {
    refuse('zone', zone, 'an IANA name')
  }
  return clockIn(zone)
}
