import { MAX_DELAY_MS, setRealRef } from '../runtime/natives.ts'
import type { Runtime } from '../runtime/runtime.ts'
import { snap, type Timeline } from './timeline.ts'
import type { Timer, TimerOwner } from './timer.ts'
import { TimerQueue } from './timer-queue.ts'

/** Whatever makes timers fire without being asked. */
export interface Driver {
  /** A timer was armed (the one given), was disarmed, or changed its hold on the process. */
  changed(armed?: Timer): void
  stop(): void
}

/** A driver that has fired this many unref'd timers in a row pauses, so that a process with nothing else to do exits. */
export const UNREFED_RUN = 1000

/** The timers of one clock. Once it is handed over, they and any refreshed later wait on the real clock. */
export class Schedule implements TimerOwner {
  readonly runtime: Runtime
  queue: TimerQueue<Timer> = new TimerQueue()
  size = 0
  /** How many waiting timers would keep the process alive. */
  refedCount = 0
  lastTicket = 0
  /** While true a zero delay counts as 1 ms, so that a loop of them moves time on. */
  passing = false
  /** The timer whose callback is running. */
  firing: Timer | undefined = undefined
  driver: Driver | undefined = undefined
  private readonly timeline: Timeline
  private handedOver = false

  constructor(runtime: Runtime, timeline: Timeline) {
    this.runtime = runtime
    this.timeline = timeline
  }

  arm(timer: Timer): void {
    if (timer.ticket !== 0) this.disarm(timer)
    timer.ticket = ++this.lastTicket
    if (timer.id !== undefined) timer.number()
    if (this.handedOver) {
      this.waitReally(timer, timer.delayMs)
      return
    }
    const movesOn = this.passing || this.firing !== undefined || timer.kind === 'setInterval'
    timer.dueMs = snap(this.timeline.nowMs() + (timer.delayMs || (movesOn ? 1 : 0)))
    this.queue.add(timer, timer.dueMs)
    this.size++
    if (timer.refed) this.refedCount++
    this.driver?.changed(timer)
  }

  disarm(timer: Timer): void {
    if (timer.id !== undefined) this.runtime.numbered.timers.delete(timer.id)
    if (timer.ticket === 0) return
    if (this.handedOver) {
      timer.ticket = 0
      this.runtime.clearTimeout(timer.real)
      return
    }
    this.takeOut(timer)
    this.queue.tidy(this.size)
    this.driver?.changed()
  }

  /** Makes a waiting timer due at another time. */
  reschedule(timer: Timer, dueMs: number): void {
    timer.ticket = ++this.lastTicket
    timer.dueMs = dueMs
    this.queue.add(timer, dueMs)
  }

  setRef(timer: Timer, refed: boolean): void {
    if (timer.refed === refed) return
    timer.refed = refed
    if (timer.ticket === 0) return
    if (this.handedOver) setRealRef(timer.real, refed)
    else this.refedCount += refed ? 1 : -1
    this.driver?.changed()
  }

  /** Runs a waiting timer, whatever the time. An interval is armed again even if its callback throws. */
  fire(timer: Timer): void {
    const outer = this.firing
    this.takeOut(timer)
    this.firing = timer
    try {
      timer.run()
    } finally {
      this.firing = outer
      this.afterRun(timer)
    }
  }

  /** The waiting timers, in the order in which they would fire. */
  waiting(): Timer[] {
    return this.queue.unordered().sort((left, right) => left.dueMs - right.dueMs || left.ticket - right.ticket)
  }

  clearAll(): void {
    for (const timer of this.queue.unordered()) timer.cancel()
    if (this.firing?.kind === 'setInterval') this.firing.cancel()
  }

  /** Lets the real clock fire what is still waiting, without keeping the process alive for it. */
  handOver(): void {
    this.handedOver = true
    if (this.firing) this.firing.refed = false
    const nowMs = this.timeline.nowMs()
    for (const timer of this.size > 0 ? this.waiting() : []) {
      timer.refed = false
      this.waitReally(timer, timer.dueMs - nowMs)
    }
    if (this.lastTicket > 0) this.queue = new TimerQueue()
    this.size = this.refedCount = 0
  }

  private takeOut(timer: Timer): void {
    timer.ticket = 0
    this.size--
    if (timer.refed) this.refedCount--
    timer.onLeave?.()
  }

  private afterRun(timer: Timer): void {
    if (timer.ticket !== 0) return
    if (timer.kind === 'setInterval' && timer.callback) this.arm(timer)
    else if (timer.id !== undefined) this.runtime.numbered.timers.delete(timer.id)
  }

  private waitReally(timer: Timer, waitMs: number): void {
    const onTime = (): void => {
      timer.ticket = 0
      timer.runUnwatched()
      this.afterRun(timer)
    }
    const nextLeg = (): void => this.waitReally(timer, waitMs - MAX_DELAY_MS)
    timer.real = this.runtime.setTimeout(waitMs > MAX_DELAY_MS ? nextLeg : onTime, Math.max(0, waitMs))
    setRealRef(timer.real, timer.refed)
  }
}
