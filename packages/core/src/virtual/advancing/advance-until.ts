import { snap } from '../now.ts'
import { Advance, nextDueMs, type Steps } from './advance.ts'
import type { ClockParts } from './driver.ts'

/** With no timer left, work that cannot be seen gets this long before time jumps to the end. */
const UNSEEN_WORK_MS = 100

/** One call of the condition. */
interface Check {
  outcome: { readonly value: unknown } | { readonly error: unknown } | undefined
  readonly realMs: number
  readonly lastSerial: number
  hasSettledOnce: boolean
}

/** Time passes from one moment at which timers are due to the next, until a condition is truthy. */
export class AdvanceUntil implements Steps {
  /** What the condition gave last. */
  value: unknown
  readonly advance: Advance
  private readonly clock: ClockParts
  private readonly condition: () => unknown
  private readonly giveUp: (steps: AdvanceUntil) => never
  private check: Check | undefined
  private isFirstStep = true
  private stillSinceRealMs: number | undefined

  constructor(clock: ClockParts, condition: () => unknown, withinMs: number, giveUp: (steps: AdvanceUntil) => never) {
    this.clock = clock
    this.condition = condition
    this.giveUp = giveUp
    this.advance = new Advance(clock, snap(clock.now.elapsedMs() + withinMs))
  }

  step(mayPause: boolean): boolean | 'later' {
    const { now, schedule, settings } = this.clock
    const dueMs = nextDueMs(this.clock) ?? Number.POSITIVE_INFINITY
    if (dueMs <= now.elapsedMs() && !this.isFirstStep && !this.check) return this.advance.step(mayPause)
    this.isFirstStep = false
    const realMs = schedule.runtime.realMonotonicMs()
    this.check ??= this.begin(realMs)
    const { check } = this
    const { outcome } = check
    if (outcome) {
      if ('error' in outcome) throw outcome.error
      this.value = outcome.value
      if (outcome.value) return false
      this.check = undefined
    } else if (!check.hasSettledOnce) {
      check.hasSettledOnce = true
      return true
      // A condition that has set a timer, and has no work in flight, may itself be waiting for time to pass.
    } else if (schedule.lastSerial === check.lastSerial && realMs - check.realMs < settings.ioWaitMs) return 'later'

    if (dueMs > this.advance.targetMs) {
      const isAtEnd = now.elapsedMs() >= this.advance.targetMs
      this.stillSinceRealMs ??= realMs
      const waitMs = isAtEnd ? settings.ioWaitMs : Math.min(settings.ioWaitMs, UNSEEN_WORK_MS)
      if (realMs - this.stillSinceRealMs < waitMs) return 'later'
      if (isAtEnd) this.giveUp(this)
    } else this.stillSinceRealMs = undefined
    this.advance.step(mayPause)
    return true
  }

  private begin(realMs: number): Check {
    const check: Check = {
      outcome: undefined,
      realMs,
      lastSerial: this.clock.schedule.lastSerial,
      hasSettledOnce: false,
    }
    const value = this.condition()
    if (typeof (value as PromiseLike<unknown> | undefined)?.then !== 'function') return { ...check, outcome: { value } }
    Promise.resolve(value).then(
      (value) => Object.assign(check, { outcome: { value } }),
      (error) => Object.assign(check, { outcome: { error } }),
    )
    return check
  }
}
