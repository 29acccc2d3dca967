import { blame, captureFrames } from '../../runtime/call-stack.ts'
import { StilltimeError } from '../../values/errors.ts'
import type { ClockParts } from '../advancing/driver.ts'

/** One read in this many is looked at. */
const READS_PER_LOOK = 256

// A loop that does little but read is caught soon. One that works between reads may be on its way to an end.
const TIGHT_READS = 2_000_000
const TIGHT_MS = 4000
const LOOSE_MS = 30_000

/** Ends a loop that waits, without yielding, for a time that stands still. No time-out of the runner's could. */
export class SpinWatch {
  /** How many reads there have been. */
  count = 0
  private readonly clock: ClockParts
  private readonly what: string
  /** The reads of one value since the event loop last turned. */
  private spin: { readonly valueMs: number; readonly sinceRealMs: number; reads: number } | undefined
  private awaitsTurn = false

  /** `what` names the time that it watches. */
  constructor(clock: ClockParts, what: string) {
    this.clock = clock
    this.what = what
  }

  /** The caller of `entry` has just read `valueMs`. */
  noteRead(valueMs: number, entry: object): void {
    if (++this.count % READS_PER_LOOK === 0) this.look(valueMs, entry)
  }

  private look(valueMs: number, entry: object): void {
    const { schedule, sites } = this.clock
    const realMs = schedule.runtime.realMonotonicMs()
    if (this.spin?.valueMs !== valueMs) this.spin = { valueMs, sinceRealMs: realMs, reads: 0 }
    this.spin.reads += READS_PER_LOOK
    if (!this.awaitsTurn) {
      this.awaitsTurn = true
      schedule.runtime.nextTask(() => {
        this.awaitsTurn = false
        this.spin = undefined
      })
    }
    const spunMs = realMs - this.spin.sinceRealMs
    if (spunMs < (this.spin.reads >= TIGHT_READS ? TIGHT_MS : LOOSE_MS)) return
    this.spin = undefined
    throw new StilltimeError(
      'LOOP_LIMIT',
      `The code at ${sites.describe(blame(captureFrames(entry))) ?? 'an unknown place'} has been reading ${this.what} for ` +
        `${Math.round(spunMs / 1000)} s without a pause, and it stands still, so a loop that waits for it never ends. ` +
        'Let time run with `useRunningTime` or `travel`, or call that code inside `real.run`.',
    )
  }
}
