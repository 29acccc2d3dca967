import {
  installTimerLayer,
  type LayerTimer,
  type Timekeeper,
  type Timeline,
  type TimerLayer,
  type Watcher,
  type WatcherTools,
} from '@stilltime/core/launcher'
import { isLauncher, mainScript } from '../probe/main-script.ts'
import type { Activity } from '../runners/activity.ts'
import { Locator } from '../watch/locator.ts'
import { testedCallFinder } from './callers.ts'
import { Driver } from './driver.ts'
import { type NativeTimerKeeper, paceNativeTimers } from './native-timers.ts'
import { Pace } from './pace.ts'
import type { SlowTask } from './task.ts'
import { sharedMs } from './thread-time.ts'
import { Witness } from './witness.ts'

/** Held back this far, a clock catches up at the next test even if a timer is waiting. */
const MAX_LAG_MS = 2000
/** Watching takes longer than this only while it warms up or reads a source map. */
const USUAL_OVERHEAD_MS = 0.1

/** Gives the tested code of one thread the timers and clocks of a slower machine. */
class SlowWatcher implements Watcher, Timekeeper, NativeTimerKeeper {
  readonly factor: number
  private readonly task: SlowTask
  private readonly locator = new Locator(mainScript())
  private readonly isTested: (entry: object) => boolean
  private readonly pace: Pace
  private readonly layer: TimerLayer
  private readonly driver: Driver
  private readonly witness: Witness | undefined
  /** When the run started, on the scale of `performance.now()`. */
  private readonly startMs: number
  private activity: Activity | undefined
  /** Source maps are applied by code that may read the clock. */
  private isBusy = false

  constructor(task: SlowTask, tools: WatcherTools) {
    this.task = task
    this.factor = task.factor
    this.isTested = testedCallFinder(tools)
    this.startMs = performance.now() - (sharedMs() - task.startMonotonicMs)
    this.pace = new Pace(task)
    this.layer = installTimerLayer(this)
    this.witness = task.explains && task.parentLagMs === undefined ? new Witness(tools, this.layer) : undefined
    this.driver = new Driver(this.layer, this.pace, (timer) => this.firing(timer))
    paceNativeTimers(this)
  }

  enteredRealm(global: typeof globalThis): void {
    this.locator.addRealm(global)
  }

  usedZone(): void {}

  elapsedMs(): number {
    return this.pace.elapsedMs
  }

  timersChanged(): void {
    this.driver.arm()
  }

  read(nowMs: number, _global: typeof globalThis, entry: object | undefined): number {
    const readMs = this.readFor(entry ?? this.read)
    return readMs === undefined ? nowMs : Math.floor(this.task.startEpochMs + readMs)
  }

  peek(): number {
    this.look()
    return Math.floor(this.task.startEpochMs + this.pace.readMs)
  }

  readMonotonic(entry: object): number | undefined {
    const readMs = this.layer.hasOwnTime() ? undefined : this.readFor(entry)
    return readMs === undefined ? undefined : this.startMs + readMs
  }

  takeTimer(entry: object): ((timer: LayerTimer) => void) | undefined {
    if (this.layer.hasOwnTime() || !this.lookFor(entry)) return undefined
    return (timer) => this.aside(() => this.witness?.set(timer, entry))
  }

  takeNativeTimer(timer: LayerTimer, entry: object, isAnyones: boolean): boolean {
    if (this.layer.hasOwnTime() || !(this.lookFor(entry) || isAnyones)) return false
    this.aside(() => this.witness?.set(timer, entry))
    return true
  }

  firing(timer: LayerTimer): void {
    this.aside(() => this.witness?.firing(timer))
  }

  launching(timeline: Timeline): Timeline {
    // What a runner starts runs tests of its own.
    if (!timeline.watcher || (!this.locator.activity()?.file && this.task.parentLagMs === undefined)) return timeline
    this.look()
    this.witness?.launching(this.launching)
    this.pace.isExact = true
    const task: SlowTask = { ...this.task, parentLagMs: this.pace.lagMs }
    // The child of a test with a clock of its own has to keep step with that.
    return { ...timeline, watcher: this.layer.hasOwnTime() ? undefined : { ...timeline.watcher, task } }
  }

  private readFor(entry: object): number | undefined {
    if (!this.lookFor(entry)) return undefined
    const { readMs, factor } = this.pace
    if (this.witness) this.aside(() => this.witness?.read(entry, factor))
    return readMs
  }

  /** Brings the time up to date if the caller of `entry` is tested code, and says whether it is. */
  private lookFor(entry: object): boolean {
    const startMs = sharedMs()
    if (this.isBusy || !this.isTested(entry)) return false
    const overheadMs = sharedMs() - startMs
    this.look(overheadMs > USUAL_OVERHEAD_MS ? overheadMs : 0)
    return true
  }

  private look(excusedMs = 0): void {
    const { pace } = this
    const activity = this.locator.activity()
    const isNewTest = activity?.test !== this.activity?.test || activity?.file !== this.activity?.file
    const hasWaited = pace.look(this.layer.nextDueMs(), isNewTest, excusedMs)
    if (this.task.parentLagMs !== undefined) return
    // A jump would show in what a test is measuring, so it comes between tests, or between a server's requests.
    const isBetween = isNewTest || (!activity && hasWaited)
    if (isBetween && (!this.layer.keepsProcessAlive() || pace.lagMs > MAX_LAG_MS)) pace.catchUp()
    if (!isNewTest) return
    this.activity = activity
    pace.isExact = false
    this.aside(() => this.witness?.enteredTest(activity, this.locator.realm()))
  }

  private aside(body: () => void): void {
    if (!this.witness) return
    const startMs = sharedMs()
    this.isBusy = true
    try {
      body()
    } finally {
      this.isBusy = false
      if (sharedMs() - startMs > USUAL_OVERHEAD_MS) this.pace.excuse()
    }
  }
}

/** Called by the core's preload in each thread, before the thread's own code. */
export function watch(task: SlowTask, tools: WatcherTools): Watcher | undefined {
  return isLauncher(mainScript()) ? undefined : new SlowWatcher(task, tools)
}
