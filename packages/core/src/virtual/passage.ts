import { StilltimeError } from '../values/errors.ts'
import { formatDuration } from '../values/format.ts'
import type { Schedule } from './schedule.ts'
import type { Settings } from './settings.ts'
import type { Sites } from './sites.ts'
import { snap, type Timeline } from './timeline.ts'
import type { Timer } from './timer.ts'
import type { Waits } from './waits.ts'

/** The parts of a clock that the passing of time needs. */
export interface Course {
  readonly schedule: Schedule
  readonly timeline: Timeline
  readonly settings: Settings
  readonly sites: Sites
  readonly waits: Waits | undefined
}

const ADVANCE_LIMIT = 10_000_000

/** An interval that has fired this often is taken not to stop, so that a doomed advance fails early. */
const FORECAST_AT = 1_000_000

/** How many of the last firings before a limit are tallied to find the busiest timer. */
const TALLY_WINDOW = 200

function describe(timer: Timer, sites: Sites): string {
  const every = timer.kind === 'setInterval' ? 'every' : 'of'
  return `${timer.kind} ${every} ${formatDuration(timer.delayMs)}${sites.from(timer)}`
}

/**
 * Time on its way to a target, one timer at a step. This is the one loop that fires timers as time passes: a
 * synchronous advance takes the steps back to back, the others let the program settle between them.
 */
export class Passage {
  fired = 0
  exhausted = false
  private readonly course: Course
  private readonly targetMs: number
  private readonly limit: number
  private tally: Map<string, number> | undefined

  /** With a target of Infinity, time stops at the last timer. */
  constructor(course: Course, targetMs: number, limit: number = ADVANCE_LIMIT) {
    this.course = course
    this.targetMs = targetMs
    this.limit = limit
  }

  /** Fires the next timer. When none is left on the way, moves to the target and returns false. */
  step(): boolean {
    const { schedule, timeline } = this.course
    const timer = schedule.queue.first()
    if (!timer || timer.dueMs > this.targetMs) {
      if (this.targetMs !== Number.POSITIVE_INFINITY) timeline.passTo(this.targetMs)
      return false
    }
    if (this.fired >= this.limit - TALLY_WINDOW) this.nearLimit(timer)
    else if (this.fired === FORECAST_AT) this.forecast()
    this.fired++
    schedule.passing = true
    timeline.passTo(timer.dueMs)
    schedule.fire(timer)
    return true
  }

  private nearLimit(timer: Timer): void {
    const { sites } = this.course
    if (!this.tally) sites.keepNext(TALLY_WINDOW)
    this.tally ??= new Map()
    const name = describe(timer, sites)
    this.tally.set(name, (this.tally.get(name) ?? 0) + 1)
    if (this.fired < this.limit) return
    this.refuse([...this.tally].reduce((most, entry) => (entry[1] > most[1] ? entry : most))[0])
  }

  private forecast(): void {
    if (this.targetMs === Number.POSITIVE_INFINITY) return
    const { schedule, sites } = this.course
    const intervals = schedule.queue.unordered().filter((timer) => timer.kind === 'setInterval')
    const firingsOf = (timer: Timer): number => Math.max(0, (this.targetMs - timer.dueMs) / (timer.delayMs || 1))
    if (intervals.reduce((sum, timer) => sum + firingsOf(timer), this.fired) <= this.limit) return
    const busiest = intervals.reduce((most, timer) => (firingsOf(timer) > firingsOf(most) ? timer : most))
    this.refuse(describe(busiest, sites))
  }

  private refuse(busiest: string): never {
    this.exhausted = true
    throw new StilltimeError(
      'LOOP_LIMIT',
      this.targetMs === Number.POSITIVE_INFINITY
        ? `${this.limit} timers have fired and more keep coming. The one that repeats: ${busiest}. ` +
            'Clear it, move time by a set amount with `advance`, or raise `loopLimit`.'
        : `This advance would fire over ten million timers. The busiest: ${busiest}. ` +
            'Use `await time.skip(...)`, which jumps and fires each due timer once, or advance by less.',
    )
  }
}

/** Time passes for `ms`. */
export function through(course: Course, ms: number): Passage {
  return new Passage(course, snap(course.timeline.nowMs() + ms))
}

/** Time jumps by `ms` before any timer fires, so that each fires once, late. */
export function overSleep(course: Course, ms: number): Passage {
  course.timeline.passTo(snap(course.timeline.nowMs() + ms))
  return through(course, 0)
}

/** Time passes until the next timer is due. Others due at that moment fire too. */
export function toNextTimer(course: Course): Passage {
  return new Passage(course, Math.max(course.schedule.queue.first()?.dueMs ?? 0, course.timeline.nowMs()))
}

/** Time passes until the last of the timers now waiting is due. */
export function toLastTimer(course: Course): Passage {
  const timers = course.schedule.queue.unordered()
  return new Passage(
    course,
    timers.reduce((lastMs, timer) => Math.max(lastMs, timer.dueMs), course.timeline.nowMs()),
  )
}

/** Time passes until no timer is left. A great many timers that are already waiting are no loop. */
export function toTheEnd(course: Course): Passage {
  const { loopLimit } = course.settings
  const { size } = course.schedule
  return new Passage(course, Number.POSITIVE_INFINITY, size > loopLimit ? size + loopLimit : loopLimit)
}
