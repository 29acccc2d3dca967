import { checkWorkIsVisible } from '../../runtime/node-internals.ts'
import { StilltimeError } from '../../values/errors.ts'
import type { TimerMode } from '../settings.ts'
import type { ScheduleListener } from '../timers/schedule.ts'
import type { Timer } from '../timers/timer.ts'
import { advanceBy, type Steps } from './advance.ts'
import { AutoDriver } from './auto-driver.ts'
import type { ClockParts, Driver } from './driver.ts'
import { LiveDriver } from './live-driver.ts'
import { Waits } from './waits.ts'

/** An asynchronous advance that has been asked for. */
interface Request {
  /** Called when its turn comes, so that it starts from wherever the advances before it ended. */
  readonly plan: () => Steps
  readonly resolve: () => void
  readonly reject: (error: unknown) => void
  readonly promise: Promise<void>
}

/** Enough for a failure note, which lists a few. */
const SELF_FIRED_KEPT = 100

function nothing(): void {}

/** Decides who moves a clock's time: one advance after another, else `until` or a library's wait, else the mode. */
export class Advancer implements ScheduleListener {
  /** The newest of the timers that fired by themselves in `live` mode, and how many did. */
  selfFired: { readonly newest: Timer[]; count: number } | undefined = undefined
  private readonly clock: ClockParts & { readonly mode: TimerMode }
  private readonly requests: Request[] = []
  /** How to fail each `until` that is under way. */
  private untils: Array<(error: unknown) => void> = []
  private libraryWaits: Waits | undefined = undefined
  private steps: Steps | undefined = undefined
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
    return this.requests.length > 0
  }

  /** Whether the test is moving time, by any advance or by `until`. */
  get moving(): boolean {
    return this.advancing || this.syncDepth > 0 || this.untils.length > 0
  }

  get waits(): Waits {
    this.libraryWaits ??= new Waits(this.clock, {
      onChange: () => this.chooseDriver(),
      isLive: () => this.driving === 'live',
      flush: () => {
        if (this.clock.mode === 'manual' && !this.moving) this.advanceSync(() => advanceBy(this.clock, 0))
      },
    })
    return this.libraryWaits
  }

  changed(armed?: Timer): void {
    if (this.driver) this.driver.changed(armed)
    else if (this.syncDepth === 0) this.chooseDriver()
  }

  /** Takes the steps when earlier advances are done, letting the program settle before each timer and after the last. */
  advance(plan: () => Steps): Promise<void> {
    this.clock.schedule.runtime.settler.check()
    let resolve = nothing
    let reject: Request['reject'] = nothing
    const promise = new Promise<void>((onDone, onError) => {
      resolve = onDone
      reject = onError
    })
    this.requests.push({ plan, resolve, reject, promise })
    if (this.requests.length === 1) this.beginRequest()
    return promise
  }

  /** Takes the steps back to back. Only with `mayNest` can that be in the middle of another advance. */
  advanceSync(plan: () => Steps, mayNest = false): void {
    if (!mayNest && (this.syncDepth > 0 || this.advancing)) {
      throw new StilltimeError(
        'ADVANCE_IN_PROGRESS',
        'Time cannot be moved synchronously while it is already moving. Put `await` before the earlier advance, ' +
          'or, inside a timer, use `time.advance(...)`, which waits its turn.',
      )
    }
    this.syncDepth++
    this.chooseDriver()
    this.clock.now.hold(true)
    try {
      const steps = plan()
      while (!this.ended && steps.step());
    } finally {
      this.syncDepth--
      this.afterAdvance()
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
        if (this.ended) promise.catch(nothing)
        finish(reject)(error)
      }
      this.untils.push(fail)
      this.chooseDriver()
      new Promise<Result>((start) => start(work())).then(finish(resolve), finish(reject))
    })
    return promise
  }

  chooseDriver(): void {
    const wanted = this.wantedDriver()
    if (wanted === this.driving) return
    const { clock } = this
    this.driving = wanted
    this.driver?.stop()
    this.driver = undefined
    if (wanted === 'live') this.driver = new LiveDriver(clock, (timer) => this.noteSelfFired(timer))
    if (wanted === 'auto') {
      this.driver = new AutoDriver(clock, this.waits, {
        isAwaited: () => this.untils.length > 0,
        onError: (error, timer) => (this.untils.length > 0 ? this.failUntils(error) : timer.report(error)),
      })
    }
    if (clock.schedule.size > 0) this.driver?.changed()
  }

  /** Fails whatever is still moving the clock. Nobody may be awaiting it any more, which is no unhandled rejection. */
  end(): void {
    this.ended = true
    this.selfFired = undefined
    this.chooseDriver()
    if (!this.advancing && this.untils.length === 0) return
    const error = new StilltimeError(
      'CLOCK_ENDED',
      'The clock ended while time was still moving. Put `await` before `time.advance(...)` and `time.until(...)`.',
    )
    for (const request of this.requests.splice(0)) {
      request.promise.catch(nothing)
      request.reject(error)
    }
    this.failUntils(error)
  }

  private wantedDriver(): 'live' | 'auto' | undefined {
    const { mode, schedule } = this.clock
    if (this.ended || this.syncDepth > 0 || this.advancing) return undefined
    if (this.untils.length > 0 || mode === 'auto') return 'auto'
    if (mode === 'live') return schedule.size > 0 || this.driving === 'live' ? 'live' : undefined
    return this.libraryWaits?.underWay ? 'auto' : undefined
  }

  private noteSelfFired(timer: Timer): void {
    if (this.libraryWaits?.includes(timer)) return
    this.selfFired ??= { newest: [], count: 0 }
    this.selfFired.count++
    if (this.selfFired.newest.push(timer) > SELF_FIRED_KEPT) this.selfFired.newest.shift()
  }

  private failUntils(error: unknown): void {
    for (const fail of this.untils) fail(error)
  }

  private beginRequest(): void {
    this.chooseDriver()
    this.clock.now.hold(true)
    this.clock.schedule.runtime.settler.whenSettled(this.step)
  }

  private readonly step = (): void => {
    const request = this.requests[0]
    if (!request) return
    try {
      this.steps ??= request.plan()
      if (this.steps.step()) {
        this.clock.schedule.runtime.settler.whenSettled(this.step)
        return
      }
      request.resolve()
    } catch (error) {
      request.reject(error)
    }
    this.steps = undefined
    this.requests.shift()
    this.afterAdvance()
    if (this.advancing) this.beginRequest()
  }

  private afterAdvance(): void {
    this.clock.schedule.zeroMovesOn = false
    if (this.ended) return
    if (!this.advancing && this.syncDepth === 0) this.clock.now.hold(false)
    this.chooseDriver()
  }
}
