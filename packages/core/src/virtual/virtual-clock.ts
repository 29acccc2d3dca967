import type { Caller } from '../runtime/call-stack.ts'
import type { Runtime } from '../runtime/runtime.ts'
import { SYSTEM_LOCALE } from '../values/locale.ts'
import { systemZone, type Zone } from '../values/zone.ts'
import { Advancer } from './advancing/advancer.ts'
import type { ClockParts } from './advancing/driver.ts'
import type { WaitFinder } from './advancing/waits.ts'
import { ClockEnd } from './ending.ts'
import { type Follower, Followers } from './followers.ts'
import { type Furthest, Now } from './now.ts'
import { Reads } from './reading/reads.ts'
import { SpinWatch } from './reading/spin-watch.ts'
import type { Settings, Source, TimerMode } from './settings.ts'
import { Schedule } from './timers/schedule.ts'
import { Sites } from './timers/sites.ts'
import type { Callback, Timer } from './timers/timer.ts'

/** Where a clock starts. */
export interface Start {
  /** The wall time, and after it any that later reads are to take. */
  readonly epochsMs: readonly number[]
  readonly monotonicMs: number
  readonly furthest: Furthest
  readonly zone: Zone | undefined
  readonly zoneIsImplied: boolean
  readonly locale: string | undefined
  /** The realm whose dates and source maps the clock uses. Nothing on it is changed. */
  readonly global: typeof globalThis
  /** Whether to note real work from the start, so that `until` knows of work begun before it is called. */
  readonly watchesWork: boolean
  readonly waitFinder: WaitFinder | undefined
}

/** One clock: the time, a zone, the timers, and what moves them. Touches no global. */
export class VirtualClock implements ClockParts {
  readonly runtime: Runtime
  readonly global: typeof globalThis
  readonly settings: Settings
  readonly now: Now
  readonly schedule: Schedule
  readonly sites: Sites
  readonly advancer: Advancer
  readonly wallSpin: SpinWatch = new SpinWatch(this, 'the date')
  mode: TimerMode
  /** Undefined until something gives the clock a zone: the machine's is then in force. */
  zone: Zone | undefined = undefined
  /** The zone that shims must apply: undefined for the machine's. */
  appliedZone: Zone | undefined = undefined
  /** Nobody named the zone: it came with text that had an offset or none. */
  zoneIsImplied = false
  /** A tag or `'system'`. Undefined until something gives the clock a locale. */
  locale: string | undefined = undefined
  /** The locale that shims must apply: undefined for the machine's. */
  appliedLocale: string | undefined = undefined
  /** The globals that a runner's `useFakeTimers` was told to leave real. */
  leftReal: ReadonlySet<Source> | undefined = undefined
  /** A runner's `useFakeTimers` has taken it over, so it leaves alone what the runner's own fake timers do. */
  isRunnersFake = false
  /** Undefined while reads need not know their caller. */
  reads: Reads | undefined = undefined
  followers: Followers | undefined = undefined
  readonly end: ClockEnd = new ClockEnd(this)
  private readonly start: Start
  private readonly monotonicSpin = new SpinWatch(this, 'monotonic time')
  private holdsWork = false

  constructor(runtime: Runtime, settings: Settings, start: Start) {
    this.runtime = runtime
    this.global = start.global
    this.settings = settings
    this.start = start
    this.mode = settings.timers
    this.now = new Now(runtime, start.epochsMs[0] as number, start.monotonicMs, settings.speed, start.furthest)
    this.schedule = new Schedule(runtime, this.now)
    this.sites = new Sites(start.global, settings.trace || settings.ignore !== undefined)
    this.advancer = new Advancer(this)
    this.setZone(start.zone, start.zoneIsImplied)
    this.setLocale(start.locale)
    if (settings.step !== undefined || settings.ignore || settings.strict || settings.trace) {
      this.reads = new Reads(this)
    }
    if (start.epochsMs.length > 1) this.setWall(start.epochsMs)
    this.holdWork()
  }

  get ended(): boolean {
    return this.end.reason !== undefined
  }

  /** One read of the wall clock by the caller of `entry`. Undefined when that caller is to see real time. */
  readWall(api: string, entry: object, throughClock: boolean): number | undefined {
    const wallMs = this.reads === undefined ? this.now.wallMs() : this.reads.read(api, entry, throughClock)
    if (wallMs !== undefined) this.wallSpin.noteRead(wallMs, entry)
    return wallMs
  }

  /** One read of monotonic time by the caller of `entry`, on the runtime's scale. */
  readMonotonic(entry: object): number {
    const monotonicMs = this.monotonicMs()
    this.monotonicSpin.noteRead(monotonicMs, entry)
    return monotonicMs
  }

  monotonicMs(): number {
    return this.mode === 'real' ? this.runtime.realMonotonicMs() : this.now.monotonicMs()
  }

  /** How far the realm's `performance.now()` is ahead of monotonic time on the runtime's scale. */
  performanceLeadMs(): number {
    return this.runtime.leadOf(this.global.performance)
  }

  /** Arms a new timer. `caller` is given for one that was set through the realm's globals. */
  startTimer(timer: Timer, entry: object, caller?: Caller): void {
    const { kind, callback, delayMs } = timer
    this.sites.note(timer, this.schedule.size, entry, caller)
    if (this.ended && caller) timer.refed = false
    if (caller?.author === 'dependency') timer.packageFile = caller.file
    const role =
      caller && this.start.waitFinder?.roleOf({ file: caller.file, kind, callback: callback as Callback, delayMs })
    if (role) this.advancer.waits.start(timer, role)
    else this.schedule.arm(timer)
  }

  effectiveZone(): Zone {
    return this.zone ?? systemZone
  }

  setWall(epochsMs: readonly number[]): void {
    if (epochsMs.length > 1) this.reads ??= new Reads(this)
    this.reads?.follow(epochsMs.slice(1))
    this.now.setWall(epochsMs[0] as number)
  }

  setZone(zone: Zone | undefined, isImplied: boolean): void {
    this.zoneIsImplied = isImplied
    this.zone = zone
    this.appliedZone = zone?.kind === 'system' ? undefined : zone
    this.now.onMove?.('set')
  }

  setLocale(locale: string | undefined): void {
    this.locale = locale
    this.appliedLocale = locale === SYSTEM_LOCALE ? undefined : locale
    this.now.onMove?.('set')
  }

  /** Tells `follower` of every move until the returned function is called, or the clock ends. */
  addFollower(follower: Follower): () => void {
    this.followers ??= new Followers(this)
    const remove = this.followers.add(follower)
    this.advancer.changed()
    return remove
  }

  setMode(mode: TimerMode): void {
    this.now.waitUntil(Math.ceil(this.monotonicMs() - this.now.startMonotonicMs))
    this.mode = mode
    this.holdWork()
    this.advancer.chooseDriver()
  }

  release(): void {
    if (this.holdsWork) this.runtime.work.release()
    this.holdsWork = false
  }

  private holdWork(): void {
    const { awaitIo } = this.settings
    if (this.holdsWork || !(awaitIo || (this.start.watchesWork && this.mode !== 'real'))) return
    this.holdsWork = true
    this.runtime.work.hold({ isClockStart: true, readsCommands: awaitIo || this.mode === 'auto' })
  }
}
