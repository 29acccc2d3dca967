import type { AsyncContext, Runtime } from '../../runtime/runtime.ts'
import type { Frame } from '../../runtime/scripts.ts'

/** The API that made a timer. */
export type TimerKind =
  | 'setTimeout'
  | 'setInterval'
  | 'sleep'
  | 'AbortSignal.timeout'
  | 'requestAnimationFrame'
  | 'requestIdleCallback'
  | 'scheduler.postTask'
  | 'xhr.timeout'
  | 'animation'

export type Callback = (...args: never[]) => unknown

/** Given the call of a timer's callback to make, in the timer's async context. */
export type Around = (call: () => void) => void

/** Where a timer waits: in a clock's schedule, or among real timers. */
export interface TimerOwner {
  readonly runtime: Runtime
  /** The timer whose callback is running. */
  readonly firing: Timer | undefined
  /** How many timers are waiting. */
  readonly size: number
  arm(timer: Timer): void
  disarm(timer: Timer): void
  setRef(timer: Timer, refed: boolean): void
}

/** A callback waiting for its time. Fields are declared only: defining each twice shows in the cost of a timer. */
export class Timer {
  declare owner: TimerOwner
  declare readonly kind: TimerKind
  declare readonly delayMs: number
  /** Undefined once cancelled. */
  declare callback: Callback | undefined
  /** The callback's `this`. */
  declare receiver: unknown
  declare context: AsyncContext | undefined
  /** Which of its clock's timers it is, from 1. */
  declare serial: number
  /** Its place in the order of arming. 0 while it is not waiting. */
  declare order: number
  declare dueMs: number
  /** The clock's `advancedMs` when it was armed. */
  declare advancedBeforeMs: number
  /** When it would fire with no clock, in real monotonic time. 0 until a `live` clock has said. */
  declare realDueMs: number
  declare refed: boolean
  // Few timers need the rest, so they take no room until they are set.
  declare args?: unknown[] | undefined
  declare site?: Frame | undefined
  declare id?: number
  /** The file of the dependency that set it. */
  declare packageFile?: string
  /** Told when it stops waiting on its clock: as it fires, or is cleared. */
  declare onLeave?: () => void

  constructor(owner: TimerOwner, kind: TimerKind, callback: Callback, delayMs: number, args?: unknown[]) {
    const { AsyncContext } = owner.runtime
    this.owner = owner
    this.kind = kind
    this.delayMs = delayMs
    this.callback = callback
    this.receiver = undefined
    this.context = AsyncContext && new AsyncContext()
    this.serial = 0
    this.order = 0
    this.dueMs = 0
    this.advancedBeforeMs = 0
    // A field that V8 has seen hold only numbers gets a box in every timer, once one has held a fraction.
    this.realDueMs = undefined as never
    this.refed = true
    if (args) this.args = args
  }

  get isWaiting(): boolean {
    return this.order !== 0
  }

  /** A package asked to be called back at once or in the next frame, which is how it puts off work of its own. */
  get isDeferral(): boolean {
    if (this.packageFile === undefined) return false
    return this.kind === 'setTimeout' ? this.delayMs <= 1 : this.kind.startsWith('request')
  }

  get isPackageFrame(): boolean {
    return this.kind === 'requestAnimationFrame' && this.packageFile !== undefined
  }

  /** Calls the callback in the async context that made the timer. */
  run(around?: Around): void {
    const { callback, receiver, context, args } = this
    if (!callback) return
    if (context && !args && !around) {
      context.runInAsyncScope(callback, receiver)
      return
    }
    const call = (): void => Reflect.apply(callback, receiver, args ?? [])
    const enter = around ? () => around(call) : call
    if (context) context.runInAsyncScope(enter)
    else enter()
  }

  /** As `run`, where no caller is there to catch an error. */
  runUnwatched(around?: Around): void {
    try {
      this.run(around)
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
    if (this.isWaiting) numbered.timers.set(this.id, this)
    return this.id
  }

  forgetNumber(): void {
    if (this.id !== undefined) this.owner.runtime.numbered.timers.delete(this.id)
  }

  /** After its callback has run: an interval waits again, unless the callback cleared or refreshed it. */
  repeat(): void {
    if (this.isWaiting) return
    if (this.kind === 'setInterval' && this.callback) this.owner.arm(this)
    else this.forgetNumber()
  }

  /** Hands on an error from a firing that no caller awaits. */
  report(error: unknown): void {
    reportUncaught(this.owner.runtime, error)
  }
}

/** Hands on an error that no caller awaits, as the runtime would one from a timer: uncaught. */
export function reportUncaught({ process, setTimeout }: Runtime, error: unknown): void {
  const rethrow = (): never => {
    throw error
  }
  if (process) process.nextTick(rethrow)
  else setTimeout(rethrow, 0)
}
