import type { Natives } from '../runtime/natives.ts'

const NS_PER_MS = 1e6

/** Rounds to the nanosecond, so that ten steps of 0.1 ms reach a timer at 1 ms. */
export function snap(ms: number): number {
  return Number.isInteger(ms) ? ms : Math.round(ms * NS_PER_MS) / NS_PER_MS
}

/** The furthest that any of a realm's clocks has got, on the scale of the runtime's `performance.now()`. */
export interface Furthest {
  monotonicMs: number
}

/** What time it is on one clock: its wall time and its monotonic time, standing still or flowing with real time. */
export class Now {
  readonly startWallMs: number
  /** Where elapsed time starts, on the scale of the runtime's `performance.now()`. */
  startMonotonicMs: number
  /** Virtual milliseconds for each real one. 0 when frozen. */
  speed: number
  /** How much of the elapsed time was advanced through, rather than waited for. */
  advancedMs = 0
  /** Told after each move of the wall clock, and when its flow stops or starts. */
  onMove: ((how: 'set' | 'advance' | 'skip') => void) | undefined = undefined
  /** Told when monotonic time alone has jumped. */
  onWait: (() => void) | undefined = undefined
  /** How often the date has been moved, as against flowing. */
  moveCount = 0
  private readonly natives: Natives
  private readonly furthest: Furthest
  private wholeWallMs: number
  /** Kept apart from the whole milliseconds, which leave a double too few digits for it. */
  private wallFractionMs = 0
  private elapsed = 0
  private held = false
  private flowing: boolean
  private flowedToRealMs = 0

  constructor(natives: Natives, wallMs: number, monotonicMs: number, speed: number, furthest: Furthest) {
    this.natives = natives
    this.furthest = furthest
    this.startWallMs = this.wholeWallMs = wallMs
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
  elapsedMs(): number {
    if (this.flowing) this.catchUp()
    return this.elapsed
  }

  /** Monotonic time on the scale of the runtime's `performance.now()`. */
  monotonicMs(): number {
    return this.startMonotonicMs + this.elapsedMs()
  }

  /** The speed at this moment: 0 while held. */
  flowSpeed(): number {
    return this.flowing ? this.speed : 0
  }

  setWall(epochMs: number): void {
    if (this.flowing) this.catchUp()
    this.wholeWallMs = epochMs
    this.wallFractionMs = 0
    this.moveCount++
    this.onMove?.('set')
  }

  shiftWall(byMs: number): void {
    this.addToWall(byMs)
    this.moveCount++
    this.onMove?.('set')
  }

  /** An advance moves both times. Never goes back. */
  advanceTo(elapsedMs: number, how: 'advance' | 'skip' = 'advance'): void {
    if (elapsedMs <= this.elapsed) return
    this.advancedMs += elapsedMs - this.elapsed
    this.addToWall(elapsedMs - this.elapsed)
    this.reach(elapsedMs)
    this.moveCount++
    this.onMove?.(how)
  }

  /** Waiting moves monotonic time alone, so that a frozen date stays frozen. Never goes back. */
  waitUntil(elapsedMs: number): void {
    if (elapsedMs <= this.elapsed) return
    this.reach(elapsedMs)
    this.onWait?.()
  }

  /** Stops or restarts the flow, so that each timer of an advance sees exactly its due time. */
  hold(held: boolean): void {
    this.held = held
    const flows = this.speed > 0 && !held
    if (flows === this.flowing) return
    if (flows) this.flowedToRealMs = this.natives.realMonotonicMs()
    else this.catchUp()
    this.flowing = flows
    this.onMove?.('set')
  }

  setSpeed(speed: number): void {
    if (speed === this.speed) return
    const { held } = this
    this.hold(true)
    this.speed = speed
    this.hold(held)
  }

  /** Counts some real time after all, although the flow is held. */
  flowWhileHeld(realMs: number): void {
    if (!this.flowing) this.flow(realMs)
  }

  private reach(elapsedMs: number): void {
    this.elapsed = elapsedMs
    const monotonicMs = this.startMonotonicMs + elapsedMs
    if (monotonicMs > this.furthest.monotonicMs) this.furthest.monotonicMs = monotonicMs
  }

  private catchUp(): void {
    const realMs = this.natives.realMonotonicMs()
    this.flow(realMs - this.flowedToRealMs)
    this.flowedToRealMs = realMs
  }

  private flow(realMs: number): void {
    const passedMs = realMs * this.speed
    this.reach(this.elapsed + passedMs)
    this.addToWall(passedMs)
  }

  private addToWall(ms: number): void {
    const totalMs = this.wallFractionMs + ms
    const wholeMs = Math.floor(totalMs + 1 / NS_PER_MS)
    this.wholeWallMs += wholeMs
    this.wallFractionMs = totalMs - wholeMs
  }
}
