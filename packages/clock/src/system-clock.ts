import type { Clock } from './clock.ts'
import { plainText } from './durations/plain-text.ts'
import { read } from './read.ts'
import { refuse } from './refuse.ts'
import { waitingIn } from './waiting.ts'
import { dateIn } from './zone.ts'

function clockIn(zone?: string): Clock {
  const now = (): Date => new Date(read(now))
  const today = (): string => dateIn(zone, read(today))
  return {
    ...waitingIn(zone),
    now,
    today,
    get zone() {
      return zone ?? Intl.DateTimeFormat().resolvedOptions().timeZone
    },
  }
}

/** The real clock, in the machine's zone. Follows a stilltime clock while a test has one. */
export const systemClock: Clock = /* @__PURE__ */ clockIn()

/** The real clock in an IANA zone or at an offset such as `'+05:30'`, so that `today()` can be the user's day rather than the server's. */
export function systemClockIn(zone: string): Clock {
  try {
    const name = plainText(zone)
    dateIn(name, 0)
    return clockIn(name)
  } catch {
    return refuse('zone', zone, "'Asia/Tokyo'")
  }
}
