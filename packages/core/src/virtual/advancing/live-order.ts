import type { Timer, Turn } from '../timers/timer.ts'
import type { ClockParts } from './driver.ts'

/** What each round of zero delays counts for against the timers that wait behind it. */
const ROUND_MS = 0.5

/** How late a timer may get behind timers that I/O keeps setting anew. */
export const LONGEST_HOLD_UP_MS = 1000

/**
 * Which timer of a frozen `live` clock is next, and when it has really waited long enough.
 *
 * Timers go in the order of their due times, and only a timer moves the clock, so the machine's speed cannot change
 * that order. Two things could hold a timer back for ever, and are cut short: a loop of zero delays, and a shorter timer
 * that I/O keeps refreshing.
 */
export class LiveOrder {
  private readonly clock: ClockParts
  /** Timers up to `order` were there when the driver took over, and wait from then for what was left of them. */
  private start: { readonly order: number; readonly turn: Turn } | undefined
  private turn: Turn = { realMs: 0, elapsedMs: 0 }
  /** The turn in which the clock last moved. */
  private movedIn: Turn = this.turn
  private zeroRounds = 0
  private roundEndTicket = 0
  private searchedRealMs = 0

  constructor(clock: ClockParts) {
    this.clock = clock
  }

  noteArmed(timer: Timer): void {
    timer.turn = this.turn
  }

  /** A wait starts when the turn that set the timer is over, however slow the rest of that turn was. */
  endTurn(realMs: number): void {
    const { turn, clock } = this
    // Whole milliseconds, as runtimes count them.
    turn.realMs = Math.floor(realMs)
    turn.elapsedMs = clock.now.elapsedMs()
    this.start ??= { order: clock.schedule.lastOrder, turn }
    this.turn = { realMs: 0, elapsedMs: 0 }
  }

  noteFiring(timer: Timer): void {
    if (timer.dueMs > this.clock.now.elapsedMs()) {
      this.movedIn = this.turn
      this.zeroRounds = 0
    } else if (timer.order > this.roundEndTicket) this.zeroRounds++
    else return
    this.roundEndTicket = this.clock.schedule.lastOrder
  }

  /** The timer whose turn it is, given the one that is due first. */
  next(first: Timer): Timer {
    const elapsedMs = this.clock.now.elapsedMs()
    if (this.zeroRounds === 0 || first.dueMs > elapsedMs || first.order <= this.roundEndTicket) return first
    const reachedMs = elapsedMs + (this.zeroRounds + 1) * ROUND_MS
    return this.clock.schedule.earliest(({ dueMs }) => dueMs > elapsedMs && dueMs <= reachedMs) ?? first
  }

  /** The real time at which the timer's delay has passed. */
  dueRealMs(timer: Timer): number {
    const { start } = this
    const isOlder = start !== undefined && timer.order <= start.order
    const { realMs, elapsedMs } = isOlder ? start.turn : (timer.turn as Turn)
    return realMs + Math.max(Math.ceil(timer.dueMs - elapsedMs), isOlder ? 0 : 1)
  }

  /** A timer that has been held up for too long, if any. Looks once in a while, since it has to try them all. */
  overdue(realMs: number): Timer | undefined {
    const { schedule, settings } = this.clock
    const { movedIn } = this
    if (realMs - Math.max(movedIn.realMs, this.searchedRealMs) < LONGEST_HOLD_UP_MS) return undefined
    const found = this.clock.schedule.earliest((timer) => {
      const dueRealMs = Math.max(this.dueRealMs(timer), movedIn.realMs + timer.dueMs - movedIn.elapsedMs)
      const workMs = schedule.broughtNearerMs(timer) > 0 ? settings.ioWaitMs : 0
      return realMs >= dueRealMs + workMs + LONGEST_HOLD_UP_MS
    })
    if (!found) this.searchedRealMs = realMs
    return found
  }
}
