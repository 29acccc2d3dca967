import { type Clock, systemClock } from 'stilltime/clock'

/** Given the date as a value. */
export function daysLeftAt(endsAt: Date, now: Date): number {
  return Math.max(0, Math.ceil((endsAt.getTime() - now.getTime()) / 86_400_000))
}

/** Given a clock. Production code leaves it out. */
export function daysLeft(endsAt: Date, clock: Clock = systemClock): number {
  return daysLeftAt(endsAt, clock.now())
}
