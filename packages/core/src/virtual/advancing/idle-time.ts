import type { Timer } from '../timers/timer.ts'
import type { ClockParts } from './driver.ts'
import { Patience } from './patience.ts'

/** Between two pieces of work a program can look idle for a moment, as while a socket closes. */
const LEAST_IDLE_MS = 5

const LONGEST_SLICE_MS = 50

/** One stretch on the processor, such as a module compiling, uses up no more of `ioWait` than this. */
const LONGEST_STALL_MS = 250

/**
 * Counts down the timers that an advance has brought nearer. Real time counts while the program only waits, and all of it
 * does once the program has been busy for `ioWait`. It is looked at in slices: one is idle if the program settled in it and
 * no work was in flight at either end, and for no longer than was asked for.
 */
export class IdleTime {
  private readonly clock: ClockParts
  private readonly patience: Patience
  private readonly startRealMs: number
  /** How far elapsed time would be, had it flowed while real time counted. */
  private reachedMs = 0
  private quietMs = 0
  private patienceMs: number
  private last: { readonly realMs: number; readonly sliceMs: number; readonly busy: boolean }
  private longestWorkMs: number | undefined
  private isSettling = false

  constructor(clock: ClockParts, realMs: number) {
    this.clock = clock
    this.patience = new Patience(clock)
    this.startRealMs = realMs
    this.patienceMs = clock.settings.ioWaitMs
    this.last = { realMs, sliceMs: 0, busy: false }
  }

  /** Gives 0 if it is time for `timer`, else how soon to ask again. */
  waitMs(timer: Timer, realMs: number): number {
    const { schedule, now } = this.clock
    const { last } = this
    const { work, bytesMoved } = this.patience.look()
    this.longestWorkMs = work.length > 0 ? Math.max(...work.map(({ waitedMs }) => waitedMs)) : undefined
    const passedMs = Math.max(0, realMs - last.realMs)
    // A look that follows at once on the last has had no chance to see the program settle.
    const busy = work.length > 0 || bytesMoved || (this.isSettling && passedMs >= last.sliceMs / 2 && last.sliceMs > 0)
    const idleMs = busy || last.busy ? 0 : Math.min(passedMs, last.sliceMs + 1)
    const wasReached = this.reachedMs >= timer.dueMs
    this.reachedMs = Math.max(this.reachedMs + (this.patienceMs > 0 ? idleMs : passedMs), now.elapsedMs())
    this.patienceMs -= Math.min(wasReached ? passedMs : passedMs - idleMs, LONGEST_STALL_MS)
    this.quietMs = busy ? 0 : this.quietMs + idleMs

    // A heartbeat is never kept waiting for longer than its period.
    const mostMs = timer.kind === 'setInterval' ? this.startRealMs + timer.delayMs - realMs : LONGEST_SLICE_MS
    const leftMs = Math.max(timer.dueMs - this.reachedMs, this.patienceMs > 0 ? LEAST_IDLE_MS - this.quietMs : 0)
    const isDue = leftMs <= 0 || mostMs <= 0 || schedule.dueInMs(timer) === 0
    const sliceMs = isDue ? 0 : Math.ceil(Math.min(leftMs / 8, mostMs, LONGEST_SLICE_MS))
    this.last = { realMs, sliceMs, busy }
    if (!isDue) this.settle()
    return sliceMs
  }

  /**
   * Whether `timer`, which is due after those that wait here, fires without them. It does beside work that the test may be
   * waiting for. A sleep is itself what the test waits for, unless one piece of work has gone on for much of it.
   */
  letsPass(timer: Timer): boolean {
    if (this.patienceMs <= 0) return false
    if (timer.kind === 'setInterval' || timer.packageFile !== undefined) return this.last.busy
    return this.longestWorkMs !== undefined && this.longestWorkMs >= timer.delayMs / 2
  }

  noteActivity(): void {
    this.quietMs = 0
  }

  postpone(byMs: number): void {
    this.reachedMs += byMs
  }

  private settle(): void {
    if (this.isSettling) return
    this.isSettling = true
    this.clock.schedule.runtime.settler.whenSettled(() => {
      this.isSettling = false
    })
  }
}
