import { FRAME_MS } from '../timers/schedule.ts'
import type { Around, Timer } from '../timers/timer.ts'
import type { Steps } from './advance.ts'
import type { ClockParts } from './driver.ts'

/** About a frame: `setTimeout(draw, 1000 / 60)` and `setTimeout(draw, 20)` stand in for one. */
export const RUN_OUT_MS = 20

/** An animation library may take a few frames to find that it has nothing more to draw. */
const MOST_FRAMES = 10

/** Timers that each set several more would otherwise never be done. */
const MOST_NEW_TIMERS = 1000

/**
 * The last steps of a test's clock. Libraries note that a frame or a short timer is on its way, and ask for no other
 * until it has come: dropped, or left for later, it would stall them in the next test. So each timer gets back what
 * advances took off its delay, and those that are then about to fire do so now. The date does not move.
 */
export class RunOut implements Steps {
  private readonly clock: ClockParts
  private readonly mayFire: (timer: Timer) => boolean
  private readonly around: Around | undefined
  private readonly startMs: number
  private stepsLeft: number
  /** Those that may fire and are due first, the last of them first. Whatever they set is due later. */
  private dueTogether: Timer[] = []

  constructor(clock: ClockParts, mayFire: (timer: Timer) => boolean, around: Around | undefined) {
    const { schedule, now } = clock
    this.clock = clock
    this.mayFire = mayFire
    this.around = around
    this.startMs = now.elapsedMs()
    this.stepsLeft = schedule.size + MOST_NEW_TIMERS
    for (const timer of schedule.waiting()) schedule.reschedule(timer, timer.dueMs + schedule.broughtNearerMs(timer))
  }

  /** Whether a run-out would fire anything. */
  static isNeeded({ schedule }: ClockParts, mayFire: (timer: Timer) => boolean): boolean {
    const isNear = (timer: Timer): boolean => schedule.dueInMs(timer) + schedule.broughtNearerMs(timer) <= RUN_OUT_MS
    return schedule.size > 0 && schedule.queue.unordered().some((timer) => mayFire(timer) && isNear(timer))
  }

  step(): boolean {
    const { schedule } = this.clock
    const timer = this.next()
    const reachMs = timer?.kind === 'requestAnimationFrame' ? MOST_FRAMES * FRAME_MS : RUN_OUT_MS
    if (!timer || timer.dueMs > this.startMs + reachMs || this.stepsLeft-- === 0) return false
    schedule.zeroMovesOn = true
    schedule.fireByItself(timer, this.around)
    return true
  }

  private next(): Timer | undefined {
    const { schedule } = this.clock
    const first = schedule.queue.first()
    if (!first || this.mayFire(first)) return first
    for (let timer = this.dueTogether.pop(); timer; timer = this.dueTogether.pop()) {
      if (timer.isWaiting && schedule.dueInMs(timer) === 0) return timer
    }
    const earliest = schedule.earliest(this.mayFire)
    this.dueTogether = schedule.queue
      .unordered()
      .filter((timer) => timer.dueMs === earliest?.dueMs && this.mayFire(timer))
      .sort((left, right) => right.order - left.order)
    return this.dueTogether.pop()
  }
}
