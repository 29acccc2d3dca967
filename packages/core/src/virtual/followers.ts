import type { Zone } from '../values/zone.ts'
import type { Now } from './now.ts'
import type { PendingTimer } from './time.ts'

/** Where a clock has got to. */
export interface Move {
  /** `set`: the date, the zone, the locale or the flow changed, and no time passed. */
  readonly how: 'set' | 'advance' | 'skip'
  readonly epochMs: number
  /** Monotonic time since the clock started. */
  readonly elapsedMs: number
  /** How much of that was advanced or skipped through, and not waited for. */
  readonly advancedMs: number
  /** 0 while the date stands still, as it does during an advance. */
  readonly speed: number
  readonly zone: string
  /** Undefined while it is the machine's. */
  readonly locale?: string | undefined
  /** False for the stops that an advance makes on its way. Every advance ends with a move for which it is true. */
  readonly isLast: boolean
}

/** The step that a clock is about to take. */
export interface NextStep {
  /** The elapsed time at which the advance ends. Infinity if that depends on the timers, or is not known yet. */
  readonly targetMs: number
  readonly waitsForWork: boolean
}

/** What a follower is waiting for. */
export interface FollowerStatus {
  /** Time stops there, and the follower is told. */
  readonly next?: PendingTimer | undefined
  /** The end of an animation. Time stops there too, but `next()` does not count it as a timer. */
  readonly animation?: PendingTimer | undefined
  /** It has real work in flight. */
  readonly busy?: boolean | undefined
  /** The remote ports of the connections that it has accepted. A reply on those is waited for only while it is busy. */
  readonly serves?: readonly number[] | undefined
}

/** Something outside a clock that keeps its time: a page, a process, a user's hook. */
export interface Follower {
  /** For messages, such as `the process "node server.js"`. */
  readonly name: string
  /** Called at once on each move. A promise is awaited before the next timer of an asynchronous move, and before its end. */
  moved(move: Move): unknown
  /** Asked before each step of an asynchronous move, and after the last. */
  status?(step: NextStep): FollowerStatus | PromiseLike<FollowerStatus>
  /** With false, `status` is not asked for now, which makes each step several times faster. */
  hasStatus?(): boolean
  /** For a failure note: what it holds still until time moves. */
  held?(): PendingTimer[]
  /** Called once, when the clock ends. */
  ended?(): void
}

/** What followers are told of. */
export interface Followed {
  readonly now: Now
  effectiveZone(): Zone
  readonly appliedLocale: string | undefined
  readonly advancer: { readonly isOnTheWay: boolean }
}

/** Something that a follower waits for. */
interface Stop {
  readonly dueMs: number
  readonly timer: PendingTimer
  readonly follower: Follower
}

/** The followers of one clock. */
export class Followers {
  /** The soonest of their timers and animations, and of their timers alone, as of the last `catchUp`. */
  next: Stop | undefined
  nextTimer: Stop | undefined
  busy: Follower | undefined
  served: ReadonlySet<number> = new Set()
  private readonly clock: Followed
  private readonly all = new Set<Follower>()
  private readonly underWay = new Map<Promise<unknown>, Follower>()
  /** Kept for the next asynchronous move, if none is there to fail. */
  private failure: { readonly error: unknown } | undefined
  private hasToldLast = false

  constructor(clock: Followed) {
    this.clock = clock
    clock.now.onMove = (how) => this.tell(how, !clock.advancer.isOnTheWay)
  }

  /** Whether any has timers or work of its own to report. */
  get haveStatus(): boolean {
    for (const follower of this.all) if (follower.status && follower.hasStatus?.() !== false) return true
    return false
  }

  get mustCatchUp(): boolean {
    return this.underWay.size > 0 || this.failure !== undefined || this.haveStatus
  }

  /** One that has yet to answer. */
  get awaited(): Follower | undefined {
    return this.underWay.values().next().value
  }

  held(): PendingTimer[] {
    return [...this.all].flatMap((follower) => follower.held?.() ?? [])
  }

  add(follower: Follower): () => void {
    this.all.add(follower)
    return () => {
      this.all.delete(follower)
      if (this.next?.follower === follower) this.next = undefined
      if (this.nextTimer?.follower === follower) this.nextTimer = undefined
      if (this.busy === follower) this.busy = undefined
    }
  }

  tell(how: Move['how'], isLast: boolean): void {
    const { now } = this.clock
    const move: Move = {
      how,
      epochMs: now.wallMs(),
      elapsedMs: now.elapsedMs(),
      advancedMs: now.advancedMs,
      speed: now.flowSpeed(),
      zone: this.clock.effectiveZone().id,
      locale: this.clock.appliedLocale,
      isLast,
    }
    if (how !== 'set') this.hasToldLast = isLast
    for (const follower of this.all) this.call(follower, () => follower.moved(move))
  }

  beginAdvance(): void {
    this.hasToldLast = false
    this.next = this.nextTimer = this.busy = undefined
  }

  /** Tells them that an advance is over, unless its last step has. */
  endAdvance(): void {
    if (!this.hasToldLast) this.tell('advance', true)
  }

  /** Waits until all have carried out every move so far, and asks what they wait for. Rejects if one has failed. */
  async catchUp(step: NextStep): Promise<void> {
    await this.answers()
    const statuses = new Map<Follower, FollowerStatus>()
    for (const follower of this.all) {
      const { status } = follower
      if (status) this.call(follower, async () => statuses.set(follower, await status.call(follower, step)))
    }
    await this.answers()
    this.next = this.nextTimer = this.busy = undefined
    this.served = new Set([...statuses.values()].flatMap(({ serves }) => serves ?? []))
    for (const [follower, { next, animation, busy }] of statuses) {
      const sooner = (stop: Stop | undefined, timer: PendingTimer | undefined): Stop | undefined => {
        const dueMs = this.clock.now.elapsedMs() + (timer?.dueIn ?? 0)
        return timer && (!stop || dueMs < stop.dueMs) ? { dueMs, timer, follower } : stop
      }
      this.nextTimer = sooner(this.nextTimer, next)
      this.next = sooner(sooner(this.next, next), animation)
      if (busy) this.busy = follower
    }
  }

  /** Gives the error of a follower that no move has failed with, if there is one. */
  end(): { readonly error: unknown } | undefined {
    this.clock.now.onMove = undefined
    for (const follower of this.all) this.call(follower, () => follower.ended?.())
    this.all.clear()
    return this.failure
  }

  private async answers(): Promise<void> {
    while (this.underWay.size > 0) await Promise.all(this.underWay.keys())
    const { failure } = this
    this.failure = undefined
    if (failure) throw failure.error
  }

  private call(follower: Follower, method: () => unknown): void {
    const fail = (error: unknown): void => {
      this.failure ??= { error }
    }
    try {
      const result = method()
      if (typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function') return
      const answer: Promise<unknown> = Promise.resolve(result)
        .catch(fail)
        .then(() => this.underWay.delete(answer))
      this.underWay.set(answer, follower)
    } catch (error) {
      fail(error)
    }
  }
}
