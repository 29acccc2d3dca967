import type { Work } from '../../runtime/work.ts'
import type { ClockParts } from './driver.ts'

/** How long a socket is given for what it is only likely to bring: the rest of a long reply, a job that is queued already. */
const GRACE_MS = 20

/** A server that has set no timer for a request may be waiting for an earlier one, as in a long poll, or for work unseen. */
const HELD_GRACE_MS = 100

/** Another process may take a moment over what follows its reply. */
const OUTSIDE_TAIL_MS = 1

/**
 * The one rule for how long time holds still for real work: `ioWait` for each piece, and for each step. Work that cannot
 * finish until time moves is not waited for.
 */
export class Patience {
  /** How long time has held still since its last step. */
  heldMs = 0
  private readonly clock: ClockParts
  /** How much of `heldMs` had passed when a thread was last seen computing. That is sure progress. */
  private computedMs = 0
  private heldSinceMs: number | undefined
  /** Undefined while work is in flight, and once its tail has been waited for. */
  private quietSinceMs: number | undefined
  private wasBusy = false
  private hasOutwaitedBlockingRead = false

  constructor(clock: ClockParts) {
    this.clock = clock
  }

  /** Whether this step's `ioWait` is used up. */
  get hasGivenUp(): boolean {
    return this.heldMs - this.computedMs >= (this.clock.settings.ioWaitMs || Number.POSITIVE_INFINITY)
  }

  /** The work in flight that has not used up its `ioWait`, and whether bytes have moved since the last look. */
  look(): { readonly work: Work[]; readonly bytesMoved: boolean; readonly reachesOutside: boolean } {
    const { ioWaitMs } = this.clock.settings
    const sight = this.clock.schedule.runtime.work.look()
    const work = sight.work.filter(({ kind, waitedMs, isComputing }) => {
      // It may only be idle. On a running clock a wait for it costs no more than the timer would have with no clock.
      if (kind === 'quiet thread' && this.clock.now.speed === 0) return false
      if (isComputing && this.clock.now.speed > 0) return true
      if (waitedMs < ioWaitMs) return kind !== 'rest of a reply' || waitedMs < GRACE_MS
      this.hasOutwaitedBlockingRead ||= kind === 'blocking read'
      return false
    })
    return { ...sight, work }
  }

  /** With `isOptedIn`, a queue's blocking read is known from the start to be no work. Otherwise the first gets its `ioWait`. */
  mustWait(isOptedIn: boolean): boolean {
    const { schedule, settings, followers, now } = this.clock
    const { work, bytesMoved, reachesOutside } = this.look()
    const { watchedMs } = schedule.runtime.work
    this.heldSinceMs ??= watchedMs
    this.heldMs = watchedMs - this.heldSinceMs
    const busy = followers?.busy !== undefined || work.some((piece) => !this.waitsForTime(piece, isOptedIn))
    // One more trip round the event loop follows any work, for its tail: a child's output comes after its exit.
    const hasJustEnded = !busy && (this.wasBusy || bytesMoved)
    this.wasBusy = busy
    if (hasJustEnded) this.quietSinceMs = watchedMs
    else if (watchedMs - (this.quietSinceMs ?? 0) >= (reachesOutside ? OUTSIDE_TAIL_MS : 0))
      this.quietSinceMs = undefined
    if (!busy && this.quietSinceMs === undefined) return false
    if (now.speed > 0 && work.some(({ isComputing }) => isComputing)) this.computedMs = this.heldMs
    if (this.heldMs - this.computedMs < settings.ioWaitMs) return true
    this.hasOutwaitedBlockingRead ||= work.some(({ kind }) => kind === 'blocking read')
    return false
  }

  restart(): void {
    this.heldSinceMs = undefined
    this.heldMs = this.computedMs = 0
  }

  private waitsForTime({ kind, waitedMs, localPort, timeoutMs, heldSinceId }: Work, isOptedIn: boolean): boolean {
    const { schedule, settings, followers, now } = this.clock
    if (kind === 'blocking read') return (isOptedIn || this.hasOutwaitedBlockingRead) && waitedMs >= GRACE_MS
    // The follower was asked after this request went out, and has nothing to do.
    if (localPort !== undefined && followers?.served.has(localPort)) return waitedMs > 0
    if (heldSinceId === undefined) return false
    const sleep = schedule.earliest(({ context }) => context !== undefined && context.asyncId() > heldSinceId)
    if (!sleep) return isOptedIn && waitedMs >= HELD_GRACE_MS
    if (timeoutMs === undefined || timeoutMs >= settings.ioWaitMs) return true
    // A socket's time-out is in real time, and a jump would have the server's answer beat it.
    return now.speed === 0 && schedule.dueInMs(sleep) < timeoutMs
  }
}
