import { Server } from 'node:net'
import { planClock, startClock } from '../api/start.ts'
import { clockOf } from '../api/time-handle.ts'
import { activeHandles, isClient, streamHandleOf } from '../runtime/node-internals.ts'
import { packageOf } from '../runtime/scripts.ts'
import { engine } from '../scopes/engine.ts'
import { advanceBy } from '../virtual/advancing/advance.ts'
import { snap } from '../virtual/now.ts'
import type { Timer } from '../virtual/timers/timer.ts'
import type { VirtualClock } from '../virtual/virtual-clock.ts'
import { QueueWorkers } from './bullmq-internals.ts'
import { aimOf, delayAfterJump } from './handover.ts'
import { clockIdOf, type Posting, passedAt, type Report } from './protocol.ts'

/** Where a timer stands on the holder's clock. */
interface Pin {
  /** On the scale of `passedMs`. */
  readonly dueMs: number
  readonly aimMs: number | undefined
}

/** What a follower's clock needs from around it. */
export interface Surroundings {
  readonly isThread: boolean
  posting(): Posting | undefined
  /** Called when a timer comes or goes. */
  timersChanged(): void
}

/** It polls memory that it shares with another thread, for pino's logs. */
function waitsForThread(file: string): boolean {
  return packageOf(file) === 'thread-stream'
}

/**
 * The clock that all of a follower's timers are on, from before its own code loads. It runs with real time until a test
 * holds the shared clock. The date and zone are not its business: they come from the layer beneath.
 */
export class FollowerClock {
  private readonly clock: VirtualClock
  private readonly around: Surroundings
  private readonly queueWorkers = new QueueWorkers()
  private readonly pins = new WeakMap<Timer, Pin>()
  /** Undefined while its timers are not a test's. */
  private applied: Posting | undefined
  /** How far its elapsed time was ahead of `passedMs` when its timers were last put in place. */
  private leadMs = 0
  private lastSite: { readonly place: string; readonly text: string | undefined } | undefined

  constructor(around: Surroundings) {
    this.around = around
    const plan = planClock(undefined, { awaitIo: true }, 'running', false)
    const settings = { ...plan.settings, ignore: around.isThread ? waitsForThread : undefined }
    Object.defineProperty(settings, 'ioWaitMs', { get: () => this.applied?.ioWaitMs ?? plan.settings.ioWaitMs })
    const clock = clockOf(startClock({ ...plan, settings }, engine.root))
    this.clock = clock
    clock.leftReal = new Set(['Date', 'Intl', 'Temporal'])
    // A queue's worker blocks on Redis long before any advance, and that must be known for what it is.
    clock.runtime.work.hold({ isClockStart: false, readsCommands: true })

    // The holder may have moved since it last woke this process, so whatever goes by the time looks first.
    const { schedule, advancer } = clock
    const [arm, readMonotonic] = [schedule.arm.bind(schedule), clock.readMonotonic.bind(clock)]
    schedule.arm = (timer, ...rest) => {
      this.catchUp()
      arm(timer, ...rest)
      const aimMs = timer.kind === 'setInterval' ? undefined : aimOf(engine.machineNowMs(), timer.delayMs)
      this.pin(timer, timer.delayMs || Math.min(Math.ceil(schedule.dueInMs(timer)), 1), aimMs)
    }
    clock.readMonotonic = (entry) => {
      this.catchUp()
      return readMonotonic(entry)
    }
    schedule.listener = {
      changed(armed) {
        advancer.changed(armed)
        around.timersChanged()
      },
    }
  }

  get isHeld(): boolean {
    return this.applied !== undefined
  }

  get ioWaitMs(): number {
    return this.clock.settings.ioWaitMs
  }

  get timerCount(): number {
    return this.clock.schedule.size
  }

  /** Whether its timers would keep the process alive, and no real timer stands for them. */
  get needsProcess(): boolean {
    return this.clock.mode === 'manual' && this.clock.schedule.refedCount > 0
  }

  get hasDueTimer(): boolean {
    const { schedule } = this.clock
    const first = schedule.queue.first()
    return this.isHeld && first !== undefined && first.delayMs > 0 && schedule.dueInMs(first) === 0
  }

  /** Takes on the time, the speed and the mode of the holder, or of nobody. Fires nothing. */
  catchUp(): void {
    const posted = this.around.posting()
    const posting = posted?.timers === 'real' ? undefined : posted
    const { applied, clock } = this
    if (posting === applied) return
    this.applied = posting
    // Nothing may be watching the timers while they are moved.
    clock.now.setSpeed(0)
    clock.setMode('manual')
    if (posting && applied && clockIdOf(posting) === clockIdOf(applied)) this.pass(applied, posting)
    else this.handOver()
    clock.now.setWall(engine.machineNowMs())
    clock.now.setSpeed(posting?.course.speed ?? 1)
    if (posting?.timers !== 'manual') clock.setMode('live')
    this.around.timersChanged()
  }

  /** Fires the timers that are due, and lets the work in flight finish. */
  async finish(): Promise<Report> {
    const { clock } = this
    const { schedule } = clock
    for (let isDone = false; !isDone; ) {
      this.catchUp()
      isDone = await clock.advancer
        .advance(() => advanceBy(clock, 0))
        .then(
          () => true,
          (error) => {
            // A timer that throws does to the process what it would with no test there.
            process.nextTick(() => {
              throw error
            })
            return false
          },
        )
    }
    this.around.timersChanged()

    const serves: number[] = []
    let bytes = 0
    let isStaying = schedule.refedCount > 0
    for (const socket of activeHandles(clock.runtime)) {
      const handle = streamHandleOf(socket)
      isStaying ||= socket instanceof Server
      bytes += handle ? handle.bytesRead + handle.bytesWritten : 0
      if (handle && !isClient(socket) && socket.remotePort) serves.push(socket.remotePort)
    }
    const { history } = clock.advancer
    const passedWork = history.passedWork.map(({ name }) => name)
    history.passedWork = []
    const next = this.isHeld ? this.next() : undefined
    const stayingPid = isStaying && !this.around.isThread ? process.pid : undefined
    return { next, serves, stayingPid, passedWork, activity: `${schedule.lastSerial} ${bytes}` }
  }

  /** Where time has to stop next. Polling that can find nothing is passed over, and fires once wherever time does stop. */
  private next(): Report['next'] {
    const { schedule } = this.clock
    const { idleUntilMs } = this.queueWorkers
    const stopFor = (timer: Timer | undefined, leastMs = 0): Report['next'] =>
      timer && leastMs !== Number.POSITIVE_INFINITY
        ? {
            kind: timer.kind,
            dueMs: this.passedMs() + Math.max(schedule.dueInMs(timer), leastMs),
            site: this.siteOf(timer),
          }
        : undefined
    if (idleUntilMs === undefined) return stopFor(schedule.queue.first())
    const polls = (timer: Timer): boolean => this.queueWorkers.polls(timer.packageFile)
    const other = stopFor(schedule.earliest((timer) => !polls(timer)))
    const job = stopFor(schedule.earliest(polls), idleUntilMs - engine.machineNowMs())
    return job && (!other || job.dueMs < other.dueMs) ? job : other
  }

  /** Source maps are slow, and step after step the next timer is the same poll. */
  private siteOf({ site }: Timer): string | undefined {
    const place = String(site)
    if (this.lastSite?.place !== place) this.lastSite = { place, text: this.clock.sites.describe(site) }
    return this.lastSite.text
  }

  private passedMs(): number {
    return this.applied ? passedAt(this.applied, this.clock.runtime.realNowMs()) : 0
  }

  private pin(timer: Timer, dueInMs: number, aimMs: number | undefined): void {
    this.pins.set(timer, { dueMs: this.passedMs() + dueInMs, aimMs })
  }

  /** Real time that has gone by under a frozen date brings no timer nearer to the test, so each job keeps its date. */
  private pass(from: Posting, to: Posting): void {
    const { now, schedule, runtime } = this.clock
    const realMs = runtime.realNowMs()
    const passedMs = passedAt(to, realMs)
    now.advanceTo(snap(now.elapsedMs() + Math.max(0, passedMs - passedAt(from, realMs))))
    const leadMs = snap(now.elapsedMs() - passedMs)
    const isMoved = to.timers === 'manual' || to.course.speed > 0 || to.passedMs !== from.passedMs
    if (leadMs === this.leadMs || !isMoved) return
    this.leadMs = leadMs
    for (const timer of schedule.waiting()) {
      schedule.reschedule(timer, snap((this.pins.get(timer) as Pin).dueMs + leadMs))
    }
  }

  /** Each timer starts its wait again, so that a test gets the same however long the process has been running. */
  private handOver(): void {
    const { now, schedule, runtime } = this.clock
    // As when any clock starts, the children that are running are no test's work.
    runtime.work.noteBackgroundChild()
    const nowMs = engine.machineNowMs()
    this.leadMs = snap(now.elapsedMs() - this.passedMs())
    for (const timer of schedule.waiting().sort((left, right) => left.serial - right.serial)) {
      const { aimMs } = this.pins.get(timer) as Pin
      const delayMs = aimMs === undefined ? timer.delayMs : delayAfterJump(aimMs, timer.delayMs, nowMs)
      schedule.reschedule(timer, snap(now.elapsedMs() + delayMs))
      this.pin(timer, delayMs, aimMs)
    }
  }
}
