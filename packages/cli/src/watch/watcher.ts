import { readFileSync } from 'node:fs'
import type { Timeline, Watcher, WatcherTools } from '@stilltime/core/launcher'
import { isLauncher, mainScript } from '../probe/main-script.ts'
import { record, type UseRecord } from '../probe/records.ts'
import { type Activity, titlesOf } from '../runners/activity.ts'
import { type CalendarUse, watchCalendarUse } from './calendar-use.ts'
import { callerFinder, type Reader } from './callers.ts'
import { Locator } from './locator.ts'
import { RaceClock } from './race-clock.ts'
import { type FileOffsets, type Task, testKey } from './task.ts'
import { watchCertificates } from './tls-internals.ts'

/** A place in a loop counts this many times, so that a millisecond for each read never adds up to much. */
const COUNTED_READS_AT_A_SITE = 2
const RECORDED_READS = 24
/** Past this many reads a survey has learned all that it can of a test, and stops looking at the stack. */
const SURVEYED_READS = 200

const monotonicMs = performance.now.bind(performance)
const { DateTimeFormat } = Intl
const { resolvedOptions } = DateTimeFormat.prototype

/** The reads of one test, or of one file's set-up. */
interface Tally {
  readonly bySite: Map<string, number>
  counted: number
  all: number
}

class ThreadWatcher implements Watcher {
  /** Only where it is needed, since it puts the locale's shims in place. */
  usedLocale?: () => void
  private readonly task: Task
  private readonly locator = new Locator(mainScript())
  private readonly findCaller: ReturnType<typeof callerFinder>
  private readonly race: RaceClock | undefined
  private readonly offsets: Readonly<Record<string, FileOffsets>> | undefined
  private readonly talliesOfTests = new WeakMap<object, Tally>()
  private readonly talliesOfFiles = new Map<string | undefined, Tally>()
  private readonly recorded = new Set<string>()
  /** Source maps are applied by code that may read the clock. */
  private isBusy = false
  /** The time that they took, which is none of the test's. */
  private spentMs = 0

  constructor(task: Task, tools: WatcherTools) {
    this.task = task
    this.findCaller = callerFinder(tools)
    this.race = task.race && new RaceClock(task.race)
    this.offsets = task.offsetsFile ? JSON.parse(readFileSync(task.offsetsFile, 'utf8')) : undefined
    if (task.notesCertificates) this.noteCertificates()
    if (task.surveysLocale) this.usedLocale = () => this.noteSetting('locale', this.noteSetting)
  }

  enteredRealm(global: typeof globalThis): void {
    this.locator.addRealm(global)
    if (this.task.surveys) watchCalendarUse(global, (use) => this.noteCalendarUse(use))
  }

  read(nowMs: number, global: typeof globalThis, entry: object | undefined): number {
    if (this.isBusy || !(this.task.surveys || this.race || this.offsets)) return nowMs
    const activity = this.locator.activity()
    const tally = this.tallyAt(activity)
    if (this.task.surveys && activity?.test && tally.all > SURVEYED_READS) return nowMs
    this.isBusy = true
    try {
      const caller = this.findCaller(entry ?? this.read, activity?.file !== undefined, entry === undefined)
      if (caller.kind === 'runner') return nowMs
      const counts = caller.kind === 'tested' && this.noteRead(activity, tally, caller)
      const answerMs = this.timeAt(activity, nowMs, counts)
      if (counts && !this.offsets && tally.counted <= RECORDED_READS) this.recordRead(activity, caller, global)
      return answerMs
    } finally {
      this.isBusy = false
    }
  }

  usedZone(): void {
    this.noteSetting('zone', this.usedZone)
  }

  launching(timeline: Timeline, nowMs: number): Timeline {
    const activity = this.locator.activity()
    const { watcher, course } = timeline
    if (!activity?.file || !watcher || !course) return timeline
    if (this.task.surveys && this.findCaller(this.launching, true).kind === 'tested') this.noteUse('launch', activity)
    // The child is no test, so it has no turn of its own. It runs on from its parent's time.
    const task: Task = {
      notesCertificates: this.task.notesCertificates,
      startedBy: this.task.startedBy ?? activity.file,
    }
    return {
      ...timeline,
      course: { ...course, epochMs: course.epochMs + this.timeAt(activity, nowMs, false) - nowMs },
      watcher: task.notesCertificates ? { ...watcher, task } : undefined,
    }
  }

  private noteSetting(what: 'zone' | 'locale', entry: object): void {
    if (this.isBusy || !this.task.surveys) return
    const activity = this.locator.activity()
    const mayBeShared = activity?.sharesModules && !activity.test
    if (!mayBeShared && this.recorded.has(`${what} ${activity?.file}`)) return
    const caller = this.findCaller(entry, activity?.file !== undefined)
    if (caller.kind === 'tested') this.noteUse(what, activity, caller)
  }

  private timeAt(activity: Activity | undefined, nowMs: number, counts: boolean): number {
    const baseMs = this.race ? this.race.read(activity, nowMs - this.spentMs, counts) : nowMs
    const ofFile = this.offsets?.[activity?.file ?? '']
    return baseMs + ((activity?.test && ofFile?.testsMs[testKey(titlesOf(activity.test))]) ?? ofFile?.fileMs ?? 0)
  }

  private tallyAt(activity: Activity | undefined): Tally {
    const known = activity?.test ? this.talliesOfTests.get(activity.test) : this.talliesOfFiles.get(activity?.file)
    if (known) return known
    const tally = { bySite: new Map(), counted: 0, all: 0 }
    if (activity?.test) this.talliesOfTests.set(activity.test, tally)
    else this.talliesOfFiles.set(activity?.file, tally)
    return tally
  }

  /** Returns whether the read counts towards a turn. */
  private noteRead(activity: Activity | undefined, tally: Tally, caller: Reader): boolean {
    if (this.task.surveys) this.noteUse('clock', activity, caller)
    tally.all++
    const key = caller.key()
    const earlier = tally.bySite.get(key) ?? 0
    if (earlier >= COUNTED_READS_AT_A_SITE) return false
    tally.bySite.set(key, earlier + 1)
    tally.counted++
    return true
  }

  private recordRead(activity: Activity | undefined, caller: Reader, global: typeof globalThis): void {
    const startMs = monotonicMs()
    const sites = this.race ? caller.sites(global) : []
    record({ type: 'read', file: activity?.file, titles: activity?.test && titlesOf(activity.test), sites })
    this.spentMs += Math.floor(monotonicMs() - startMs)
  }

  private noteUse(what: UseRecord['what'], activity: Activity | undefined, caller?: Reader): void {
    // What a module works out as it loads is there for every file that shares it.
    const isShared =
      activity?.file && activity.sharesModules && !activity.test && caller?.isLoadingOtherThan(activity.file)
    const file = isShared ? undefined : activity?.file
    if (!this.isNew(`${what} ${file}`)) return
    const site = file === undefined ? caller?.sites(globalThis)[0] : undefined
    // Set in a worker thread, the variable does nothing, so the platform is asked.
    const ownZone = process.env.TZ === this.task.zone ? undefined : resolvedOptions.call(new DateTimeFormat()).timeZone
    record({ type: 'use', what, file, site, sharesModules: activity?.sharesModules === true, ownZone })
  }

  private noteCalendarUse(use: CalendarUse): void {
    const file = this.locator.activity()?.file
    if (file && this.isNew(`calendar ${file} ${'zone' in use ? use.zone : ''}`))
      record({ type: 'calendar', file, ...use })
  }

  private noteCertificates(): void {
    try {
      watchCertificates((der, isPeers) => {
        const file = this.task.startedBy ?? this.locator.activity()?.file
        if (this.isNew(`${isPeers} ${file} ${der}`)) record({ type: 'certificate', der, isPeers, file })
      })
    } catch (error) {
      record({ type: 'remark', text: `Certificates were not checked: ${(error as Error).message}.` })
    }
  }

  private isNew(key: string): boolean {
    return this.recorded.size < this.recorded.add(key).size
  }
}

/** Called by the core's preload in each thread, before the thread's own code. */
export function watch(task: Task, tools: WatcherTools): Watcher | undefined {
  if (isLauncher(mainScript())) return undefined
  return new ThreadWatcher(task, tools)
}
