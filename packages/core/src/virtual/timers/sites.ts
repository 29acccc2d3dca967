import { blame, type Caller, captureFrames, describeSite } from '../../runtime/call-stack.ts'
import { type Frame, packageOf, scriptOf } from '../../runtime/scripts.ts'
import { formatDuration } from '../../values/format.ts'
import type { Timer } from './timer.ts'

/**
 * A site holds on to the function and the `this` of its call, and finding the project's line behind a package's takes a
 * long look at the stack. So without `trace` only so many timers get that look, and only so many at once keep a site.
 */
const FEW_TIMERS = 100

const LISTED_TIMERS = 10

/** The places that set one clock's timers, for messages. No timer's fate depends on them. */
export class Sites {
  private readonly global: typeof globalThis
  private left: number

  constructor(global: typeof globalThis, keepsAll: boolean) {
    this.global = global
    this.left = keepsAll ? Number.POSITIVE_INFINITY : FEW_TIMERS
  }

  /** Notes on `timer` the line that led to the call of `entry`, while `waitingCount` others wait. */
  note(timer: Timer, waitingCount: number, entry: object, caller?: Caller): void {
    if (this.left > 0) {
      this.left--
      timer.site = caller?.frame && caller.author === 'project' ? caller.frame : blame(captureFrames(entry))
    } else if (waitingCount < FEW_TIMERS) timer.site = caller?.frame
  }

  /** Notes the sites of the next timers too, as an error is about to need them. */
  keepNext(count: number): void {
    this.left = Math.max(this.left, count)
  }

  describe(frame: Frame | undefined): string | undefined {
    return frame && describeSite(frame, this.global)
  }

  /** `, from src/retry.ts:14`, with the package that set it for that line. Nothing if neither is known. */
  from(timer: Timer): string {
    const setter = timer.packageFile && packageOf(timer.packageFile)
    const isProjects = timer.site && scriptOf(timer.site).author === 'project'
    if (setter && !timer.site) return `, set by ${setter}`
    return timer.site ? `, from ${this.describe(timer.site)}${setter && isProjects ? ` (set by ${setter})` : ''}` : ''
  }

  /** `setInterval every 1s, from src/poll.ts:3`. */
  name(timer: Timer): string {
    const every = timer.kind === 'setInterval' ? 'every' : 'of'
    return `${timer.kind} ${every} ${formatDuration(timer.delayMs)}${this.from(timer)}`
  }

  /** One indented line for each of the first of some waiting timers. */
  list(waiting: ReadonlyArray<readonly [timer: Timer, dueInMs: number]>): string[] {
    const lines = waiting.slice(0, LISTED_TIMERS).map(([timer, dueInMs]) => {
      const wholeMs = Math.round(dueInMs)
      return `  ${timer.kind}, due ${wholeMs > 0 ? `in ${formatDuration(wholeMs)}` : 'now'}${this.from(timer)}`
    })
    if (waiting.length > LISTED_TIMERS) lines.push(`  and ${waiting.length - LISTED_TIMERS} more`)
    return lines
  }
}
