import type { SlowTask } from './task.ts'
import { sharedMs, totalIdleMs, totalPreemptedMs } from './thread-time.ts'

/** Computation is slowed from this much at a stretch, or this much in all since the thread last waited. */
const LONG_STRETCH_MS = 10
const LONG_TURN_MS = 25
/** Node's timers are never on the dot, so a chain of them ends after one timer of the same length. */
const LATENESS_MS = 0.05
/** A shorter gap hides no wait for a processor that would matter. */
const SHORTEST_PREEMPTION_MS = 0.5

/**
 * Time as code on a slower machine would see it: a wait for real work, or a long computation, takes `factor` times as
 * long. Timers are no later than on this machine and short computations no longer, so to a test that uses timers alone
 * every factor is alike. That holds the clock back from the plain multiple of real time, which processes agree on.
 */
export class Pace {
  readonly factor: number
  /** The time in which timers are due. */
  elapsedMs = 0
  /** Set while another process may be comparing its clock with this one. Nothing is then held back. */
  isExact: boolean
  private readonly startMs: number
  private preemptedMs = totalPreemptedMs()
  /** How far reads are ahead of `elapsedMs`. */
  private leadMs: number
  private lookedMs = sharedMs()
  private idleMs = totalIdleMs()
  private computedMs = 0

  constructor({ factor, startMonotonicMs, parentLagMs }: SlowTask) {
    this.factor = factor
    this.startMs = startMonotonicMs
    this.isExact = parentLagMs !== undefined
    this.leadMs = (this.lookedMs - this.startMs) * factor - (parentLagMs ?? 0)
  }

  /** What the clocks read, counted from the start of the run. */
  get readMs(): number {
    return this.elapsedMs + this.leadMs
  }

  /** How far they have been held back. */
  get lagMs(): number {
    return (this.lookedMs - this.startMs) * this.factor - this.readMs
  }

  /**
   * Brings the time up to date, for the code under test.
   * @param dueMs When the next timer is due, which no wait goes past.
   * @param excusedMs How much of the time since the last look was spent on watching.
   * @returns Whether the thread has waited since the last look.
   */
  look(dueMs: number, isNewTest: boolean, excusedMs: number): boolean {
    const { realMs, idleMs, busyMs } = this.takeGap(excusedMs)
    if (this.isExact) this.elapsedMs += realMs * this.factor
    else {
      if (idleMs > 0) this.computedMs = 0
      // What the runner does between two tests is neither's.
      const isLong = !isNewTest && (busyMs >= LONG_STRETCH_MS || this.computedMs >= LONG_TURN_MS)
      this.computedMs = isNewTest ? 0 : this.computedMs + busyMs
      this.elapsedMs += Math.min(idleMs * this.factor, Math.max(0, dueMs - this.elapsedMs))
      this.elapsedMs += busyMs * (isLong ? this.factor : 1)
    }
    return idleMs > 0
  }

  /** The same, once the real timer that stands for the next one has fired. */
  wake(dueMs: number): void {
    const { realMs } = this.takeGap()
    this.computedMs = 0
    this.elapsedMs = this.isExact
      ? this.elapsedMs + realMs * this.factor
      : Math.max(this.elapsedMs, dueMs + LATENESS_MS)
  }

  /** Leaves out the time since the last look, which was spent on watching. */
  excuse(): void {
    if (!this.isExact) this.takeGap()
  }

  /** Moves the clocks on by what they were held back. Timers keep the time that they have left. */
  catchUp(): void {
    this.leadMs += Math.max(0, this.lagMs)
  }

  private takeGap(excusedMs = 0): { realMs: number; idleMs: number; busyMs: number } {
    const [lookedMs, idleBeforeMs, preemptedBeforeMs] = [this.lookedMs, this.idleMs, this.preemptedMs]
    this.lookedMs = sharedMs()
    this.idleMs = totalIdleMs()
    const realMs = this.lookedMs - lookedMs
    const idleMs = this.idleMs - idleBeforeMs
    if (realMs >= SHORTEST_PREEMPTION_MS) this.preemptedMs = totalPreemptedMs()
    const preemptedMs = this.preemptedMs - preemptedBeforeMs
    return { realMs, idleMs, busyMs: Math.max(0, realMs - idleMs - preemptedMs - excusedMs) }
  }
}
