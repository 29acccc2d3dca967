import { type RealTimer, setRealRef } from '../runtime/natives.ts'
import { type Course, type Passage, toTheEnd } from './passage.ts'
import { type Driver, UNREFED_RUN } from './schedule.ts'
import type { Timer } from './timer.ts'

const POLL_MS = 1

/** Jumps to the next timer whenever the program has nothing else to do, and no real work is in flight. */
export class AutoDriver implements Driver {
  private readonly course: Course
  private readonly onError: (error: unknown, timer: Timer) => void
  private readonly isAwaited: () => boolean
  /** Kept while timers follow one another with no pause, so that an endless loop meets `loopLimit`. */
  private passage: Passage | undefined
  private booked = false
  private poll: RealTimer | undefined
  private heldSinceRealMs: number | undefined
  private wasBusy = false
  private unrefedRun = 0
  private stopped = false

  constructor(course: Course, onError: (error: unknown, timer: Timer) => void, isAwaited: () => boolean) {
    this.course = course
    this.isAwaited = isAwaited
    this.onError = onError
    course.schedule.runtime.work.hold(false)
  }

  changed(): void {
    if (this.booked) return
    this.booked = true
    this.course.schedule.runtime.settler.whenSettled(this.step)
  }

  stop(): void {
    const { schedule, timeline } = this.course
    this.stopped = true
    schedule.runtime.clearTimeout(this.poll)
    schedule.runtime.work.release()
    schedule.passing = false
    timeline.hold(false)
  }

  private readonly step = (): void => {
    this.booked = false
    if (this.stopped) return
    const { schedule, timeline } = this.course
    schedule.passing = false
    timeline.hold(false)
    if (this.poll !== undefined) schedule.runtime.clearTimeout(this.poll)
    this.poll = undefined

    const timer = schedule.queue.first()
    if (schedule.refedCount > 0) this.unrefedRun = 0
    else if (timer && ++this.unrefedRun % UNREFED_RUN === 0 && !this.isAwaited()) {
      this.pollAgain()
      return
    }
    if (timer && (timer.dueMs <= timeline.nowMs() || !this.mustWait(timer))) {
      this.jumpTo(timer)
      return
    }
    this.passage = undefined
    if (!timer) this.heldSinceRealMs = undefined
    else this.pollAgain()
  }

  private pollAgain(): void {
    const { schedule } = this.course
    this.poll = schedule.runtime.setTimeout(() => this.changed(), POLL_MS)
    setRealRef(this.poll, schedule.refedCount > 0)
  }

  private mustWait(next: Timer): boolean {
    const { schedule, settings, waits } = this.course
    const busy = schedule.runtime.work.isBusy(settings.ioWaitMs)
    // One more trip round the event loop follows any work, for its tail: a child's output comes after its exit.
    const hasWork = busy || this.wasBusy
    this.wasBusy = busy
    if (!hasWork && !waits?.underWay) return false
    const realMs = schedule.runtime.realMonotonicMs()
    this.heldSinceRealMs ??= realMs
    if (hasWork && realMs - this.heldSinceRealMs < settings.ioWaitMs) return true
    return realMs < (waits?.notBeforeRealMs(next, this.heldSinceRealMs) ?? 0)
  }

  private jumpTo(timer: Timer): void {
    this.heldSinceRealMs = undefined
    this.course.timeline.hold(true)
    this.passage ??= toTheEnd(this.course)
    try {
      this.passage.step()
    } catch (error) {
      const ranAway = this.passage.exhausted
      this.passage = undefined
      this.onError(error, timer)
      if (ranAway) return
    }
    if (!this.stopped) this.changed()
  }
}
