import { setRealRef } from '../runtime/natives.ts'
import { checkWorkIsVisible } from '../runtime/node-internals.ts'
import { announce, sharedTable } from '../scopes/engine.ts'
import { StilltimeError } from '../values/errors.ts'
import { Advance, advanceBy, advanceToLast, advanceUntilNone, type Steps } from '../virtual/advancing/advance.ts'
import type { Source, TimerMode } from '../virtual/settings.ts'
import type { Time } from '../virtual/time.ts'
import type { VirtualClock } from '../virtual/virtual-clock.ts'
import { isDefaultClock } from './configure.ts'
import { clockOf, forward, movable } from './time-handle.ts'

/** One move of fake timers, by the name that @sinonjs/fake-timers has for it. */
export type FakeMove = { readonly tick: unknown } | 'next' | 'runAll' | 'runToLast' | 'runToFrame'

/** What a runner's `useFakeTimers` was told. */
export interface FakeTimersOptions {
  /** The globals to leave real. */
  readonly spared: readonly Source[]
  readonly loopLimit: number
  /** The date to start at. Default: the clock's. */
  readonly nowMs?: number | undefined
}

/** A clock, driven by the rules of @sinonjs/fake-timers, the engine of Jest's and Vitest's fake timers. */
export interface FakeTimers {
  /** `on` after `start`, and for a `manual` clock. `off` once `stop` has ended that. */
  readonly state: 'unused' | 'on' | 'off'
  /** Stops the date and the timers. Discards the timers that were set since an earlier call. */
  start(options: FakeTimersOptions): void
  /** Discards the timers that were set while it was on, and lets later ones fire by themselves. */
  stop(): void
  /** Stops the date until `stop`, if the clock only runs because `configure` said so. */
  holdDefaultDate(): void
  /** Discards every timer and, if it is on, goes back to the date at which it started. */
  reset(): void
  /** Moves time only when asked; or to each timer in turn; or by so many milliseconds whenever they really pass. */
  setTickMode(mode: 'manual' | 'next' | number): void
  moveSync(move: FakeMove): void
  move(move: FakeMove): Promise<void>
}

/** As fake timers go through a stretch of time: on past a callback that throws, and on from a move made meanwhile. */
function throughErrors({ now, schedule }: VirtualClock, advance: Advance): Steps {
  const errors: unknown[] = []
  let reachedMs = now.elapsedMs()
  advance.repeatsFirst = true
  return {
    step() {
      advance.targetMs += now.elapsedMs() - reachedMs
      reachedMs = Math.max(now.elapsedMs(), schedule.queue.first()?.dueMs ?? 0)
      try {
        if (advance.step()) return true
      } catch (error) {
        if (advance.exhausted) throw error
        if (errors.length === 0) errors.push(error)
        return true
      }
      if (errors.length > 0) throw errors[0]
      return false
    },
  }
}

/** As fake timers go from one timer to the next: between two, a zero delay is due at once. */
function oneByOne({ schedule }: VirtualClock, advance: Advance, count: number): Steps {
  advance.repeatsFirst = true
  return {
    step() {
      try {
        return advance.fired < count && advance.step()
      } finally {
        schedule.advancing = false
      }
    },
  }
}

/** Suites expect the runner's words from a loop, and its error even when the last timer is the limit's. */
function withinLimit(clock: VirtualClock, limit: number): Steps {
  const { schedule, sites } = clock
  const advance = new Advance(clock, Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY)
  const steps = oneByOne(clock, advance, limit)
  return {
    step() {
      if (advance.fired === limit - 1) sites.keepNext(10)
      if (advance.fired < limit) return steps.step()
      const next = schedule.queue.first()
      throw new StilltimeError(
        'LOOP_LIMIT',
        `Aborting after running ${limit} timers, assuming an infinite loop! ` +
          `${next ? `The next is a ${sites.name(next)}. ` : ''}Clear the timer that repeats, advance by a set amount, ` +
          'or raise the limit in the options of `useFakeTimers`.',
      )
    },
  }
}

class ClockAsFakeTimers implements FakeTimers {
  private readonly time: Time
  private readonly clock: VirtualClock
  /** How the clock was when `start` took it over. */
  private before: { readonly mode: TimerMode; readonly lastSerial: number } | undefined
  private started: { readonly wallMs: number; readonly loopLimit: number } | undefined
  private wasStopped = false
  /** Goes up at `start` and `stop`, which end any move that was not awaited. */
  private generation = 0
  private ticker: object | undefined

  constructor(time: Time) {
    this.time = time
    this.clock = clockOf(time)
  }

  get state(): FakeTimers['state'] {
    if (this.before || this.clock.mode === 'manual') return 'on'
    return this.wasStopped ? 'off' : 'unused'
  }

  start({ spared, loopLimit, nowMs }: FakeTimersOptions): void {
    const clock = movable(this.time)
    const { schedule, now } = clock
    if (this.before) schedule.clearAfter(this.before.lastSerial)
    this.takeOver()
    this.generation++
    this.started = { wallMs: nowMs ?? now.wallMs(), loopLimit }
    clock.spared = spared.length > 0 ? new Set(spared) : undefined
    this.setTickMode('manual')
    // Both times start on a whole millisecond.
    now.setWall(this.started.wallMs)
    schedule.firstFrameMs = now.elapsedMs()
  }

  stop(): void {
    const { clock, before } = this
    clock.now.setSpeed(clock.settings.speed)
    if (this.state !== 'on') return
    const mode = before?.mode ?? clock.mode
    clock.schedule.clearAfter(before && mode !== 'manual' ? before.lastSerial : 0)
    clock.schedule.countsWholeMs = false
    clock.spared = this.before = this.started = this.ticker = undefined
    this.wasStopped = true
    this.generation++
    this.setMode(mode === 'manual' ? 'live' : mode)
  }

  holdDefaultDate(): void {
    if (isDefaultClock(this.time)) this.clock.now.setSpeed(0)
  }

  reset(): void {
    const { clock } = this
    clock.schedule.clearAfter(0)
    if (this.state !== 'on' || clock.now.speed > 0) return
    clock.now.setWall(this.started?.wallMs ?? clock.now.startWallMs)
    clock.schedule.firstFrameMs = Math.floor(clock.now.elapsedMs())
  }

  setTickMode(mode: 'manual' | 'next' | number): void {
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
      this.moveSync({ tick: mode })
    }
    this.ticker = ticker
    wait()
  }

  moveSync(move: FakeMove): void {
    movable(this.time).advancer.advanceSync(this.plan(move), true)
  }

  move(move: FakeMove): Promise<void> {
    const { generation } = this
    const plan = this.plan(move)
    return movable(this.time).advancer.advance(() => {
      const steps = plan()
      return { step: () => this.generation === generation && steps.step() }
    })
  }

  private takeOver(): void {
    const { mode, now, schedule } = this.clock
    this.before ??= { mode, lastSerial: schedule.lastSerial }
    now.setSpeed(0)
  }

  private setMode(mode: TimerMode): void {
    this.clock.setMode(mode)
    announce()
  }

  private plan(move: FakeMove): () => Steps {
    const { clock } = this
    const { schedule } = clock
    if (this.state === 'on' && clock.now.speed === 0) schedule.countsWholeMs = true
    if (move === 'next') return () => oneByOne(clock, advanceUntilNone(clock), 1)
    if (move === 'runToLast') return () => throughErrors(clock, advanceToLast(clock))
    if (move === 'runToFrame') return () => throughErrors(clock, advanceBy(clock, schedule.untilNextFrameMs()))
    if (move === 'runAll') {
      const limit = this.started?.loopLimit
      return () =>
        limit ? withinLimit(clock, limit) : oneByOne(clock, advanceUntilNone(clock), Number.POSITIVE_INFINITY)
    }
    const ms = forward(clock, move.tick)
    return () => throughErrors(clock, advanceBy(clock, ms()))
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
