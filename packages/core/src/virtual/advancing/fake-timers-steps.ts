// Where @sinonjs/fake-timers takes an advance's steps in its own way.
import { StilltimeError } from '../../values/errors.ts'
import type { Repeat } from '../timers/schedule.ts'
import { Advance, type Steps } from './advance.ts'
import type { ClockParts } from './driver.ts'

/** As fake timers go through a stretch of time: on past a callback that throws, and on from a move made meanwhile. */
export function throughErrors({ now }: ClockParts, advance: Advance): Steps {
  const errors: unknown[] = []
  return {
    get targetMs() {
      return advance.targetMs
    },
    step(mayPause) {
      advance.targetMs += now.elapsedMs() - advance.reachedMs
      advance.reachedMs = now.elapsedMs()
      try {
        if (advance.step(mayPause)) return true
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
export function oneByOne({ schedule }: ClockParts, advance: Advance, count: number): Steps {
  return {
    step(mayPause) {
      try {
        return advance.fired < count && advance.step(mayPause)
      } finally {
        schedule.zeroMovesOn = false
      }
    },
  }
}

/** Suites expect the runner's words from a loop, and its error even when the last timer is the limit's. */
export function withinLimit(clock: ClockParts, limit: number, repeat: Repeat): Steps {
  const { schedule, sites } = clock
  const advance = new Advance(clock, Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY)
  advance.repeat = repeat
  const steps = oneByOne(clock, advance, limit)
  return {
    step(mayPause) {
      if (advance.fired === limit - 1) sites.keepNext(10)
      if (advance.fired < limit) return steps.step(mayPause)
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
