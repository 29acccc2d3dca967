import type { Frame } from '../runtime/call-stack.ts'
import type { RealTimer } from '../runtime/natives.ts'
import type { AsyncContext, Runtime } from '../runtime/runtime.ts'

/** The API that made a timer. */
export type TimerKind =
  | 'setTimeout'
  | 'setInterval'
  | 'sleep'
  | 'AbortSignal.timeout'
  | 'requestAnimationFrame'
  | 'requestIdleCallback'
  | 'scheduler.postTask'

export type Callback = (...args: never[]) => unknown

/** What a timer needs of the schedule that it belongs to. */
export interface TimerOwner {
  readonly runtime: Runtime
  readonly firing: Timer | undefined
  arm(timer: Timer): void
  disarm(timer: Timer): void
  setRef(timer: Timer, refed: boolean): void
}

/** Marks a virtual timer, whichever copy of the package made it. */
const TIMER = Symbol.for('stilltime.timer')

export function isTimer(value: unknown): value is Timer {
  return typeof value === 'object' && value !== null && TIMER in value
}

/** A callback waiting for virtual time. Fields are declared only: defining each twice shows in the cost of a timer. */
export class Timer {
  declare readonly owner: TimerOwner
  declare readonly kind: TimerKind
  declare readonly delayMs: number
  /** Undefined once cancelled. */
  declare callback: Callback | undefined
  declare context: AsyncContext | undefined
  declare dueMs: number
  /** Its place in the order of arming. 0 while it is not waiting. */
  declare ticket: number
  declare refed: boolean
  // Few timers need the rest, so they take no room until they are set.
  declare args?: unknown[] | undefined
  declare site?: Frame | undefined
  declare id?: number
  /** What stands in for it on the real clock, once its own has ended. */
  declare real?: RealTimer
  /** The real time before which it must not fire by itself. */
  declare earliestRealMs?: number
  /** Told when it stops waiting on its clock: as it fires, or is cleared. */
  declare onLeave?: () => void

  constructor(owner: TimerOwner, kind: TimerKind, callback: Callback, delayMs: number, args?: unknown[]) {
    const { AsyncContext } = owner.runtime
    this.owner = owner
    this.kind = kind
    this.delayMs = delayMs
    this.callback = callback
    this.context = AsyncContext && new AsyncContext()
    this.dueMs = 0
    this.ticket = 0
    this.refed = true
    if (args) this.args = args
  }

  /** Calls the callback in the async context that made the timer. */
  run(): void {
    const { callback, context, args } = this
    if (!callback) return
    if (!context) Reflect.apply(callback, this.receiver(), args ?? [])
    else if (args) context.runInAsyncScope(callback, this.receiver(), ...args)
    else context.runInAsyncScope(callback, this.receiver())
  }

  /** As `run`, where no caller is there to catch an error. */
  runUnwatched(): void {
    try {
      this.run()
    } catch (error) {
      this.report(error)
    }
  }

  cancel(): void {
    this.callback = this.context = undefined
    if (this.args) this.args = undefined
    this.owner.disarm(this)
  }

  /** A number by which the timer can be cleared while it waits. */
  number(): number {
    const { numbered } = this.owner.runtime
    this.id ??= ++numbered.lastId
    if (this.ticket !== 0) numbered.timers.set(this.id, this)
    return this.id
  }

  /** Hands on an error from a firing that no caller awaits, as the host would: uncaught. */
  report(error: unknown): void {
    const { process, setTimeout } = this.owner.runtime
    const rethrow = (): never => {
      throw error
    }
    if (process) process.nextTick(rethrow)
    else setTimeout(rethrow, 0)
  }

  /** The callback's `this`. */
  protected receiver(): unknown {
    return this
  }
}

Object.defineProperty(Timer.prototype, TIMER, { value: true })
