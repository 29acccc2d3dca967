import type { VirtualClock } from '../../virtual/virtual-clock.ts'

/** From `realMs` on, monotonic time went on from `ms` at `speed`. */
interface Mark {
  readonly realMs: number
  readonly ms: number
  readonly speed: number
}

const MARKS_KEPT = 4096

/** The real time that one clock may spend on waiting for the browser's own to tick. */
const TICK_BUDGET_MS = 10

/** A `performance.now` that was stubbed before the engine loaded never ticks. */
const MOST_READS = 1_000_000

/** What a clock's monotonic time was at each real moment, since a browser stamps things with real ones. */
export class History {
  readonly clock: VirtualClock
  private marks: Mark[] = []
  private tickBudgetMs = TICK_BUDGET_MS

  constructor(clock: VirtualClock) {
    this.clock = clock
    this.markAt(clock.runtime.realMonotonicMs())
  }

  /** Call whenever the clock has jumped, or has changed its speed. */
  noteJump(): void {
    const { runtime, now } = this.clock
    const { realMonotonicMs } = runtime
    const last = this.marks.at(-1) as Mark
    if (last.speed === 0 && now.flowSpeed() === 0 && last.ms === now.monotonicMs()) return
    const beforeMs = realMonotonicMs()
    let realMs = beforeMs
    // Stamps are as coarse as 1 ms. One from just before the jump must differ from one just after.
    for (let reads = this.tickBudgetMs > 0 ? MOST_READS : 0; reads > 0 && realMs === beforeMs; reads--) {
      realMs = realMonotonicMs()
    }
    this.tickBudgetMs = realMs === beforeMs ? 0 : this.tickBudgetMs - (realMs - beforeMs)
    this.markAt(realMs)
  }

  /** A stamp from before the clock started stays as it is, which is what `performance.now()` gave then. */
  at(realMs: number): number {
    const mark = this.marks.findLast((each) => each.realMs <= realMs)
    return mark ? Math.min(mark.ms + (realMs - mark.realMs) * mark.speed, this.clock.monotonicMs()) : realMs
  }

  private markAt(realMs: number): void {
    const { clock } = this
    if (this.marks.at(-1)?.realMs === realMs) this.marks.pop()
    const count = this.marks.push({ realMs, ms: clock.monotonicMs(), speed: clock.now.flowSpeed() })
    if (count > MARKS_KEPT) this.marks = this.marks.filter((_, index) => index % 2 === 0 || index > count / 2)
  }
}
