import type { Runtime } from '../../runtime/runtime.ts'

/** Between two pieces of work a program can look idle for a moment, as while a socket closes. */
const LEAST_IDLE_MS = 5

const LONGEST_SLICE_MS = 50

/**
 * Measures the real time in which a program only waits, by looking at it in slices. A slice counts if no work was in
 * flight at either end, and for no more than was asked for: whatever made it longer kept the processor busy.
 */
export class IdleTime {
  private readonly runtime: Runtime
  private readonly ioWaitMs: number
  private idleMs = 0
  private busyMs = 0
  private leastMs = LEAST_IDLE_MS
  private last: { readonly realMs: number; readonly sliceMs: number; readonly busy: boolean } | undefined

  constructor(runtime: Runtime, ioWaitMs: number) {
    this.runtime = runtime
    this.ioWaitMs = ioWaitMs
  }

  /** Call when the program has settled. Gives 0 once it has been idle for `wantedMs`, else how soon to ask again. */
  waitMs(wantedMs: number): number {
    const { runtime, last } = this
    const realMs = runtime.realMonotonicMs()
    const busy = this.busyMs < this.ioWaitMs && this.isBusy()
    const passedMs = last ? Math.min(realMs - last.realMs, last.sliceMs + 1) : 0
    if (busy || last?.busy) {
      this.busyMs += passedMs
      this.leastMs = this.idleMs + LEAST_IDLE_MS
    } else this.idleMs += passedMs

    const leftMs = Math.max(wantedMs, this.leastMs) - this.idleMs
    const sliceMs = leftMs > 0 ? Math.min(Math.ceil(leftMs / 8), LONGEST_SLICE_MS) : 0
    this.last = { realMs, sliceMs, busy }
    return sliceMs
  }

  private isBusy(): boolean {
    const { work, bytesMoved } = this.runtime.work.look()
    return bytesMoved || work.some(({ waitedMs }) => waitedMs < this.ioWaitMs)
  }

  /** The clock has moved on, and the wait for its next timer begins. Work in flight gets no new `ioWait`. */
  restart(): void {
    this.leastMs = Math.max(0, this.leastMs - this.idleMs)
    this.idleMs = 0
    this.last = undefined
  }
}
