import timers from 'node:timers'
import type { LayerTimer, TimerLayer } from '@stilltime/core/launcher'
import type { Pace } from './pace.ts'

const MAX_DELAY_MS = 2 ** 31 - 1

// Saved now, since tests replace them and the timer layer will.
const { clearTimeout, setImmediate, setTimeout } = timers

/** Fires a layer's timers at a pace, in order however close together they fall, with one real timer. */
export class Driver {
  private readonly layer: TimerLayer
  private readonly pace: Pace
  private readonly beforeFiring: (timer: LayerTimer) => void
  private real: NodeJS.Timeout | undefined
  /** When the timer is due that the real one stands for. */
  private dueMs = Number.POSITIVE_INFINITY
  private queuedFirings = 0

  constructor(layer: TimerLayer, pace: Pace, beforeFiring: (timer: LayerTimer) => void) {
    this.layer = layer
    this.pace = pace
    this.beforeFiring = beforeFiring
  }

  /** Call whenever the timers have changed. */
  arm(): void {
    if (this.queuedFirings > 0) return
    const { layer, pace } = this
    const dueMs = layer.nextDueMs()
    if (dueMs !== this.dueMs) {
      clearTimeout(this.real)
      this.dueMs = dueMs
      const delayMs = Math.min(Math.max(1, Math.round((dueMs - pace.elapsedMs) / pace.factor)), MAX_DELAY_MS)
      this.real = Number.isFinite(dueMs) ? setTimeout(() => this.wake(), delayMs) : undefined
    }
    if (layer.keepsProcessAlive()) this.real?.ref()
    else this.real?.unref()
  }

  /** Fires each in an immediate: promise jobs then run between two timers, and none overtakes an earlier immediate. */
  private wake(): void {
    this.pace.wake(this.dueMs)
    this.dueMs = Number.POSITIVE_INFINITY
    const limitMs = this.pace.elapsedMs
    this.queuedFirings = this.layer.countDueBy(limitMs)
    for (let index = 0; index < this.queuedFirings; index++) setImmediate(() => this.fire(limitMs))
    this.arm()
  }

  private fire(limitMs: number): void {
    this.layer.fireFirst(limitMs, this.beforeFiring)
    this.queuedFirings--
    this.arm()
  }
}
