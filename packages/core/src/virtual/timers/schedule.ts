import type { Runtime } from '../../runtime/runtime.ts'
import { type Now, snap } from '../now.ts'
import { RealTimers } from './real-timers.ts'
import type { Around, Timer, TimerOwner } from './timer.ts'
import { TimerQueue } from './timer-queue.ts'

export const FRAME_MS = 16

/** Whoever has to know of a schedule's changes. */
export interface ScheduleListener {
  /** A timer was armed (the one given), was disarmed, or changed its hold on the process. */
  changed(armed?: Timer): void
}

/**
 * When an interval is armed again. Runtimes do it after its callback. Fake timers do it before, and their older versions
 * also let it keep its place among timers that are due at the same time.
 */
export type Repeat = 'after' | 'before' | 'before, in its place'

/** The timers that wait on one clock. */
export class Schedule implements TimerOwner {
  readonly runtime: Runtime
  queue: TimerQueue<Timer> = new TimerQueue()
  size = 0
  /** How many waiting timers would keep the process alive. */
  refedCount = 0
  lastSerial = 0
  lastOrder = 0
  /** While true a zero delay counts as 1 ms, so that a loop of them moves time on. */
  zeroMovesOn = false
  /** Frames fall every 16 ms from here. */
  firstFrameMs = 0
  firing: Timer | undefined = undefined
  listener: ScheduleListener | undefined = undefined
  /** Set when the clock ends. Timers wait there from then on, refreshed ones too. */
  leftovers: RealTimers | undefined = undefined
  private readonly now: Now

  constructor(runtime: Runtime, now: Now) {
    this.runtime = runtime
    this.now = now
  }

  arm(timer: Timer, order?: number): void {
    timer.serial ||= ++this.lastSerial
    if (this.leftovers) {
      this.leftovers.adopt(timer, timer.delayMs, 0)
      return
    }
    if (timer.isWaiting) this.disarm(timer)
    const movesOn = this.zeroMovesOn || this.firing !== undefined || timer.kind === 'setInterval'
    this.reschedule(timer, snap(this.now.elapsedMs() + (timer.delayMs || (movesOn ? 1 : 0))), order)
    if (timer.id !== undefined) timer.number()
    this.size++
    if (timer.refed) this.refedCount++
    this.listener?.changed(timer)
  }

  disarm(timer: Timer): void {
    timer.forgetNumber()
    if (!timer.isWaiting) return
    this.takeOut(timer)
    this.queue.tidy(this.size)
    this.listener?.changed()
  }

  /** Makes a waiting timer due at another time. */
  reschedule(timer: Timer, dueMs: number, order: number = ++this.lastOrder): void {
    timer.order = order
    timer.dueMs = dueMs
    timer.realDueMs = 0
    timer.advancedBeforeMs = this.now.advancedMs
    this.queue.add(timer)
  }

  /** Makes a waiting timer due later on the clock, and leaves the rest of it as it is. */
  postpone(timer: Timer, dueMs: number): void {
    timer.dueMs = dueMs
    this.queue.add(timer)
  }

  setRef(timer: Timer, refed: boolean): void {
    if (timer.refed === refed) return
    timer.refed = refed
    if (!timer.isWaiting) return
    this.refedCount += refed ? 1 : -1
    this.listener?.changed()
  }

  /** Runs a waiting timer, whatever the time. An interval is armed again even if its callback throws. */
  fire(timer: Timer, repeat: Repeat = 'after', around?: Around): void {
    const outer = this.firing
    const { order } = timer
    this.takeOut(timer)
    this.firing = timer
    try {
      if (repeat !== 'after' && timer.kind === 'setInterval') this.arm(timer, repeat === 'before' ? undefined : order)
      timer.run(around)
    } finally {
      this.firing = outer
      timer.repeat()
    }
  }

  /** Fires a timer that no advance has reached. Monotonic time goes to its due time, and the date stays. */
  fireByItself(timer: Timer, around?: Around): void {
    this.now.waitUntil(timer.dueMs)
    try {
      this.fire(timer, 'after', around)
    } catch (error) {
      timer.report(error)
    }
  }

  /** How much advances have taken off a waiting timer's delay. */
  broughtNearerMs(timer: Timer): number {
    return this.now.advancedMs - timer.advancedBeforeMs
  }

  dueInMs(timer: Timer): number {
    return Math.max(0, timer.dueMs - this.now.elapsedMs())
  }

  untilNextFrameMs(): number {
    return FRAME_MS - ((this.now.elapsedMs() - this.firstFrameMs) % FRAME_MS)
  }

  /** The waiting timers, in the order in which they would fire. */
  waiting(): Timer[] {
    if (this.size === 0) return []
    return this.queue.unordered().sort((left, right) => left.dueMs - right.dueMs || left.order - right.order)
  }

  /** The first in that order among those that fit. It has to try them all. */
  earliest(fits: (timer: Timer) => boolean): Timer | undefined {
    let best: Timer | undefined
    for (const timer of this.queue.unordered()) {
      if (fits(timer) && (!best || (timer.dueMs - best.dueMs || timer.order - best.order) < 0)) best = timer
    }
    return best
  }

  /** Cancels every timer that was made after the one with this serial number, but for those that are kept. */
  clearAfter(serial: number, isKept?: (timer: Timer) => boolean): void {
    for (const timer of this.size > 0 ? this.queue.unordered() : []) {
      if (timer.serial > serial && !isKept?.(timer)) timer.cancel()
    }
    if (this.firing?.kind === 'setInterval' && this.firing.serial > serial) this.firing.cancel()
  }

  /** Lets the real clock fire what is still waiting, without keeping the process alive for it. */
  handOver(global: object): void {
    this.listener = undefined
    if (this.lastOrder === 0) return
    const leftovers = new RealTimers(this.runtime, global)
    if (this.firing) this.firing.refed = false
    for (const timer of this.waiting()) {
      timer.refed = false
      leftovers.adopt(timer, this.dueInMs(timer), this.broughtNearerMs(timer))
    }
    this.leftovers = leftovers
    this.queue = new TimerQueue()
    this.size = this.refedCount = 0
  }

  private takeOut(timer: Timer): void {
    timer.order = 0
    this.size--
    if (timer.refed) this.refedCount--
    timer.onLeave?.()
  }
}
