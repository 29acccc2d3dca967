import { MAX_DELAY_MS, type RealTimer, setRealRef } from '../../runtime/natives.ts'
import type { Runtime } from '../../runtime/runtime.ts'
import type { Around, Timer, TimerOwner } from './timer.ts'

interface Alarm {
  readonly real: RealTimer
  readonly dueRealMs: number
  /** What advances had taken off the delay. */
  readonly owedMs: number
}

/** A closed jsdom window has lost its document, and says no more than that. */
function isClosedWindow(global: { closed?: unknown; document?: unknown; window?: unknown }): boolean {
  return global.window !== undefined && (global.closed === true || ('document' in global && !global.document))
}

/** Timers of ours that wait in real time: those that a clock left behind, and a `Clock`'s own in `real` mode. */
export class RealTimers implements TimerOwner {
  readonly runtime: Runtime
  firing: Timer | undefined = undefined
  around: Around | undefined = undefined
  ended = false
  private readonly global: object
  private readonly alarms = new Map<Timer, Alarm>()

  constructor(runtime: Runtime, global: object) {
    this.runtime = runtime
    this.global = global
  }

  get size(): number {
    return this.alarms.size
  }

  /** Takes over a timer that has `leftMs` to wait. */
  adopt(timer: Timer, leftMs: number, owedMs: number): void {
    const { runtime, alarms } = this
    runtime.clearTimeout(alarms.get(timer)?.real)
    timer.owner = this
    if (this.ended) {
      timer.cancel()
      return
    }
    timer.order ||= 1
    if (timer.id !== undefined) timer.number()
    const nextLeg = (): void => this.adopt(timer, leftMs - MAX_DELAY_MS, owedMs)
    const real = runtime.setTimeout(leftMs > MAX_DELAY_MS ? nextLeg : () => this.fire(timer), leftMs)
    setRealRef(real, timer.refed)
    alarms.set(timer, { real, dueRealMs: runtime.realMonotonicMs() + leftMs, owedMs })
  }

  arm(timer: Timer): void {
    this.adopt(timer, timer.delayMs, 0)
  }

  disarm(timer: Timer): void {
    timer.order = 0
    timer.forgetNumber()
    this.runtime.clearTimeout(this.alarms.get(timer)?.real)
    this.alarms.delete(timer)
  }

  setRef(timer: Timer, refed: boolean): void {
    timer.refed = refed
    setRealRef(this.alarms.get(timer)?.real, refed)
  }

  /** The waiting timers, each with the real time that it has left, soonest first. */
  waiting(): Array<[timer: Timer, leftMs: number]> {
    const realMs = this.runtime.realMonotonicMs()
    return [...this.alarms]
      .map(([timer, { dueRealMs }]): [Timer, number] => [timer, Math.max(0, dueRealMs - realMs)])
      .sort((left, right) => left[1] - right[1])
  }

  packageFrames(): Timer[] {
    return [...this.alarms.keys()].filter((timer) => timer.isPackageFrame)
  }

  /** Gives each timer back what advances took off its delay, or `mostMs` of that for now. */
  undoAdvances(mostMs: number = Number.POSITIVE_INFINITY): void {
    for (const [timer, leftMs] of this.waiting()) {
      const { owedMs } = this.alarms.get(timer) as Alarm
      const backMs = Math.min(owedMs, mostMs)
      if (backMs > 0) this.adopt(timer, leftMs + backMs, owedMs - backMs)
    }
  }

  /** Cancels every timer, and any that is refreshed later. */
  end(): void {
    this.ended = true
    for (const timer of [...this.alarms.keys()]) timer.cancel()
  }

  private fire(timer: Timer): void {
    if (isClosedWindow(this.global)) {
      this.end()
      return
    }
    this.alarms.delete(timer)
    timer.order = 0
    this.firing = timer
    timer.runUnwatched(this.around)
    this.firing = undefined
    timer.repeat()
  }
}
