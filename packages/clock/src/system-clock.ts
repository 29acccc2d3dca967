import type { Clock } from './clock.ts'
import { refuse } from './refuse.ts'
import { waiting } from './waiting.ts'

/** The native ignores these arguments. They tell a test's clock that the read came through a `Clock`, and from where. */
const read = (entry: unknown): number =>
  (Date.now as (...marks: unknown[]) => number)(Symbol.for('stilltime.clock'), entry)

function dateIn(timeZone: string | undefined, epochMs: number): string {
  // Before Node 22 `Intl` takes no offset, but the date parser does. Swedish writes dates as `YYYY-MM-DD`.
  const isOffset = /^[+-]/.test(timeZone as string)
  const shownMs = isOffset ? epochMs - Date.parse(`1970T00:00${timeZone}`) : epochMs
  return Intl.DateTimeFormat('sv', { timeZone: isOffset ? 'UTC' : timeZone }).format(shownMs)
}

function clockIn(zone?: string): Clock {
  const now = (): Date => new Date(read(now))
  const today = (): string => dateIn(zone, read(today))
  return {
    ...waiting,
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
    dateIn(zone ?? '', 0)
  } catch {
    refuse('zone', zone, "'Asia/Tokyo'")
  }
  return clockIn(zone)
}
