import { StilltimeError } from '../../values/errors.ts'
import type { Followers } from '../followers.ts'
import { snap } from '../now.ts'
import type { Repeat } from '../timers/schedule.ts'
import type { Timer } from '../timers/timer.ts'
import type { ClockParts } from './driver.ts'

/** Time on the move, one timer at a step. Whoever takes the steps decides what may happen between them. */
export interface Steps {
  /**
   * Fires the next timer. Gives false, having fired none, once there is no more to do, and `'later'` to be called again
   * after some real time. With `mayPause`, time stops short of firing, so that followers get there first.
   */
  step(mayPause: boolean): boolean | 'later'
  /** Where time is going, if that is known. */
  readonly targetMs?: number
}

const ADVANCE_LIMIT = 10_000_000

/** An interval that has fired this often is taken not to stop, so that a doomed advance fails early. */
const FORECAST_AT = 1_000_000

/** How many of the last firings before a limit are tallied to find the busiest timer. */
const TALLY_WINDOW = 200

/** Moves both times to a target, firing each timer on the way at its due time. Every way of advancing uses it. */
export class Advance implements Steps {
  fired = 0
  /** It has met its limit of timers. */
  exhausted = false
  repeat: Repeat = 'after'
  /** With Infinity, time stops at the last timer. */
  targetMs: number
  /** Where the last step took time to. Its timer may have moved it further. */
  reachedMs: number
  private readonly clock: ClockParts
  private readonly limit: number
  private followerStops = 0
  private tally: Map<string, number> | undefined

  constructor(clock: ClockParts, targetMs: number, limit: number = ADVANCE_LIMIT) {
    this.clock = clock
    this.targetMs = targetMs
    this.limit = limit
    this.reachedMs = clock.now.elapsedMs()
  }

  step(mayPause: boolean): boolean {
    const { schedule, now, followers } = this.clock
    const timer = schedule.queue.first()
    if (mayPause && followers && this.leadFollowers(followers, timer)) return true
    if (!timer || timer.dueMs > this.targetMs) {
      if (this.targetMs !== Number.POSITIVE_INFINITY) now.advanceTo(this.targetMs)
      return false
    }
    if (this.fired >= this.limit - TALLY_WINDOW) this.nearLimit(timer)
    else if (this.fired === FORECAST_AT) this.forecast()
    this.fired++
    schedule.zeroMovesOn = true
    now.advanceTo(timer.dueMs)
    this.reachedMs = Math.max(this.reachedMs, timer.dueMs)
    schedule.fire(timer, this.repeat)
    return true
  }

  /** Moves time to the next timer, of this clock's or a follower's, without firing. False once all are there. */
  private leadFollowers(followers: Followers, timer: Timer | undefined): boolean {
    const { now, schedule } = this.clock
    const { next } = followers
    const ownMs = Math.min(timer?.dueMs ?? Number.POSITIVE_INFINITY, this.targetMs)
    const isTheirs = next !== undefined && next.dueMs <= ownMs
    const stopMs = isTheirs ? snap(next.dueMs) : ownMs
    if (!isTheirs && (stopMs === Number.POSITIVE_INFINITY || stopMs <= now.elapsedMs())) return false
    if (isTheirs && this.followerStops++ >= this.limit) {
      const { timer, follower } = next
      this.refuse(`${timer.kind} in ${follower.name}${timer.site ? `, from ${timer.site}` : ''}`)
    }
    followers.next = undefined
    schedule.zeroMovesOn = true
    if (stopMs > now.elapsedMs()) now.advanceTo(stopMs)
    else followers.tell('advance', false)
    this.reachedMs = now.elapsedMs()
    // With no follower to wait for, a pause would only double the steps.
    return isTheirs || timer?.dueMs !== stopMs || timer !== schedule.queue.first() || followers.mustCatchUp
  }

  private nearLimit(timer: Timer): void {
    const { sites } = this.clock
    if (!this.tally) sites.keepNext(TALLY_WINDOW)
    this.tally ??= new Map()
    const name = sites.name(timer)
    this.tally.set(name, (this.tally.get(name) ?? 0) + 1)
    if (this.fired < this.limit) return
    this.refuse([...this.tally].reduce((most, entry) => (entry[1] > most[1] ? entry : most))[0])
  }

  private forecast(): void {
    if (this.targetMs === Number.POSITIVE_INFINITY) return
    const { schedule, sites } = this.clock
    const intervals = schedule.queue.unordered().filter((timer) => timer.kind === 'setInterval')
    const firingsOf = (timer: Timer): number => Math.max(0, (this.targetMs - timer.dueMs) / (timer.delayMs || 1))
    if (intervals.reduce((sum, timer) => sum + firingsOf(timer), this.fired) <= this.limit) return
    const busiest = intervals.reduce((most, timer) => (firingsOf(timer) > firingsOf(most) ? timer : most))
    this.refuse(sites.name(busiest))
  }

  private refuse(busiest: string): never {
    this.exhausted = true
    throw new StilltimeError(
      'LOOP_LIMIT',
      this.targetMs === Number.POSITIVE_INFINITY
        ? `${this.limit} timers have fired and more keep coming. The one that repeats: ${busiest}. ` +
            'Clear it, move time by a set amount with `advance`, or raise `loopLimit`.'
        : `This advance would fire over ten million timers. The busiest: ${busiest}. ` +
            'Use `await time.skip(...)`, which jumps and fires each due timer once, or advance by less.',
    )
  }
}

/** Time passes for `ms`. */
export function advanceBy(clock: ClockParts, ms: number): Advance {
  return new Advance(clock, snap(clock.now.elapsedMs() + ms))
}

/** Time jumps by `ms` before any timer fires, so that each fires once, late. */
export function skipBy(clock: ClockParts, ms: number): Advance {
  clock.now.advanceTo(snap(clock.now.elapsedMs() + ms), 'skip')
  if (clock.followers) clock.followers.next = undefined
  return advanceBy(clock, 0)
}

/** Time passes until the next timer is due. Others due at that moment fire too. */
export function advanceToNext(clock: ClockParts): Advance {
  return new Advance(clock, Math.max(nextDueMs(clock) ?? 0, clock.now.elapsedMs()))
}

/** When the next timer is due, be it the clock's own or a follower's. */
export function nextDueMs({ schedule, followers }: ClockParts): number | undefined {
  const [ownMs, theirsMs] = [schedule.queue.first()?.dueMs, followers?.nextTimer?.dueMs]
  return theirsMs === undefined ? ownMs : Math.min(theirsMs, ownMs ?? theirsMs)
}

/** Time passes until the last of the timers now waiting is due. */
export function advanceToLast(clock: ClockParts): Advance {
  const timers = clock.schedule.queue.unordered()
  return new Advance(
    clock,
    timers.reduce((lastMs, timer) => Math.max(lastMs, timer.dueMs), clock.now.elapsedMs()),
  )
}

/** Time passes until no timer is left. A great many timers that are already waiting are no loop. */
export function advanceUntilNone(clock: ClockParts): Advance {
  const { loopLimit } = clock.settings
  const { size } = clock.schedule
  return new Advance(clock, Number.POSITIVE_INFINITY, size > loopLimit ? size + loopLimit : loopLimit)
}
