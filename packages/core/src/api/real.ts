import { engine, realmOf, runIn } from '../scopes/engine.ts'
import { clockFrom, realScopeOf, scopeHere } from '../scopes/scope.ts'
import { type Duration, parseDuration, spanToMs } from '../values/duration.ts'
import { StilltimeError } from '../values/errors.ts'
import { show } from '../values/show.ts'
import { UTC } from '../values/zone.ts'

/** Real time, whatever clock is current. */
export interface Real {
  /** The true time, in epoch milliseconds. */
  now(): number
  /** Resolves once `duration` has really passed. */
  sleep(duration: Duration): Promise<void>
  /** Calls `body` so that it, and the async work that it starts, see real time. Returns its result. */
  run<Result>(body: () => Result): Result
}

const { runtime } = engine

async function sleep(duration: Duration): Promise<void> {
  const endMs = runtime.realMonotonicMs() + spanToMs(parseDuration(duration), runtime.realNowMs(), UTC)
  runtime.work.realSleepCount++
  // A runtime's timer can fire a little early, and takes only so long a delay.
  do await new Promise<void>((resolve) => runtime.setTimeout(resolve, Math.max(0, endMs - runtime.realMonotonicMs())))
  while (runtime.realMonotonicMs() < endMs)
  runtime.work.realSleepCount--
}

function run<Result>(body: () => Result): Result {
  if (typeof body !== 'function') {
    throw new StilltimeError('INVALID_ARGUMENT', `\`real.run\` needs a function to call, not ${show(body)}.`)
  }
  const here = scopeHere()
  if (here.kind === 'real') return body()
  const result = runIn(realScopeOf(here), body)
  if (engine.storage || typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function') return result
  if (!clockFrom(here, realmOf())) return result
  throw new StilltimeError(
    'UNSUPPORTED',
    '`real.run` was given a function that returns a promise. A browser cannot follow code across an `await`, so ' +
      'the rest of it would see the clock. Wrap each synchronous part in `real.run`, and wait with `real.sleep`.',
  )
}

/** Real time, whatever clock is current. */
export const real: Real = { now: () => runtime.realNowMs(), sleep, run }
