import { type RealTimer, setRealRef } from '../../runtime/natives.ts'
import type { Timer } from '../timers/timer.ts'
import { type Advance, advanceUntilNone } from './advance.ts'
import { type ClockParts, type Driver, UNREFED_RUN } from './driver.ts'
import type { Waits } from './waits.ts'

const POLL_MS = 1

/** Whoever lets time pass. */
export interface AutoCaller {
  /** Whether somebody waits for the outcome, so that unref'd timers matter too. */
  isAwaited(): boolean
  onError(error: unknown, timer: Timer): void
}

/** Jumps to the next timer whenever the program has nothing else to do, and no real work is in flight. */
export class AutoDriver implements Driver {
  private readonly clock: ClockParts
  private readonly waits: Waits
  private readonly caller: AutoCaller
  /** Kept while timers follow one another with no pause, so that an endless loop meets `loopLimit`. */
  private advance: Advance | undefined
  private booked = false
  private poll: RealTimer | undefined
  /** When time began to hold still, in real time and on the scale of the watch on work. */
  private heldSince: { readonly realMs: number; readonly watchedMs: number } | undefined
  private wasBusy = false
  private unrefedRun = 0
  private stopped = false

  constructor(clock: ClockParts, waits: Waits, caller: AutoCaller) {
    this.clock = clock
    this.waits = waits
    this.caller = caller
    clock.schedule.runtime.work.hold(false)
  }

  changed(): void {
    if (this.booked) return
    this.booked = true
    this.clock.schedule.runtime.settler.whenSettled(this.step)
  }

  stop(): void {
    this.stopped = true
    this.clock.schedule.runtime.work.release()
    this.pause()
  }

  private pause(): void {
    const { schedule, now } = this.clock
    schedule.zeroMovesOn = false
    now.hold(false)
    if (this.poll !== undefined) schedule.runtime.clearTimeout(this.poll)
    this.poll = undefined
  }

  private readonly step = (): void => {
    this.booked = false
    if (this.stopped) return
    const { schedule, now } = this.clock
    this.pause()

    const timer = schedule.queue.first()
    if (schedule.refedCount > 0) this.unrefedRun = 0
    else if (timer && ++this.unrefedRun % UNREFED_RUN === 0 && !this.caller.isAwaited()) {
      this.pollAgain()
      return
    }
    if (timer && (timer.dueMs <= now.elapsedMs() || !this.mustWait(timer))) {
      this.jumpTo(timer)
      return
    }
    this.advance = undefined
    if (!timer) this.heldSince = undefined
    else this.pollAgain()
  }

  private pollAgain(): void {
    const { schedule } = this.clock
    this.poll = schedule.runtime.setTimeout(() => this.changed(), POLL_MS)
    setRealRef(this.poll, schedule.refedCount > 0)
  }

  private mustWait(next: Timer): boolean {
    const { ioWaitMs } = this.clock.settings
    const { runtime } = this.clock.schedule
    const busy = runtime.work.isBusy(ioWaitMs)
    // One more trip round the event loop follows any work, for its tail: a child's output comes after its exit.
    const hasWork = busy || this.wasBusy
    this.wasBusy = busy
    if (!hasWork && !this.waits.underWay) return false
    const realMs = runtime.realMonotonicMs()
    const { watchedMs } = runtime.work
    this.heldSince ??= { realMs, watchedMs }
    if (hasWork && watchedMs - this.heldSince.watchedMs < ioWaitMs) return true
    return realMs < this.waits.notBeforeRealMs(next, this.heldSince.realMs)
  }

  private jumpTo(timer: Timer): void {
    this.heldSince = undefined
    this.clock.now.hold(true)
    this.advance ??= advanceUntilNone(this.clock)
    try {
      this.advance.step()
    } catch (error) {
      const ranAway = this.advance.exhausted
      this.advance = undefined
      this.caller.onError(error, timer)
      if (ranAway) return
    }
    if (!this.stopped) this.changed()
  }
}
