import { StilltimeError } from '../values/errors.ts'
import type { Advancer } from './advancing/advancer.ts'
import type { ClockParts } from './advancing/driver.ts'
import { RUN_OUT_MS, RunOut } from './advancing/run-out.ts'
import type { Reads } from './reading/reads.ts'
import type { Ending, PendingPolicy, TimerMode } from './settings.ts'
import type { Around, Timer } from './timers/timer.ts'

/**
 * A clock goes through these in order, and may skip any.
 * - `run out`: its test is over, and the timers that were about to fire have been let. It is still the current clock.
 * - `restored`: its kept timers wait in real time, for what is left of their delays.
 * - `cleaning up`: those wait up to one `ioWait` longer, so that only a clean-up which awaits one sees it fire.
 * - `set aside`: they have their whole delays back, and what they start stays off later clocks.
 * - `cancelled`: its file is over, and so are they.
 */
const STAGES = ['in use', 'run out', 'restored', 'cleaning up', 'set aside', 'cancelled'] as const

export type Stage = (typeof STAGES)[number]

interface Fate {
  /** Which of the timers that are about to fire do so, if timers are kept. If they are dropped, only deferrals do. */
  readonly runsOut: 'all' | 'deferrals' | 'none'
  /** Whether `pending: 'fail'` and `strict` hold. A clock that served on the way to a test has no test to fail. */
  readonly mayFail: boolean
  readonly stage: Stage
}

/** What becomes of the timers that are waiting, by why their clock ends. */
const FATES: Record<Ending, Fate> = {
  restored: { runsOut: 'none', mayFail: true, stage: 'restored' },
  'test over': { runsOut: 'all', mayFail: true, stage: 'set aside' },
  // What a hook has started goes on beside the tests, so there is no hurry about its own timers.
  'hooks over': { runsOut: 'deferrals', mayFail: false, stage: 'set aside' },
  'file loaded': { runsOut: 'none', mayFail: false, stage: 'set aside' },
}

/** A clock, as its end needs it. */
export interface Ended extends ClockParts {
  readonly mode: TimerMode
  readonly isRunnersFake: boolean
  readonly global: object
  readonly advancer: Advancer
  readonly reads: Reads | undefined
  /** Lets go of what it holds of the real platform. */
  release(): void
}

/** A clock's way from being in use to having left nothing behind. */
export class ClockEnd {
  stage: Stage = 'in use'
  /** Undefined until the clock has ended. */
  reason: Ending | undefined = undefined
  /** Wraps each timer that fires once the test is over. */
  around: Around | undefined = undefined
  private readonly clock: Ended

  constructor(clock: Ended) {
    this.clock = clock
  }

  /** For the clock of a test that is over: what `finish` has to wait for. Undefined if there is nothing. */
  prepare(): Promise<void> | undefined {
    const { advancer, followers, schedule, settings } = this.clock
    if (this.reason) return this.awaitLeftovers()
    if (advancer.moving) return undefined
    const mayFire = this.runOutFilter('test over')
    if (mayFire) {
      this.stage = 'run out'
      // It rejects only if a timer ends the clock.
      return advancer.advance(() => new RunOut(this.clock, mayFire, this.around), 'alone').catch(() => {})
    }
    // A synchronous move that followers are still carrying out would reach into the next test.
    const endRealMs = schedule.runtime.realMonotonicMs() + settings.ioWaitMs
    const awaitFollowers = (): Promise<void> | undefined =>
      followers?.awaited && schedule.runtime.realMonotonicMs() < endRealMs
        ? this.sleep(1).then(awaitFollowers)
        : undefined
    return awaitFollowers()
  }

  /** Ends the clock, once. Calls `tidy`, and then throws for `strict`, `pending: 'fail'` or what a follower has failed with. */
  finish(reason: Ending, tidy?: () => void): void {
    const { advancer, schedule } = this.clock
    const mayFire = this.reason ? undefined : this.runOutFilter(reason)
    const around = reason === 'test over' ? this.around : undefined
    if (mayFire) advancer.advanceSync(() => new RunOut(this.clock, mayFire, around), true, 'alone')
    // A timer of the run-out may have restored the clock.
    if (this.reason) return
    const policy = this.policy(reason)
    const ofStrict = FATES[reason].mayFail ? this.clock.reads?.strict?.failure(this.clock.sites) : undefined
    const failure = ofStrict ?? (policy === 'fail' && schedule.size > 0 ? this.pendingError() : undefined)
    if (policy !== 'keep') this.dropTimers()
    this.reason = reason
    advancer.end()
    this.clock.release()
    schedule.handOver(this.clock.global)
    this.stage = 'restored'
    this.reach(FATES[reason].stage)
    const ofFollower = this.clock.followers?.end()
    tidy?.()
    if (failure) throw failure
    if (ofFollower) throw ofFollower.error
  }

  /** Takes a clock that has ended on to a later stage. */
  reach(stage: Stage): void {
    if (STAGES.indexOf(stage) <= STAGES.indexOf(this.stage)) return
    this.stage = stage
    const { leftovers } = this.clock.schedule
    if (!leftovers) return
    leftovers.around = this.around
    if (stage === 'cancelled') leftovers.end()
    else leftovers.undoAdvances(stage === 'cleaning up' ? this.clock.settings.ioWaitMs : Number.POSITIVE_INFINITY)
  }

  /** A package's frame is kept for the next clock, unless `pending` is given or the runner's `useFakeTimers` rules. */
  private dropTimers(): void {
    const { schedule, settings, isRunnersFake } = this.clock
    schedule.clearAfter(0, (timer) => settings.pending === undefined && !isRunnersFake && timer.isPackageFrame)
  }

  private policy(reason: Ending): PendingPolicy {
    const { pending } = this.clock.settings
    if (pending !== undefined && (pending !== 'fail' || FATES[reason].mayFail)) return pending
    return this.clock.mode === 'live' ? 'keep' : 'drop'
  }

  /** Which timers may fire in a run-out. Undefined if there is to be none. */
  private runOutFilter(reason: Ending): ((timer: Timer) => boolean) | undefined {
    const { schedule, settings } = this.clock
    const { runsOut } = FATES[reason]
    if (schedule.size === 0 || this.stage !== 'in use' || runsOut === 'none') return undefined
    const keeps = this.policy(reason) === 'keep'
    if (!keeps && settings.pending !== undefined) return undefined
    const mayFire = (timer: Timer): boolean => (keeps && runsOut === 'all') || timer.isDeferral
    return RunOut.isNeeded(this.clock, mayFire) ? mayFire : undefined
  }

  /** The counterpart of a run-out for a clock that its test has restored: the timers about to fire do so in real time. */
  private awaitLeftovers(): Promise<void> | undefined {
    this.reach('set aside')
    const soon = this.clock.schedule.leftovers?.waiting().findLast(([, leftMs]) => leftMs <= RUN_OUT_MS)
    // Runtimes count whole milliseconds.
    return soon && this.sleep(Math.ceil(soon[1]) + 1)
  }

  private sleep(ms: number): Promise<void> {
    return new Promise((resolve) => this.clock.schedule.runtime.setTimeout(resolve, ms))
  }

  private pendingError(): StilltimeError {
    const { schedule, sites } = this.clock
    const { size } = schedule
    const lines = [
      `${size === 1 ? 'One timer was' : `${size} timers were`} still waiting when the clock ended (pending: 'fail'):`,
      ...sites.list(schedule.waiting().map((timer) => [timer, schedule.dueInMs(timer)])),
      'Clear each timer, or let it fire with `await time.runAll()`.',
    ]
    return new StilltimeError('PENDING_TIMERS', lines.join('\n'))
  }
}
