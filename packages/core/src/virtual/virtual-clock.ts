import type { Runtime } from '../runtime/runtime.ts'
import { StilltimeError } from '../values/errors.ts'
import { formatDuration } from '../values/format.ts'
import { systemZone, type Zone } from '../values/zone.ts'
import { type MovedClock, Mover } from './mover.ts'
import { Reads } from './reads.ts'
import { Schedule } from './schedule.ts'
import type { Settings, TimerMode } from './settings.ts'
import { Sites } from './sites.ts'
import { Timeline } from './timeline.ts'
import type { Callback, Timer } from './timer.ts'
import { type WaitFinder, Waits } from './waits.ts'

/** Where a clock starts. */
export interface Start {
  /** The wall time, and after it any that later reads are to take. */
  readonly epochsMs: readonly number[]
  readonly monotonicMs: number
  readonly zone: Zone | undefined
  /** The realm whose dates and source maps the clock uses. Nothing on it is changed. */
  readonly global: typeof globalThis
  /** Whether to note real work from the start, so that `until` knows of work begun before it is called. */
  readonly watchesWork: boolean
  readonly waitFinder: WaitFinder | undefined
}

const LISTED_TIMERS = 10

/** A wall clock, a monotonic clock and the timers on it. Touches no global. */
export class VirtualClock implements MovedClock {
  readonly runtime: Runtime
  readonly global: typeof globalThis
  readonly settings: Settings
  readonly timeline: Timeline
  readonly schedule: Schedule
  readonly sites: Sites
  readonly mover: Mover
  mode: TimerMode
  /** Undefined until something gives the clock a zone: the machine's is then in force. */
  zone: Zone | undefined = undefined
  /** The zone that shims must apply: undefined for the machine's. */
  appliedZone: Zone | undefined = undefined
  /** Undefined while reads need not know their caller. */
  reads: Reads | undefined = undefined
  /** A timer that keeps being set again by code that finds the date unchanged, and how often it has been. */
  rearming: { timer: Timer; count: number } | undefined = undefined
  /** Undefined until a library waits on this clock. */
  waits: Waits | undefined = undefined
  ended = false
  /** It served a file's loading or a block's hooks, so a timer left on it is no test's failure. */
  excused = false
  /** It belongs to a block, so a test that has timed out may still hold its handle while a later one uses it. */
  spansTests = false
  private wallWasRead = false
  private readonly watchesWork: boolean
  private readonly waitFinder: WaitFinder | undefined
  private watching = false

  constructor(runtime: Runtime, settings: Settings, start: Start) {
    this.runtime = runtime
    this.global = start.global
    this.settings = settings
    this.mode = settings.timers
    this.watchesWork = start.watchesWork
    this.timeline = new Timeline(runtime, start.epochsMs[0] as number, start.monotonicMs, settings.speed)
    this.schedule = new Schedule(runtime, this.timeline)
    this.sites = new Sites(settings, start.global)
    this.waitFinder = start.waitFinder
    if (start.waitFinder?.isLikely()) this.sites.keepNext(Number.POSITIVE_INFINITY)
    this.setZone(start.zone)
    if (settings.step !== undefined || settings.ignore || settings.strict || settings.trace)
      this.reads = new Reads(this)
    if (start.epochsMs.length > 1) this.setWall(start.epochsMs)
    this.watchWork(true)
    this.mover = new Mover(this)
  }

  /** One read of the wall clock by the caller of `entry`. Undefined when that caller is to see real time. */
  readWall(api: string, entry: object, throughClock: boolean): number | undefined {
    this.wallWasRead = true
    return this.reads === undefined ? this.timeline.wallMs() : this.reads.read(api, entry, throughClock)
  }

  monotonicMs(): number {
    return this.mode === 'real' ? this.runtime.realMonotonicMs() : this.timeline.monotonicMs()
  }

  /** Monotonic time as the realm's `performance.now()` gives it. */
  performanceNowMs(): number {
    return this.monotonicMs() + this.runtime.leadOf(this.global.performance)
  }

  /** Arms a timer for the call that `sites` last examined. */
  start<Started extends Timer>(timer: Started): Started {
    if (this.sites.latest) this.startLocated(timer)
    else this.schedule.arm(timer)
    return timer
  }

  /** Where the clock's own timer methods put their timers in `real` mode. */
  realSchedule(): Schedule {
    const schedule = new Schedule(this.runtime, this.timeline)
    schedule.handOver()
    return schedule
  }

  effectiveZone(): Zone {
    return this.zone ?? systemZone
  }

  setWall(epochsMs: readonly number[]): void {
    if (epochsMs.length > 1) this.reads ??= new Reads(this)
    this.reads?.follow(epochsMs.slice(1))
    this.timeline.setWall(epochsMs[0] as number)
  }

  setZone(zone: Zone | undefined): void {
    this.zone = zone
    this.appliedZone = zone?.kind === 'system' ? undefined : zone
    this.timeline.onMove?.()
  }

  setMode(mode: TimerMode): void {
    this.timeline.passMonotonicTo(Math.ceil(this.monotonicMs() - this.timeline.startMonotonicMs))
    this.mode = mode
    this.watchWork(true)
    this.mover.chooseDriver()
  }

  watchWork(on: boolean): void {
    const wanted = on && this.watchesWork && this.mode !== 'real' && !this.ended
    if (wanted === this.watching) return
    this.watching = wanted
    if (wanted) this.runtime.work.hold(true)
    else this.runtime.work.release()
  }

  turnBegan(): void {
    this.wallWasRead = false
  }

  turnEnded(armed: Timer | undefined): void {
    if (!armed || !this.wallWasRead || this.timeline.speed > 0) return
    this.rearming = { timer: armed, count: (this.rearming?.count ?? 0) + 1 }
  }

  dueInMs(timer: Timer): number {
    return Math.max(0, timer.dueMs - this.timeline.nowMs())
  }

  /** One indented line for each of the first waiting timers. */
  listWaiting(): string[] {
    const waiting = this.schedule.waiting()
    const lines = waiting.slice(0, LISTED_TIMERS).map((timer) => {
      const dueMs = Math.round(this.dueInMs(timer))
      return `  ${timer.kind}, due ${dueMs > 0 ? `in ${formatDuration(dueMs)}` : 'now'}${this.sites.from(timer)}`
    })
    if (waiting.length > LISTED_TIMERS) lines.push(`  and ${waiting.length - LISTED_TIMERS} more`)
    return lines
  }

  /** Ends the clock. Returns the error that `pending: 'fail'` calls for, to be thrown once all is tidied up. */
  end(): StilltimeError | undefined {
    const { schedule } = this
    const asked = this.excused && this.settings.pending === 'fail' ? undefined : this.settings.pending
    const policy = asked ?? (this.mode === 'live' ? 'keep' : 'drop')
    const failure = policy === 'fail' && schedule.size > 0 ? this.pendingError() : undefined
    this.ended = true
    this.mover.end()
    this.watchWork(false)
    if (policy !== 'keep' && schedule.lastTicket > 0) schedule.clearAll()
    schedule.handOver()
    this.timeline.onMove = this.rearming = undefined
    this.sites.forget()
    return failure
  }

  private startLocated(timer: Timer): void {
    const { kind, callback, delayMs } = timer
    timer.site = this.sites.latest
    const role = this.waitFinder?.roleOf({
      file: this.sites.latestCaller,
      kind,
      callback: callback as Callback,
      delayMs,
    })
    if (!role) {
      this.schedule.arm(timer)
      return
    }
    this.waits ??= new Waits(this.schedule, this.timeline, this.settings.ioWaitMs, () => this.mover.chooseDriver())
    this.waits.start(timer, role)
  }

  private pendingError(): StilltimeError {
    const { size } = this.schedule
    const lines = [
      `${size === 1 ? 'One timer was' : `${size} timers were`} still waiting when the clock ended (pending: 'fail'):`,
      ...this.listWaiting(),
      'Clear each timer, or let it fire with `await time.runAll()`.',
    ]
    return new StilltimeError('PENDING_TIMERS', lines.join('\n'))
  }
}
