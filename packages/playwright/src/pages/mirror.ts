import type { Time } from '@stilltime/core'
import { controlsOf, currentScope } from '@stilltime/core/adapter'
import { readingOf } from '../reading.ts'
import { extendToPages, type Moves } from './moves.ts'
import { Pages } from './pages.ts'
import type { SharedClock, TimePassed } from './protocol.ts'

/** Two readings of a running clock, taken with whole milliseconds of real time, agree within this many of those. */
const SLACK_MS = 2

/** What is known of one of the test's clocks. */
interface Followed {
  readonly id: number
  readonly moves: Moves
  /** Monotonic and real time at the last look. */
  mark: { readonly monotonicMs: number; readonly realMs: number }
}

function agree(told: SharedClock | undefined, clock: SharedClock | undefined): boolean {
  if (!told || !clock) return told === clock
  const expectedMs = told.epochMs + (clock.realMs - told.realMs) * told.speed
  const slackMs = clock.speed === 0 ? 0 : 1 + SLACK_MS * clock.speed
  return told.id === clock.id && told.zone === clock.zone && Math.abs(clock.epochMs - expectedMs) <= slackMs
}

/** The clock of the running test or hook, whoever asks. */
export function testsClock(): Time | undefined {
  return currentScope()?.time()
}

/** Keeps the pages of a worker on the clock of its running test. */
export class Mirror {
  readonly pages: Pages = new Pages()
  private readonly followed = new WeakMap<Time, Followed>()
  private lastId = 0

  /** Tells the pages whatever has changed. With `how`, they fire their due timers even if no time has passed. */
  update(how?: TimePassed['how']): void {
    const time = testsClock()
    if (!time) {
      if (this.pages.clock) this.pages.tell(undefined, undefined)
      return
    }
    const followed = this.follow(time)
    const { mode } = controlsOf(time)
    // Frames that each jumped to their own next timer would part ways, so `moves` makes their jumps for them.
    const clock: SharedClock = { ...readingOf(time), id: followed.id, timers: mode === 'auto' ? 'manual' : mode }

    const { mark, moves } = followed
    followed.mark = { monotonicMs: time.monotonic(), realMs: clock.realMs }
    const flowedMs = (clock.realMs - mark.realMs) * clock.speed
    // Rounded, or a difference of two large doubles could fall just short of a timer.
    const ms = Math.max(0, Math.round((followed.mark.monotonicMs - mark.monotonicMs - flowedMs) * 1000) / 1000)
    const hasPassed = how !== undefined || (moves.arePassing() && ms > SLACK_MS * clock.speed)
    const passed = hasPassed && mode !== 'real' ? { how: how ?? 'advance', ms } : undefined
    if (passed || !agree(this.pages.clock, clock)) this.pages.tell(clock, passed)
    if (mode === 'auto') moves.keepJumping()
  }

  private follow(time: Time): Followed {
    const known = this.followed.get(time)
    if (known) return known
    const moves = extendToPages(time, {
      pages: this.pages,
      isFollowed: () => testsClock() === time,
      update: (how) => this.update(how),
    })
    const mark = { monotonicMs: time.monotonic(), realMs: readingOf(time).realMs }
    const followed = { id: ++this.lastId, moves, mark }
    this.followed.set(time, followed)
    return followed
  }
}
