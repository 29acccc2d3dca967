import { blame, captureFrames } from '../../runtime/call-stack.ts'
import { fileOf } from '../../runtime/scripts.ts'
import { StilltimeError } from '../../values/errors.ts'
import type { ClockParts } from '../advancing/driver.ts'

/** One read in this many is looked at. */
const READS_PER_LOOK = 256

// A loop that does little but read is caught soon. One that works between reads may be on its way to an end.
const TIGHT_READS = 2_000_000
const TIGHT_MS = 4000
const LOOSE_MS = 30_000

/** A running clock stands still during an advance, but only this long for a loop. */
const RUNNING_MS = 100

// A loop comes to the clock by the same few stacks each time. Long work, such as a compiler's, comes by many.
const STACKS_FROM_MS = 2000
const MOST_STACKS = 8

/** The reads of one value since the event loop last turned. */
interface Spin {
  readonly valueMs: number
  readonly sinceRealMs: number
  readonly stacks: Set<string>
  reads: number
}

/** Ends a loop that waits, without yielding, for a time that stands still. No time-out of the runner's could. */
export class SpinWatch {
  /** How many reads there have been. */
  count = 0
  private readonly clock: ClockParts
  private readonly what: string
  private spin: Spin | undefined
  private awaitsTurn = false
  /** Set while a running clock flows for a loop. */
  private flowedToRealMs: number | undefined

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
    const { now, schedule, sites } = this.clock
    const realMs = schedule.runtime.realMonotonicMs()
    if (this.spin?.valueMs !== valueMs) this.spin = { valueMs, sinceRealMs: realMs, stacks: new Set(), reads: 0 }
    this.spin.reads += READS_PER_LOOK
    if (!this.awaitsTurn) {
      this.awaitsTurn = true
      schedule.runtime.nextTask(() => {
        this.awaitsTurn = false
        this.spin = this.flowedToRealMs = undefined
      })
    }
    const spunMs = realMs - this.spin.sinceRealMs
    if (now.speed > 0 && (spunMs >= RUNNING_MS || this.flowedToRealMs !== undefined)) {
      now.flowWhileHeld(realMs - (this.flowedToRealMs ?? realMs))
      this.flowedToRealMs = realMs
      return
    }
    if (spunMs < STACKS_FROM_MS) return
    const { stacks, reads } = this.spin
    const frames = captureFrames(entry)
    stacks.add(frames.map((frame) => `${fileOf(frame)}:${frame.getLineNumber()}`).join())
    const isOver = spunMs >= (reads >= TIGHT_READS ? TIGHT_MS : LOOSE_MS)
    if (isOver || stacks.size > MOST_STACKS) this.spin = undefined
    if (!isOver || stacks.size > MOST_STACKS) return
    throw new StilltimeError(
      'LOOP_LIMIT',
      `The code at ${sites.describe(blame(frames)) ?? 'an unknown place'} has been reading ${this.what} for ` +
        `${Math.round(spunMs / 1000)} s without a pause, and it stands still, so a loop that waits for it never ends. ` +
        'Let time run with `useRunningTime` or `travel`, or call that code inside `real.run`.',
    )
  }
}
