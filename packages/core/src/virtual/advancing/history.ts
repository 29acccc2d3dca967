import type { NamedWork } from '../../runtime/work.ts'
import type { Timer } from '../timers/timer.ts'
import type { ClockParts } from './driver.ts'

/** Enough for a failure note, which lists a few. */
const SELF_FIRED_KEPT = 100

const JUMPS_KEPT = 3

/** What has happened as a clock's time passed, as far as it may explain a failure. */
export class History {
  /** The newest of the timers that fired by themselves in `live` mode. */
  readonly selfFired: Timer[] = []
  selfFiredCount = 0
  /** The newest jumps of `auto` mode, oldest first. */
  readonly jumps: Array<{ readonly byMs: number; readonly timer: Timer }> = []
  jumpCount = 0
  /** The real work that an advance first went past. */
  passedWork: readonly NamedWork[] = []
  /** Whether it had waited for that work, and given up. */
  hasWaitedForWork = false
  /** What the function of an `until` gave, if that looks like a condition which was false. */
  condition: { readonly value: unknown } | undefined = undefined
  private readonly clock: ClockParts

  constructor(clock: ClockParts) {
    this.clock = clock
  }

  noteSelfFired(timer: Timer): void {
    this.selfFiredCount++
    if (this.selfFired.push(timer) > SELF_FIRED_KEPT) this.selfFired.shift()
  }

  noteJump(timer: Timer, byMs: number): void {
    this.jumpCount++
    if (this.jumps.push({ byMs, timer }) > JUMPS_KEPT) this.jumps.shift()
  }

  /** An advance goes on, whatever is in flight. */
  noteGoingOn(hasWaited: boolean): void {
    if (this.passedWork.length > 0) return
    this.passedWork = this.clock.schedule.runtime.work.describe()
    this.hasWaitedForWork = hasWaited
  }
}
