import { StilltimeError } from '../values/errors.ts'
import { AutoDriver } from './auto-driver.ts'
import { type LiveClock, LiveDriver } from './live-driver.ts'
import type { Course, Passage } from './passage.ts'
import type { TimerMode } from './settings.ts'
import type { Timer } from './timer.ts'

/** What the mover needs of its clock. */
export interface MovedClock extends Course, LiveClock {
  readonly mode: TimerMode
  /** Starts or stops noting the real work that begins under the clock. */
  watchWork(on: boolean): void
}

interface Turn {
  /** Called when the turn comes, so that it starts from wherever the turns before it ended. */
  readonly plan: () => Passage
  readonly resolve: () => void
  readonly reject: (error: unknown) => void
  readonly promise: Promise<void>
}

/** Watching real work slows every promise, so a long advance goes on without it. */
const WATCHED_FIRINGS = 256

function nothing(): void {}

/** Decides who moves a clock's time: one advance after another, else `until`, else the mode's own driver. */
export class Mover {
  private readonly clock: MovedClock
  private readonly turns: Turn[] = []
  private readonly untils = new Set<(error: unknown) => void>()
  private passage: Passage | undefined
  private movingSync = false
  private driving: 'live' | 'auto' | undefined
  private ended = false

  constructor(clock: MovedClock) {
    this.clock = clock
    this.chooseDriver()
  }

  /** Whether an advance has been asked for and is not over. */
  get advancing(): boolean {
    return this.turns.length > 0
  }

  /** Takes the passage when earlier ones are done, letting the program settle before each timer and after the last. */
  take(plan: () => Passage): Promise<void> {
    let resolve = nothing
    let reject: Turn['reject'] = nothing
    const promise = new Promise<void>((...settle) => {
      ;[resolve, reject] = settle
    })
    this.turns.push({ plan, resolve, reject, promise })
    if (this.turns.length === 1) this.beginTurn()
    return promise
  }

  takeSync(plan: () => Passage): void {
    if (this.movingSync || this.turns.length > 0) {
      throw new StilltimeError(
        'ADVANCE_IN_PROGRESS',
        'Time cannot be moved synchronously while it is already moving. Put `await` before the earlier advance, ' +
          'or, inside a timer, use `time.advance(...)`, which waits its turn.',
      )
    }
    this.movingSync = true
    this.chooseDriver()
    this.clock.timeline.hold(true)
    try {
      const passage = plan()
      while (!this.ended && passage.step()) this.shedWatch(passage)
    } finally {
      this.movingSync = false
      this.rest()
    }
  }

  /** Lets time pass as in `auto` until the work settles. */
  until<Result>(work: () => Result | PromiseLike<Result>): Promise<Result> {
    const promise = new Promise<Result>((resolve, reject) => {
      const finish =
        <Value>(settle: (value: Value) => void) =>
        (value: Value): void => {
          this.untils.delete(fail)
          this.chooseDriver()
          settle(value)
        }
      const fail = (error: unknown): void => {
        if (this.ended) promise.catch(nothing)
        finish(reject)(error)
      }
      this.untils.add(fail)
      this.chooseDriver()
      new Promise<Result>((start) => start(work())).then(finish(resolve), finish(reject))
    })
    return promise
  }

  chooseDriver(): void {
    const { schedule, mode, waits } = this.clock
    const idle = !this.ended && !this.movingSync && this.turns.length === 0
    const byMode = mode === 'live' || mode === 'auto' ? mode : waits?.underWay ? 'auto' : undefined
    const wanted = idle ? (this.untils.size > 0 ? 'auto' : byMode) : undefined
    if (wanted === this.driving) return
    this.driving = wanted
    schedule.driver?.stop()
    schedule.driver = undefined
    if (wanted === 'live') schedule.driver = new LiveDriver(this.clock)
    if (wanted === 'auto') schedule.driver = new AutoDriver(this.clock, this.failAuto, () => this.untils.size > 0)
    if (schedule.size > 0) schedule.driver?.changed()
  }

  /** Fails whatever is still moving the clock. Nobody may be awaiting it any more, which is no unhandled rejection. */
  end(): void {
    this.ended = true
    this.chooseDriver()
    if (this.turns.length === 0 && this.untils.size === 0) return
    const error = new StilltimeError(
      'CLOCK_ENDED',
      'The clock ended while time was still moving. Put `await` before `time.advance(...)` and `time.until(...)`.',
    )
    for (const turn of this.turns.splice(0)) {
      turn.promise.catch(nothing)
      turn.reject(error)
    }
    for (const fail of [...this.untils]) fail(error)
  }

  private readonly failAuto = (error: unknown, timer: Timer): void => {
    if (this.untils.size === 0) timer.report(error)
    for (const fail of [...this.untils]) fail(error)
  }

  private beginTurn(): void {
    this.chooseDriver()
    this.clock.timeline.hold(true)
    this.clock.schedule.runtime.settler.whenSettled(this.step)
  }

  private readonly step = (): void => {
    const turn = this.turns[0]
    if (!turn) return
    try {
      this.passage ??= turn.plan()
      if (this.passage.step()) {
        this.shedWatch(this.passage)
        this.clock.schedule.runtime.settler.whenSettled(this.step)
        return
      }
      turn.resolve()
    } catch (error) {
      turn.reject(error)
    }
    this.passage = undefined
    this.turns.shift()
    this.rest()
    if (this.turns.length > 0) this.beginTurn()
  }

  private shedWatch(passage: Passage): void {
    if (passage.fired === WATCHED_FIRINGS) this.clock.watchWork(false)
  }

  private rest(): void {
    this.clock.schedule.passing = false
    if (this.ended) return
    this.clock.watchWork(true)
    if (this.turns.length === 0) this.clock.timeline.hold(false)
    this.chooseDriver()
  }
}
