import { type RealTimer, setRealRef } from '../../runtime/natives.ts'
import type { NextStep } from '../followers.ts'
import type { ClockParts } from './driver.ts'
import { Patience } from './patience.ts'

const POLL_MS = 1

/** Long work is looked at less often, which leaves it the processor. */
const SLOWEST_POLL_MS = 10

/** Most work on one machine is over in less than the shortest timer, so for this long each trip round the event loop looks. */
const EAGER_MS = 2

/** Whoever takes the steps of an asynchronous move. */
export interface Mover {
  nextStep(): NextStep
  /** The program has settled, and the followers have caught up. */
  resume(): void
  /** A follower has failed. */
  fail(error: unknown): void
}

/** What comes between two steps of every asynchronous move: the program settles, and the clock's followers catch up. */
export class Pause {
  private readonly clock: ClockParts
  private readonly mover: Mover
  private patience: Patience | undefined = undefined
  private poll: RealTimer | undefined = undefined
  private booked = false
  private stopped = false

  constructor(clock: ClockParts, mover: Mover) {
    this.clock = clock
    this.mover = mover
  }

  get hasGivenUp(): boolean {
    return this.patience?.hasGivenUp === true
  }

  /** Has the mover resume as soon as it may. */
  begin(): void {
    if (this.booked) return
    this.booked = true
    this.cancelPoll()
    this.clock.schedule.runtime.settler.whenSettled(this.askFollowers)
  }

  /** Begins again after some real time. */
  later(keepsProcess: boolean, delayMs: number = POLL_MS): void {
    this.cancelPoll()
    this.poll = this.clock.schedule.runtime.setTimeout(() => this.begin(), delayMs)
    setRealRef(this.poll, keepsProcess)
  }

  /** If time is to hold still for real work, begins again shortly and gives true. */
  waitForWork(keepsProcess: boolean, isOptedIn: boolean): boolean {
    this.patience ??= new Patience(this.clock)
    if (!this.patience.mustWait(isOptedIn)) return false
    if (keepsProcess && this.patience.heldMs < EAGER_MS) this.afterTrip(this.askFollowers)
    else this.later(keepsProcess, this.pollMs(this.patience.heldMs))
    return true
  }

  /** Time has moved on, so the work of the next step gets an `ioWait` of its own. */
  noteStep(): void {
    this.patience?.restart()
  }

  stop(): void {
    this.stopped = true
    this.cancelPoll()
  }

  private pollMs(heldMs: number): number {
    const { schedule, now } = this.clock
    const first = now.flowSpeed() > 0 ? schedule.queue.first() : undefined
    const dueInMs = first ? schedule.dueInMs(first) / now.speed : SLOWEST_POLL_MS
    return Math.max(POLL_MS, Math.floor(Math.min(heldMs / 10, dueInMs, SLOWEST_POLL_MS)))
  }

  private cancelPoll(): void {
    if (this.poll !== undefined) this.clock.schedule.runtime.clearTimeout(this.poll)
    this.poll = undefined
  }

  /** Settling alone need not let the event loop read any socket. */
  private afterTrip(then: () => void): void {
    const { nextTask, settler } = this.clock.schedule.runtime
    this.booked = true
    nextTask(() => settler.whenSettled(then))
  }

  private readonly askFollowers = (): void => {
    const { followers } = this.clock
    if (this.stopped || !followers?.mustCatchUp) {
      this.resume()
      return
    }
    const asking = (): Promise<void> => followers.catchUp(this.mover.nextStep())
    this.clock.schedule.runtime.work.apartFromTraffic(asking).then(
      () => this.afterTrip(this.resume),
      (error) => {
        this.booked = false
        if (!this.stopped) this.mover.fail(error)
      },
    )
  }

  private readonly resume = (): void => {
    this.booked = false
    if (this.stopped) return
    // A timer of the real clock, or I/O, may have moved it meanwhile.
    if (this.clock.followers?.awaited) this.begin()
    else this.mover.resume()
  }
}
