// What becomes of a follower's timers when its date jumps, as a test takes the clock or gives it back.
const MINUTE_MS = 60_000
const HOUR_MS = 60 * MINUTE_MS
const DAY_MS = 24 * HOUR_MS

/** How long after reading a running date a program may set the timer that it worked out from it. */
const LATEST_MS = 250
const EARLIEST_MS = 5

/** The whole minute for which a timeout was set, as a cron's is. Undefined if it is just a wait. */
export function aimOf(nowMs: number, delayMs: number): number | undefined {
  const aimMs = Math.round((nowMs + delayMs) / MINUTE_MS) * MINUTE_MS
  const lateMs = nowMs + delayMs - aimMs
  const isWorkedOut = delayMs % 1000 !== 0 && lateMs >= -EARLIEST_MS && lateMs <= LATEST_MS
  return delayMs >= 1000 && (lateMs === 0 || isWorkedOut) ? aimMs : undefined
}

/** How long such a timeout waits once the date is `nowMs`. One of over an hour keeps its date, or else its time of day. */
export function delayAfterJump(aimMs: number, delayMs: number, nowMs: number): number {
  const leftMs = aimMs - nowMs
  if (leftMs > 0 && leftMs <= delayMs + MINUTE_MS) return leftMs
  if (delayMs > HOUR_MS) return ((leftMs % DAY_MS) + DAY_MS) % DAY_MS || DAY_MS
  return Math.ceil((nowMs + delayMs) / MINUTE_MS) * MINUTE_MS - nowMs
}
