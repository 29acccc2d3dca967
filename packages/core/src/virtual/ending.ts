import { StilltimeError } from '../values/errors.ts'
import { RunOut } from './advancing/run-out.ts'
import type { Ending, PendingPolicy } from './settings.ts'
import type { Around, Timer } from './timers/timer.ts'
import type { VirtualClock } from './virtual-clock.ts'

function policyOf({ settings, mode }: VirtualClock, ending: Ending): PendingPolicy {
  const isWaived = settings.pending === 'fail' && (ending === 'hooks over' || ending === 'file loaded')
  return (isWaived ? undefined : settings.pending) ?? (mode === 'live' ? 'keep' : 'drop')
}

/** Which timers may fire in a run-out. Undefined if there is to be none. */
function runOutFilter(clock: VirtualClock, ending: Ending): ((timer: Timer) => boolean) | undefined {
  if (clock.schedule.size === 0 || clock.schedule.hasRunOut) return undefined
  const keeps = policyOf(clock, ending) === 'keep'
  if (!keeps && clock.settings.pending !== undefined) return undefined
  // What a hook has started goes on beside the tests, so there is no hurry about its own timers.
  const firesAll = keeps && ending === 'test over'
  const mayFire = (timer: Timer): boolean => firesAll || timer.isDeferral === true
  return RunOut.isNeeded(clock, mayFire) ? mayFire : undefined
}

/** Runs out the clock of a test that is over, with promises settling between timers. Undefined if there is no need. */
export function runOut(clock: VirtualClock, around: Around): Promise<void> | undefined {
  const mayFire = clock.advancer.moving ? undefined : runOutFilter(clock, 'test over')
  if (!mayFire) return undefined
  clock.schedule.hasRunOut = true
  // It rejects only if a timer ends the clock.
  return clock.advancer.advance(() => new RunOut(clock, mayFire, around), 'alone').catch(() => {})
}

function runOutSync(clock: VirtualClock, ending: Ending, around: Around | undefined): void {
  const mayFire = runOutFilter(clock, ending)
  if (mayFire) clock.advancer.advanceSync(() => new RunOut(clock, mayFire, around), true, 'alone')
}

function pendingError({ schedule, sites }: VirtualClock): StilltimeError {
  const { size } = schedule
  const lines = [
    `${size === 1 ? 'One timer was' : `${size} timers were`} still waiting when the clock ended (pending: 'fail'):`,
    ...sites.list(schedule.waiting().map((timer) => [timer, schedule.dueInMs(timer)])),
    'Clear each timer, or let it fire with `await time.runAll()`.',
  ]
  return new StilltimeError('PENDING_TIMERS', lines.join('\n'))
}

/** A clock that served on the way to a test has no test to fail. */
function strictFailure({ reads, sites }: VirtualClock, ending: Ending): StilltimeError | undefined {
  return ending === 'hooks over' || ending === 'file loaded' ? undefined : reads?.strict?.failure(sites)
}

/** Ends a clock. Returns the error that `strict` or `pending: 'fail'` calls for, to be thrown once all is tidied up. */
export function endClock(clock: VirtualClock, ending: Ending, around?: Around): unknown {
  const { schedule } = clock
  if (ending === 'test over' || ending === 'hooks over') runOutSync(clock, ending, around)
  if (clock.ended) return undefined
  const policy = policyOf(clock, ending)
  const failure =
    strictFailure(clock, ending) ?? (policy === 'fail' && schedule.size > 0 ? pendingError(clock) : undefined)
  if (policy !== 'keep') schedule.clearAfter(0)
  clock.end(ending)
  const ofFollower = clock.followers?.end()
  return failure ?? ofFollower?.error
}
