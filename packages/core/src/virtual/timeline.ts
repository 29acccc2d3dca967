import type { Natives } from '../runtime/natives.ts'

const NS_PER_MS = 1e6

/** Rounds to the nanosecond, so that ten steps of 0.1 ms reach a timer at 1 ms. */
export function snap(ms: number): number {
  return Number.isInteger(ms) ? ms : Math.round(ms * NS_PER_MS) / NS_PER_MS
}

/** A wall clock and a monotonic clock, standing still or flowing with real time. */
export class Timeline {
  /** Virtual milliseconds for each real one. 0 when frozen. */
  readonly speed: number
  readonly startMonotonicMs: number
  /** Told after each move of the wall clock, and when its flow stops or starts. */
  onMove: (() => void) | undefined = undefined
  private readonly natives: Natives
  private wholeWallMs: number
  /** Kept apart from the whole milliseconds, which leave a double too few digits for it. */
  private wallFractionMs = 0
  private elapsedMs = 0
  private flowing: boolean
  private flowedToRealMs = 0

  constructor(natives: Natives, wallMs: number, monotonicMs: number, speed: number) {
    this.natives = natives
    this.wholeWallMs = wallMs
    this.startMonotonicMs = monotonicMs
    this.speed = speed
    this.flowing = speed > 0
    if (this.flowing) this.flowedToRealMs = natives.realMonotonicMs()
  }

  /** Whole epoch milliseconds. */
  wallMs(): number {
    if (this.flowing) this.catchUp()
    return this.wholeWallMs
  }

  /** Monotonic time since the clock started. Timers are due on this scale. */
  nowMs(): number {
    if (this.flowing) this.catchUp()
    return this.elapsedMs
  }

  /** Monotonic time on the scale of the host's `performance.now()`. */
  monotonicMs(): number {
    return this.startMonotonicMs + this.nowMs()
  }

  /** The speed at this moment: 0 while held. */
  flowSpeed(): number {
    return this.flowing ? this.speed : 0
  }

  setWall(epochMs: number): void {
    if (this.flowing) this.catchUp()
    this.wholeWallMs = epochMs
    this.wallFractionMs = 0
    this.onMove?.()
  }

  shiftWall(byMs: number): void {
    this.addToWall(byMs)
    this.onMove?.()
  }

  /** Time passes on both clocks. Never goes back. */
  passTo(targetMs: number): void {
    if (targetMs <= this.elapsedMs) return
    this.addToWall(targetMs - this.elapsedMs)
    this.elapsedMs = targetMs
    this.onMove?.()
  }

  /** Time passes on the monotonic clock alone. Never goes back. */
  passMonotonicTo(targetMs: number): void {
    if (targetMs > this.elapsedMs) this.elapsedMs = targetMs
  }

  /** Stops or restarts the flow, so that each timer of an advance sees exactly its due time. */
  hold(held: boolean): void {
    if (this.speed === 0 || this.flowing !== held) return
    if (held) this.catchUp()
    else this.flowedToRealMs = this.natives.realMonotonicMs()
    this.flowing = !held
    this.onMove?.()
  }

  private catchUp(): void {
    const realMs = this.natives.realMonotonicMs()
    const passedMs = (realMs - this.flowedToRealMs) * this.speed
    this.flowedToRealMs = realMs
    this.elapsedMs += passedMs
    this.addToWall(passedMs)
  }

  private addToWall(ms: number): void {
    const totalMs = this.wallFractionMs + ms
    const wholeMs = Math.floor(totalMs + 1 / NS_PER_MS)
    this.wholeWallMs += wholeMs
    this.wallFractionMs = totalMs - wholeMs
  }
}
