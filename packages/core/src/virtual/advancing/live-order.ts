import type { Timer } from '../timers/timer.ts'
import { TimerQueue } from '../timers/timer-queue.ts'
import type { ClockParts } from './driver.ts'
import { IdleTime } from './idle-time.ts'

/** All the lateness that timers may take on, between two advances, to fire in the order of their due times. */
const SLACK_MS = 44

/** A timer does not wait behind one that is due this much earlier, since more are likely to come between them. */
const CLOSE_MS = 20

/** Timers that are further off are not queued by real time yet. */
export const HORIZON_MS = 10_000

/**
 * Which timer of a frozen `live` clock fires next. One with its whole delay ahead of it fires when it would with no clock.
 * One that an advance has brought nearer waits for the program to be idle, and holds no other back.
 */
export class LiveOrder {
  private readonly clock: ClockParts
  private byRealTime = new TimerQueue<Timer>('real')
  private horizonRealMs = 0
  /** The first of the timers that were brought nearer, and its order then. Only an advance makes more of them. */
  private nearer: { readonly timer: Timer; readonly order: number } | 'none' | undefined
  private idleTime: IdleTime | undefined
  private slackMs = SLACK_MS
  private heldSinceMs: number | undefined

  constructor(clock: ClockParts) {
    this.clock = clock
  }

  add(timer: Timer): void {
    if (timer.realDueMs >= this.horizonRealMs) return
    this.byRealTime.add(timer)
    this.byRealTime.tidy(this.clock.schedule.size)
  }

  countDue(realMs: number): number {
    return this.byRealTime.countUpTo(realMs)
  }

  /** The timer to fire now, or how long to wait. */
  next(realMs: number): Timer | number {
    if (realMs >= this.horizonRealMs) this.queueUp(realMs)
    const soonest = this.byRealTime.first()
    const nearer = this.firstNearer()
    if (nearer) this.idleTime ??= new IdleTime(this.clock, realMs)
    const { idleTime } = this
    const nearerMs = nearer && idleTime ? idleTime.waitMs(nearer, realMs) : Number.POSITIVE_INFINITY
    if (!soonest || soonest.realDueMs > realMs) {
      this.heldSinceMs = undefined
      return nearer && nearerMs === 0 ? nearer : Math.min(nearerMs, (soonest?.realDueMs ?? this.horizonRealMs) - realMs)
    }
    const first = this.clock.schedule.queue.first() as Timer
    if (first !== soonest && first !== nearer && this.waitsFor(first, soonest, realMs)) {
      return first.realDueMs > realMs ? first.realDueMs - realMs : first
    }
    const isPassing = nearer && (nearer.dueMs - soonest.dueMs || nearer.order - soonest.order) < 0
    return isPassing && !idleTime?.letsPass(soonest) ? nearer : soonest
  }

  /** Call as `timer` is about to fire. */
  makeWayFor(timer: Timer, realMs: number): void {
    if (timer === this.byRealTime.first()) {
      this.slackMs -= realMs - (this.heldSinceMs ?? realMs)
      this.heldSinceMs = undefined
    }
    this.makeWay(timer.dueMs, realMs, this.isNearer(timer))
  }

  /** Monotonic time is about to reach `dueMs`. The timers that it passes keep what they have left. */
  makeWay(dueMs: number, realMs: number, isForNearer: boolean): void {
    const { schedule, now } = this.clock
    if (!isForNearer) this.idleTime?.noteActivity()
    const byMs = dueMs - now.elapsedMs()
    const nearer = this.firstNearer()
    if (byMs > 0 && nearer && !isForNearer && nearer.dueMs <= dueMs) {
      for (const other of schedule.queue.unordered())
        if (this.isNearer(other)) schedule.postpone(other, other.dueMs + byMs)
      this.idleTime?.postpone(byMs)
    }
    for (let first = schedule.queue.first(); first && first.dueMs < dueMs; first = schedule.queue.first()) {
      const leftMs = Math.max(0, Math.min(Math.ceil(first.realDueMs - realMs), first.delayMs))
      schedule.postpone(first, dueMs + leftMs)
    }
  }

  private isNearer(timer: Timer): boolean {
    return this.clock.schedule.broughtNearerMs(timer) > 0
  }

  private firstNearer(): Timer | undefined {
    const { schedule, now } = this.clock
    const { nearer } = this
    if (nearer === 'none' || now.advancedMs === 0) return undefined
    if (nearer && nearer.timer.order === nearer.order) return nearer.timer
    const first = schedule.queue.first()
    const timer = first && this.isNearer(first) ? first : schedule.earliest((timer) => this.isNearer(timer))
    this.nearer = timer ? { timer, order: timer.order } : 'none'
    return timer
  }

  /** Whether `soonest`, whose time has come, lets `first` go before it, which is due earlier on the clock. */
  private waitsFor(first: Timer, soonest: Timer, realMs: number): boolean {
    this.heldSinceMs ??= realMs
    if (first.realDueMs <= this.heldSinceMs) return true
    // Zero delays do not move time, so a loop of them would never be done.
    if (first.delayMs === 0) return first.realDueMs <= soonest.realDueMs + 1
    return (
      soonest.dueMs - first.dueMs <= CLOSE_MS && Math.max(first.realDueMs, realMs) <= this.heldSinceMs + this.slackMs
    )
  }

  /** A timer that was set while no real time counted, as during an advance, waits from now. */
  private queueUp(realMs: number): void {
    const { schedule } = this.clock
    this.horizonRealMs = realMs + HORIZON_MS
    this.byRealTime = new TimerQueue('real')
    for (const timer of schedule.queue.unordered()) {
      if (this.isNearer(timer)) continue
      timer.realDueMs ||= realMs + schedule.dueInMs(timer)
      if (timer.realDueMs < this.horizonRealMs) this.byRealTime.add(timer)
    }
  }
}
