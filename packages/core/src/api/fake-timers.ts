import { setRealRef } from '../runtime/natives.ts'
import { checkWorkIsVisible } from '../runtime/node-internals.ts'
import { announce, realmOf, sharedTable } from '../scopes/engine.ts'
import { returnStrayFrames } from '../scopes/frame-loops.ts'
import { installQueueShims } from '../shims/queues.ts'
import { MAX_EPOCH_MS } from '../values/calendar.ts'
import type { When } from '../values/when.ts'
import { type Advance, advanceBy, advanceToLast, advanceUntilNone, type Steps } from '../virtual/advancing/advance.ts'
import { followedBy, oneByOne, onlyJobs, throughErrors, withinLimit } from '../virtual/advancing/fake-timers-steps.ts'
import { snap } from '../virtual/now.ts'
import type { Source, TimerMode } from '../virtual/settings.ts'
import type { Time } from '../virtual/time.ts'
import { type Queue, QueuedCalls } from '../virtual/timers/queued-calls.ts'
import type { VirtualClock } from '../virtual/virtual-clock.ts'
import { isDefaultClock } from './configure.ts'
import { clockOf, forward, movable } from './time-handle.ts'

/** One move of fake timers, by the name that @sinonjs/fake-timers has for it. */
export type FakeMove = { readonly tick: unknown } | 'next' | 'runAll' | 'runToLast' | 'runToFrame'

/** What a runner's `useFakeTimers` was told. */
export interface FakeTimersOptions {
  /** The globals to leave real. */
  readonly spared: readonly Source[]
  /** The queues that moves flush. Unflushed, their calls run by themselves. Default: none. */
  readonly flushed?: readonly Queue[]
  /** Those of them whose calls wait for a flush, or for `stop`. Default: none. */
  readonly held?: readonly Queue[]
  readonly loopLimit: number
  /** The date to start at. Default: the clock's. */
  readonly nowMs?: number | undefined
  /** Moves time by this much whenever it really passes. Default: only when asked. */
  readonly tickMs?: number | undefined
}

/** What depends on the runner: its version, that of its @sinonjs/fake-timers, and its configuration. */
export interface FakeTimersRules {
  /** Among timers that are due together, an interval goes by when it was made, and not by its last tick. */
  readonly intervalKeepsPlace: boolean
  /** Setting the date moves the moments at which frames fall. */
  readonly framesFollowDate: boolean
  /** Whether a second `start` does any more than set the date that it is given. */
  readonly restarts: boolean
  /** As in Jest's legacy timers, only `runAll` flushes all queues, and `runToLast` the immediates. */
  readonly movesWithoutFlushing?: boolean
  /** The limit on timers that the project has set for the runner, for a clock that has had no `start`. */
  readonly configuredLimit?: number | undefined
}

/** A clock, driven by the rules of @sinonjs/fake-timers, the engine of Jest's and Vitest's fake timers. */
export interface FakeTimers {
  /** `on` after `start`, and for a `manual` clock. `off` once `stop` has ended that. */
  readonly state: 'unused' | 'on' | 'off'
  /** How many timers and queued calls are waiting. */
  readonly count: number
  /** Stops the date and the timers. Discards the timers that were set since an earlier call. */
  start(options: FakeTimersOptions, rules: FakeTimersRules): void
  /** Discards the timers that were set while it was on, and lets later ones fire by themselves. */
  stop(): void
  /**
   * A number is taken as it is, even one that makes no valid date. With `holds`, a clock that only runs because
   * `configure` said so also stands still until `stop`.
   */
  setDate(when: When, holds: boolean, rules: FakeTimersRules): void
  /** Discards every timer and, if it is on, goes back to the date at which it started. */
  reset(): void
  /** Moves time only when asked; or to each timer in turn; or by so many milliseconds whenever they really pass. */
  setTickMode(mode: 'manual' | 'next' | number, rules: FakeTimersRules): void
  /** From now on, moves flush these queues. Those that are `held` also wait for that. */
  watchQueues(flushed: readonly Queue[], held?: readonly Queue[]): void
  /** Runs the next-ticks and microtasks, or the immediates, that are waiting. */
  flush(kind: 'jobs' | 'immediates'): void
  moveSync(move: FakeMove, rules: FakeTimersRules): void
  move(move: FakeMove, rules: FakeTimersRules): Promise<void>
}

/** Timers move by no more than 35,000 years at a time, since later ones could not be told apart. The date moves on. */
const LONGEST_TICK_MS = 2 ** 50

class ClockAsFakeTimers implements FakeTimers {
  private readonly time: Time
  private readonly clock: VirtualClock
  /** How the clock was when `start` took it over. */
  private before: { readonly mode: TimerMode; readonly lastSerial: number } | undefined
  private started: { readonly wallMs: number; readonly loopLimit: number } | undefined
  /** For a clock from `configure`, which stands in for real time: how its date stood before the runner's calls. */
  private defaultDate: { readonly wallMs: number; readonly realMs: number } | undefined
  private wasStopped = false
  /** Goes up at `start` and `stop`, which end any move that was not awaited. */
  private generation = 0
  /** Fake timers move the date and the timers by whole milliseconds, and carry the rest over to the next move. */
  private fractionMs = 0
  private ticker: object | undefined
  private readonly calls: QueuedCalls
  private stopWatchingQueues: (() => void) | undefined

  constructor(time: Time) {
    this.time = time
    this.clock = clockOf(time)
    this.calls = new QueuedCalls(this.clock.schedule, this.clock.now)
  }

  get count(): number {
    return this.clock.schedule.size + this.calls.size
  }

  get state(): FakeTimers['state'] {
    if (this.before || this.clock.mode === 'manual') return 'on'
    return this.wasStopped ? 'off' : 'unused'
  }

  start({ spared, flushed = [], held, loopLimit, nowMs, tickMs }: FakeTimersOptions, rules: FakeTimersRules): void {
    const clock = movable(this.time)
    if (this.started && !rules.restarts) {
      if (nowMs !== undefined) this.setDate(nowMs, false, rules)
      return
    }
    const { schedule, now } = clock
    if (this.before) schedule.clearAfter(this.before.lastSerial)
    // With no clock, an earlier test's animation would be out of the runner's reach.
    if (isDefaultClock(this.time)) returnStrayFrames(realmOf(clock.global), clock)
    this.takeOver()
    this.generation++
    this.started = { wallMs: nowMs ?? now.wallMs(), loopLimit }
    clock.leftReal = spared.length > 0 ? new Set(spared) : undefined
    this.calls.forget()
    this.calls.limit = loopLimit
    this.watchQueues(flushed, held)
    this.fractionMs = 0
    this.setTickMode(tickMs ?? 'manual', rules)
    now.setWall(this.started.wallMs)
    schedule.firstFrameMs = now.elapsedMs()
  }

  stop(): void {
    const { clock, before } = this
    this.releaseDate()
    if (this.state !== 'on') return
    const mode = before?.mode ?? clock.mode
    clock.schedule.clearAfter(before && mode !== 'manual' ? before.lastSerial : 0)
    clock.leftReal = this.before = this.started = this.ticker = undefined
    this.watchQueues([])
    this.calls.forget()
    clock.isRunnersFake = false
    this.wasStopped = true
    this.generation++
    this.setMode(mode === 'manual' ? 'live' : mode)
  }

  setDate(when: When, holds: boolean, { framesFollowDate }: FakeTimersRules): void {
    const { now, schedule } = this.clock
    const beforeMs = now.wallMs()
    if (holds && isDefaultClock(this.time)) this.holdDate()
    if (typeof when === 'number') movable(this.time).setWall([when])
    else this.time.set(when)
    this.fractionMs = 0
    const byMs = now.wallMs() - beforeMs
    if (framesFollowDate && this.state === 'on' && Number.isFinite(byMs)) schedule.firstFrameMs -= byMs
  }

  reset(): void {
    const { clock } = this
    clock.schedule.clearAfter(0)
    this.calls.clear()
    if (this.state !== 'on' || clock.now.speed > 0) return
    clock.now.setWall(this.started?.wallMs ?? clock.now.startWallMs)
    clock.schedule.firstFrameMs = clock.now.elapsedMs()
    this.fractionMs = 0
  }

  setTickMode(mode: 'manual' | 'next' | number, rules: FakeTimersRules): void {
    const clock = movable(this.time)
    if (mode === 'next') checkWorkIsVisible(clock.runtime, 'That tick mode')
    this.takeOver()
    this.ticker = undefined
    this.setMode(mode === 'next' ? 'auto' : 'manual')
    if (typeof mode !== 'number') return
    const ticker = {}
    const wait = (): void => setRealRef(clock.runtime.setTimeout(tick, mode), false)
    const tick = (): void => {
      if (clock.ended || this.ticker !== ticker) return
      wait()
      clock.advancer.advanceSync(this.plan({ tick: mode }, rules), true)
    }
    this.ticker = ticker
    wait()
  }

  watchQueues(flushed: readonly Queue[], held: readonly Queue[] = []): void {
    this.stopWatchingQueues?.()
    this.stopWatchingQueues = flushed.length > 0 ? installQueueShims(this.clock, this.calls, flushed, held) : undefined
  }

  flush(kind: 'jobs' | 'immediates'): void {
    movable(this.time)
    this.calls.flush(kind)
  }

  moveSync(move: FakeMove, rules: FakeTimersRules): void {
    movable(this.time).advancer.advanceSync(this.plan(move, rules), true)
  }

  move(move: FakeMove, rules: FakeTimersRules): Promise<void> {
    const { generation } = this
    const plan = this.plan(move, rules)
    return movable(this.time).advancer.advance(() => {
      const steps = plan()
      return { ...steps, step: (mayPause) => this.generation === generation && steps.step(mayPause) }
    })
  }

  private takeOver(): void {
    const { mode, schedule } = this.clock
    this.before ??= { mode, lastSerial: schedule.lastSerial }
    this.clock.isRunnersFake = true
    this.holdDate()
  }

  private holdDate(): void {
    const { now, runtime } = this.clock
    now.setSpeed(0)
    if (isDefaultClock(this.time)) this.defaultDate ??= { wallMs: now.wallMs(), realMs: runtime.realMonotonicMs() }
  }

  private releaseDate(): void {
    const { defaultDate } = this
    const { now, runtime, settings } = this.clock
    this.defaultDate = undefined
    if (defaultDate)
      now.setWall(defaultDate.wallMs + Math.floor((runtime.realMonotonicMs() - defaultDate.realMs) * settings.speed))
    now.setSpeed(settings.speed)
  }

  private setMode(mode: TimerMode): void {
    this.clock.setMode(mode)
    announce()
  }

  private plan(move: FakeMove, rules: FakeTimersRules): () => Steps {
    const { clock } = this
    const repeat = rules.intervalKeepsPlace ? 'before, in its place' : 'before'
    const ruled = (advance: Advance): Advance => Object.assign(advance, { repeat })
    const calls = rules.movesWithoutFlushing && move !== 'runAll' ? undefined : this.calls
    const through = (advance: Advance): Steps => this.keepingFraction(throughErrors(clock, ruled(advance), calls))
    if (move === 'next') return () => oneByOne(clock, ruled(advanceUntilNone(clock)), 1, calls)
    if (move === 'runAll') {
      const limit = this.started?.loopLimit ?? rules.configuredLimit
      if (limit) return () => withinLimit(clock, limit, repeat, calls)
      return () => oneByOne(clock, ruled(advanceUntilNone(clock)), Number.POSITIVE_INFINITY, calls)
    }
    if (move === 'runToLast') {
      return () => {
        if (!calls) this.calls.flush('immediates')
        else if (clock.schedule.size === 0 && calls.lastDueMs === undefined) return onlyJobs(calls)
        const advance = advanceToLast(clock)
        advance.targetMs = Math.max(advance.targetMs, calls?.lastDueMs ?? 0)
        return through(advance)
      }
    }
    const ms = move === 'runToFrame' ? () => clock.schedule.untilNextFrameMs() : this.lengthOf(move.tick)
    return () => {
      const askedMs = ms()
      if (askedMs <= LONGEST_TICK_MS) return through(advanceBy(clock, this.wholeMsOf(askedMs)))
      const takenMs = Number.isNaN(askedMs) ? undefined : LONGEST_TICK_MS
      const steps = takenMs ? through(advanceBy(clock, takenMs)) : onlyJobs(calls)
      return followedBy(steps, () => clock.now.setWall(clock.now.wallMs() + (askedMs - (takenMs ?? 0))))
    }
  }

  /** Fake timers take any number that is not negative, and whatever date it leads to. */
  private lengthOf(tick: unknown): () => number {
    const { clock } = this
    const leavesDates =
      typeof tick === 'number' && !(tick < 0) && !(Math.abs(clock.now.wallMs() + tick) <= MAX_EPOCH_MS)
    return leavesDates ? () => tick : forward(clock, tick)
  }

  /** Setting the date forgets the fraction, unless a timer does it on the way through a stretch of time. */
  private keepingFraction(steps: Steps): Steps {
    const { fractionMs } = this
    return {
      ...steps,
      step: (mayPause) => {
        this.fractionMs = fractionMs
        return steps.step(mayPause)
      },
    }
  }

  private wholeMsOf(ms: number): number {
    const totalMs = snap(this.fractionMs + ms)
    const fractionMs = snap(totalMs % 1)
    // `performance.now()` shows the fraction.
    this.clock.now.startMonotonicMs += fractionMs - this.fractionMs
    this.fractionMs = fractionMs
    return Math.floor(totalMs)
  }
}

const made = sharedTable<VirtualClock, FakeTimers>('fakeTimers')

/** A clock as a runner's `vi` or `jest` calls see it. */
export function fakeTimersOf(time: Time): FakeTimers {
  const clock = clockOf(time)
  const timers = made.get(clock) ?? new ClockAsFakeTimers(time)
  made.set(clock, timers)
  return timers
}
