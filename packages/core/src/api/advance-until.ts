import { checkWorkIsVisible } from '../runtime/node-internals.ts'
import { inThisContext } from '../scopes/engine.ts'
import { StilltimeError } from '../values/errors.ts'
import { formatDuration, formatInstant } from '../values/format.ts'
import { show } from '../values/show.ts'
import { AdvanceUntil } from '../virtual/advancing/advance-until.ts'
import type { VirtualClock } from '../virtual/virtual-clock.ts'
import { timers, waitingLines, workLines } from './notes/lines.ts'

const DEFAULT_WITHIN = '1 day'

/** The `within` of the options, which are checked. */
export function withinOf(options: unknown): unknown {
  if (options === undefined) return DEFAULT_WITHIN
  const names = typeof options === 'object' && options !== null ? Object.keys(options) : undefined
  const wayOut = "Write advanceUntil(condition, { within: '3 days' })."
  if (!names) throw new StilltimeError('INVALID_OPTION', `Options must be an object, not ${show(options)}. ${wayOut}`)
  const unknown = names.find((name) => name !== 'within')
  if (unknown) throw new StilltimeError('UNKNOWN_OPTION', `${show(unknown)} is not an option. ${wayOut}`)
  return (options as { within?: unknown }).within ?? DEFAULT_WITHIN
}

function notMet(clock: VirtualClock, withinMs: number, { value, advance }: AdvanceUntil): StilltimeError {
  const { schedule, followers, runtime, now } = clock
  const work = workLines(clock, runtime.work.describe())
  const theirs = followers?.next
  const lines = [
    `The condition still gave ${show(value)} after ${formatDuration(withinMs)}, at ` +
      `${formatInstant(now.wallMs(), clock.effectiveZone())}. ${timers(advance.fired)} fired on the way.`,
    schedule.size > 0 || theirs ? 'Still waiting:' : 'No timer is waiting.',
    ...waitingLines(clock),
    ...(theirs
      ? [`  ${theirs.timer.kind}, due in ${formatDuration(theirs.timer.dueIn)}, in ${theirs.follower.name}`]
      : []),
    ...(work.length > 0 ? ['Real work in flight:', ...work] : []),
    schedule.size > 0 || theirs
      ? 'If it should take longer, raise `within`.'
      : 'If it waits for a later date, raise `within`. Otherwise check that the work was started, and under this clock.',
  ]
  return new StilltimeError('CONDITION_NOT_MET', lines.join('\n'))
}

/** Lets time pass, and real work finish, until `condition` is truthy. `withinMs` is asked when its turn comes. */
export function advanceUntil(clock: VirtualClock, condition: unknown, withinMs: () => number): Promise<unknown> {
  if (typeof condition !== 'function') {
    const isPromise = typeof (condition as PromiseLike<unknown> | undefined)?.then === 'function'
    throw new StilltimeError(
      'INVALID_ARGUMENT',
      `\`advanceUntil\` needs a function to ask again and again, not ${show(condition)}. ` +
        (isPromise ? 'To wait for a promise, use `time.until(promise)`.' : 'Write advanceUntil(() => isDone).'),
    )
  }
  checkWorkIsVisible(clock.runtime, '`advanceUntil`')
  const ask = inThisContext(condition as () => unknown)
  let steps: AdvanceUntil | undefined
  const advancing = clock.advancer.advance(() => {
    const ms = withinMs()
    steps = new AdvanceUntil(clock, ask, ms, (steps) => {
      throw notMet(clock, ms, steps)
    })
    return steps
  }, 'work')
  const result = advancing.then(() => steps?.value)
  // As for any advance, nobody may be awaiting it once its test is over.
  advancing.catch((error) => error?.code === 'CLOCK_ENDED' && result.catch(() => {}))
  return result
}
