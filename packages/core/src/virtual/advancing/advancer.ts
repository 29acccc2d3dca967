import { checkWorkIsVisible } from '../../runtime/node-internals.ts'
import { StilltimeError } from '../../values/errors.ts'
import type { TimerMode } from '../settings.ts'
import type { ScheduleListener } from '../timers/schedule.ts'
import { reportUncaught, type Timer } from '../timers/timer.ts'
import { advanceBy, type Steps } from './advance.ts'
import { AdvanceQueue, type Company } from './advance-queue.ts'
import { AutoDriver } from './auto-driver.ts'
import type { ClockParts, Driver } from './driver.ts'
import { History } from './history.ts'
import { LiveDriver } from './live-driver.ts'
import { Waits } from './waits.ts'

function nothing(): void {}

/** Decides who moves a clock's time: one advance after another, else `until` or a library's wait, else the mode. */
export class Advancer implements ScheduleListener {
  private readonly clock: ClockParts & { readonly mode: TimerMode }
  private queue: AdvanceQueue | undefined = undefined
  /** How to fail each `until` that is under way. */
  private untils: Array<(error: unknown) => void> = []
  private libraryWaits: Waits | undefined = undefined
  private pastMoves: History | undefined = undefined
  private syncDepth = 0
  private driver: Driver | undefined = undefined
  private driving: 'live' | 'auto' | undefined = undefined
  private ended = false

  constructor(clock: ClockParts & { readonly mode: TimerMode }) {
    this.clock = clock
    clock.schedule.listener = this
  }

  /** Whether an asynchronous advance has been asked for and is not over. */
  get advancing(): boolean {
    return this.queue?.isBusy === true
  }

  /** Whether the test is moving time, by any advance or by `until`. */
  get moving(): boolean {
    return this.advancing || this.syncDepth > 0 || this.untils.length > 0
  }

  /** Whether an advance is sure to move time further. */
  get isOnTheWay(): boolean {
    const targetMs = this.queue?.targetMs ?? Number.POSITIVE_INFINITY
    return this.syncDepth > 0 || (targetMs !== Number.POSITIVE_INFINITY && this.clock.now.elapsedMs() < targetMs)
  }

  /** The asynchronous advance that is under way. */
  get underWay(): AdvanceQueue | undefined {
    return this.advancing ? this.queue : undefined
  }

  get history(): History {
    this.pastMoves ??= new History(this.clock)
    return this.pastMoves
  }

  get waits(): Waits {
    this.libraryWaits ??= new Waits(this.clock, {
      onChange: () => this.chooseDriver(),
      isLive: () => this.driving === 'live',
      flush: () => {
        if (this.clock.mode === 'manual' && !this.moving)
          this.advanceSync(() => advanceBy(this.clock, 0), false, 'alone')
      },
    })
    return this.libraryWaits
  }

  changed(armed?: Timer): void {
    if (this.syncDepth > 0) return
    if (!this.driver) this.chooseDriver()
    this.driver?.changed(armed)
  }

  /** Takes the steps when earlier advances are done, with a `Pause` before each timer and after the last. */
  advance(plan: () => Steps, company: Company = this.clock.settings.awaitIo ? 'work' : 'followers'): Promise<void> {
    this.clock.schedule.runtime.settler.check()
    this.queue ??= new AdvanceQueue(this.clock, this.history, () => this.takeTurn())
    return this.queue.add(plan, company)
  }

  /** Takes the steps back to back. Only with `mayNest` can that be in the middle of another advance. */
  advanceSync(plan: () => Steps, mayNest = false, company: Company = 'followers'): void {
    if (!mayNest && (this.syncDepth > 0 || this.advancing)) {
      throw new StilltimeError(
        'ADVANCE_IN_PROGRESS',
        'Time cannot be moved synchronously while it is already moving. Put `await` before the earlier advance, ' +
          'or, inside a timer, use `time.advance(...)`, which waits its turn.',
      )
    }
    const followers = company === 'alone' ? undefined : this.clock.followers
    this.syncDepth++
    this.takeTurn()
    followers?.beginAdvance()
    try {
      const steps = plan()
      let hasFired = false
      while (!this.ended && steps.step(false)) hasFired = true
      if (hasFired && company !== 'alone' && !this.ended) this.history.noteGoingOn(false)
    } finally {
      this.syncDepth--
      if (!this.ended) followers?.endAdvance()
      this.takeTurn()
    }
  }

  /** Lets time pass as in `auto` until the work settles. */
  until<Result>(work: () => Result | PromiseLike<Result>): Promise<Result> {
    const { runtime } = this.clock.schedule
    checkWorkIsVisible(runtime, '`until`')
    runtime.settler.check()
    const promise = new Promise<Result>((resolve, reject) => {
      const finish =
        <Value>(settle: (value: Value) => void) =>
        (value: Value): void => {
          this.untils = this.untils.filter((other) => other !== fail)
          this.chooseDriver()
          settle(value)
        }
      const fail = (error: unknown): void => {
        if ((error as StilltimeError | undefined)?.code === 'CLOCK_ENDED') promise.catch(nothing)
        finish(reject)(error)
      }
      this.untils.push(fail)
      this.chooseDriver()
      const { advancedMs } = this.clock.now
      let isPromise = false
      const succeed = (value: Result): void => {
        const isCondition = isPromise ? value === false : !value
        if (isCondition && advancedMs === this.clock.now.advancedMs && !this.ended) this.history.condition = { value }
        resolve(value)
      }
      new Promise<Result>((start) => {
        const result = work()
        isPromise = typeof (result as PromiseLike<Result> | undefined)?.then === 'function'
        start(result)
      }).then(finish(succeed), finish(reject))
    })
    return promise
  }

  /** Something that is no timer has come by itself. On a frozen `live` clock, monotonic time goes there as for a timer. */
  waitUntil(dueMs: number): void {
    const { mode, now } = this.clock
    if (mode !== 'live' || now.speed > 0 || this.moving || this.ended || dueMs <= now.elapsedMs()) return
    this.driver?.makeWay?.(dueMs)
    now.waitUntil(dueMs)
  }

  chooseDriver(): void {
    const wanted = this.wantedDriver()
    if (wanted === this.driving) return
    const { clock } = this
    this.driving = wanted
    this.driver?.stop()
    this.driver = undefined
    if (wanted === 'live') {
      this.driver = new LiveDriver(clock, (timer) => {
        if (!this.libraryWaits?.includes(timer)) this.history.noteSelfFired(timer)
      })
    }
    if (wanted === 'auto') {
      this.driver = new AutoDriver(clock, this.waits, {
        isAwaited: () => this.untils.length > 0,
        onJump: (timer, byMs, hasGivenUp) => {
          if (hasGivenUp) this.history.noteGoingOn(true)
          if (clock.mode === 'auto' && this.untils.length === 0) this.history.noteJump(timer, byMs)
        },
        onError: (error, timer) => {
          if (this.untils.length > 0) this.failUntils(error)
          else if (timer) timer.report(error)
          else reportUncaught(clock.schedule.runtime, error)
        },
      })
    }
    if (clock.schedule.size > 0 || clock.followers) this.driver?.changed()
  }

  /** Fails whatever is still moving the clock. Nobody may be awaiting it any more, which is no unhandled rejection. */
  interrupt(why: string): void {
    if (!this.advancing && this.untils.length === 0) return
    const error = new StilltimeError('CLOCK_ENDED', why)
    this.queue?.abandon(error)
    this.failUntils(error)
  }

  end(): void {
    this.ended = true
    this.pastMoves = undefined
    this.chooseDriver()
    this.interrupt(
      'The clock ended while time was still moving. Put `await` before `time.advance(...)` and `time.until(...)`.',
    )
  }

  private wantedDriver(): 'live' | 'auto' | undefined {
    const { mode, schedule } = this.clock
    if (this.ended || this.syncDepth > 0 || this.advancing) return undefined
    if (this.untils.length > 0 || mode === 'auto') return 'auto'
    if (mode === 'live') return schedule.size > 0 || this.driving === 'live' ? 'live' : undefined
    return this.libraryWaits?.underWay ? 'auto' : undefined
  }

  private failUntils(error: unknown): void {
    for (const fail of this.untils) fail(error)
  }

  /** An advance has begun or ended. While there is one, no driver fires timers and a running clock does not flow. */
  private takeTurn(): void {
    const isAdvancing = this.advancing || this.syncDepth > 0
    if (!isAdvancing) this.clock.schedule.zeroMovesOn = false
    if (this.ended) return
    if (isAdvancing) this.chooseDriver()
    this.clock.now.hold(isAdvancing)
    this.chooseDriver()
  }
}
