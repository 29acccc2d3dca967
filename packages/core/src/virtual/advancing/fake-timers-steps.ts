// Where @sinonjs/fake-timers takes an advance's steps in its own way.
import { StilltimeError } from '../../values/errors.ts'
import type { QueuedCalls } from '../timers/queued-calls.ts'
import type { Repeat } from '../timers/schedule.ts'
import { Advance, type Steps } from './advance.ts'
import type { ClockParts } from './driver.ts'

/** A step through a stretch of time. The jobs that a timer leaves run once time has got to the next timer. */
function stepOrFlush({ now, schedule }: ClockParts, advance: Advance, calls: QueuedCalls, mayPause: boolean): boolean {
  if (!calls.hasJobs) return advance.step(mayPause)
  const next = schedule.queue.first()
  if (advance.fired > 0 && next && next.dueMs <= advance.targetMs) {
    now.advanceTo(next.dueMs)
    advance.reachedMs = now.elapsedMs()
  }
  schedule.zeroMovesOn = true
  calls.flush('jobs')
  return true
}

/** As fake timers go through a stretch of time: on past a callback that throws, and on from a move made meanwhile. */
export function throughErrors(clock: ClockParts, advance: Advance, calls: QueuedCalls | undefined): Steps {
  const { now } = clock
  const step = (mayPause: boolean): boolean =>
    calls?.size ? calls.withFirstImmediate(() => stepOrFlush(clock, advance, calls, mayPause)) : advance.step(mayPause)
  const errors: unknown[] = []
  return {
    get targetMs() {
      return advance.targetMs
    },
    step(mayPause) {
      advance.targetMs += now.elapsedMs() - advance.reachedMs
      advance.reachedMs = now.elapsedMs()
      try {
        if (step(mayPause)) return true
      } catch (error) {
        if (advance.exhausted) throw error
        if (errors.length === 0) errors.push(error)
        return true
      }
      if (errors.length > 0) throw errors[0]
      return false
    },
  }
}

/** As fake timers go from one timer to the next: between two, a zero delay is due at once. */
export function oneByOne({ schedule }: ClockParts, advance: Advance, count: number, calls?: QueuedCalls): Steps {
  return {
    step(mayPause) {
      try {
        if (advance.fired >= count) return false
        if (!calls) return advance.step(mayPause)
        calls.flush('jobs')
        const hasFired = calls.withFirstImmediate(() => advance.step(mayPause))
        calls.flush('jobs')
        return hasFired
      } finally {
        schedule.zeroMovesOn = false
      }
    },
  }
}

/** Suites expect the runner's words from a loop, and its error even when the last timer is the limit's. */
export function withinLimit(clock: ClockParts, limit: number, repeat: Repeat, calls: QueuedCalls | undefined): Steps {
  const { schedule, sites } = clock
  const advance = new Advance(clock, Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY)
  advance.repeat = repeat
  const steps = oneByOne(clock, advance, limit, calls)
  return {
    step(mayPause) {
      if (advance.fired === limit - 1) sites.keepNext(10)
      if (advance.fired < limit) return steps.step(mayPause)
      // Left to the platform, a loop of immediates would never end.
      calls?.clear()
      const next = schedule.queue.first()
      throw new StilltimeError(
        'LOOP_LIMIT',
        `Aborting after running ${limit} timers, assuming an infinite loop! ` +
          `${next ? `The next is a ${sites.name(next)}. ` : ''}Clear the timer that repeats, advance by a set amount, ` +
          'or raise the limit in the options of `useFakeTimers`.',
      )
    },
  }
}

/** What fake timers do when they have no time to go through. */
export function onlyJobs(calls: QueuedCalls | undefined): Steps {
  return {
    step() {
      calls?.flush('jobs')
      return false
    },
  }
}

/** `steps`, and then `last`. */
export function followedBy(steps: Steps, last: () => void): Steps {
  return {
    ...steps,
    step(mayPause) {
      const outcome = steps.step(mayPause)
      if (outcome === false) last()
      return outcome
    },
  }
}
