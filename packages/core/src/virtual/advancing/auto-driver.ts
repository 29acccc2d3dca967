import type { NextStep } from '../followers.ts'
import type { TimerMode } from '../settings.ts'
import type { Timer } from '../timers/timer.ts'
import { type Advance, advanceUntilNone } from './advance.ts'
import { type ClockParts, type Driver, UNREFED_RUN } from './driver.ts'
import { type Mover, Pause } from './pause.ts'
import type { Waits } from './waits.ts'

/** Followers do not say when they set a timer, so while nothing else happens they are asked this often. */
const FOLLOWER_POLL_MS = 10

type Driven = ClockParts & { readonly mode: TimerMode }

/** Whoever lets time pass. */
export interface AutoCaller {
  /** Whether somebody waits for the outcome, so that unref'd timers matter too. */
  isAwaited(): boolean
  onError(error: unknown, timer?: Timer): void
  /** `hasGivenUp` says that `ioWait` ran out first. */
  onJump(timer: Timer, byMs: number, hasGivenUp: boolean): void
}

/** Jumps to the next timer whenever the program has nothing else to do, and no real work is in flight. */
export class AutoDriver implements Driver, Mover {
  private readonly clock: Driven
  private readonly waits: Waits
  private readonly caller: AutoCaller
  private readonly pause: Pause
  /** Kept while timers follow one another with no pause, so that an endless loop meets `loopLimit`. */
  private advance: Advance | undefined
  private heldSinceRealMs: number | undefined
  private unrefedRun = 0
  private stopped = false

  constructor(clock: Driven, waits: Waits, caller: AutoCaller) {
    this.clock = clock
    this.waits = waits
    this.caller = caller
    this.pause = new Pause(clock, this)
    clock.schedule.runtime.work.hold({ isClockStart: false, readsCommands: true })
  }

  changed(): void {
    this.pause.begin()
  }

  stop(): void {
    this.stopped = true
    this.clock.schedule.runtime.work.release()
    this.pause.stop()
    this.letFlow()
  }

  nextStep(): NextStep {
    return { targetMs: Number.POSITIVE_INFINITY, waitsForWork: true }
  }

  fail(error: unknown): void {
    this.caller.onError(error)
  }

  resume(): void {
    const { schedule, followers } = this.clock
    const { pause } = this
    this.letFlow()
    const timer = schedule.queue.first()
    const keepsProcess = schedule.refedCount > 0 || (followers !== undefined && this.caller.isAwaited())
    if (schedule.refedCount > 0) this.unrefedRun = 0
    if (!timer && !followers?.next) {
      this.advance = this.heldSinceRealMs = undefined
      pause.noteStep()
      if (followers?.haveStatus) pause.later(keepsProcess, FOLLOWER_POLL_MS)
    } else if (schedule.refedCount === 0 && ++this.unrefedRun % UNREFED_RUN === 0 && !this.caller.isAwaited()) {
      pause.later(false)
    } else if (this.holdStill(timer, keepsProcess)) this.advance = undefined
    else this.jump(timer)
  }

  private letFlow(): void {
    this.clock.schedule.zeroMovesOn = false
    this.clock.now.hold(false)
  }

  /** Books another look, and gives true, if it is too soon to jump. */
  private holdStill(timer: Timer | undefined, keepsProcess: boolean): boolean {
    const { schedule, now, settings } = this.clock
    if (timer && timer.dueMs <= now.elapsedMs() && (!settings.awaitIo || timer.delayMs === 0)) return false
    const realMs = this.waits.underWay ? schedule.runtime.realMonotonicMs() : undefined
    this.heldSinceRealMs ??= realMs
    if (this.pause.waitForWork(keepsProcess, settings.awaitIo)) return true
    if (!timer || realMs === undefined) return false
    if (realMs >= this.waits.notBeforeRealMs(timer, this.heldSinceRealMs ?? realMs)) return false
    this.pause.later(keepsProcess)
    return true
  }

  private jump(timer: Timer | undefined): void {
    const byMs = timer ? this.clock.schedule.dueInMs(timer) : 0
    if (timer && byMs > 1) this.caller.onJump(timer, byMs, this.pause.hasGivenUp)
    this.heldSinceRealMs = undefined
    this.pause.noteStep()
    // In `auto` the test has asked for no move, and a running clock shows its computation as real time would.
    this.clock.now.hold(this.clock.mode !== 'auto')
    this.advance ??= advanceUntilNone(this.clock)
    try {
      this.advance.step(true)
    } catch (error) {
      const ranAway = this.advance.exhausted
      this.advance = undefined
      this.caller.onError(error, timer)
      if (ranAway) return
    }
    if (!this.stopped) this.pause.begin()
  }
}
