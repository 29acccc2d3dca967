import { engine, realmOf, runIn } from '../scopes/engine.ts'
import { scopeForNewClock } from '../scopes/ownership.ts'
import { closePrivate, open } from '../scopes/scope.ts'
import { holdShims, releaseShims, repairShims, watchFormattersIn } from '../shims/install.ts'
import { StilltimeError } from '../values/errors.ts'
import { show } from '../values/show.ts'
import type { When } from '../values/when.ts'
import type { Time } from '../virtual/time.ts'
import { VirtualClock } from '../virtual/virtual-clock.ts'
import { checkGlobal, type TimeOptions } from './options.ts'
import { planClock, startClock } from './start.ts'
import { createTime } from './time-handle.ts'

/** Stops time at `when` (default: the present). Clocks nest, and each handle ends only its own. */
export function freeze(when?: When, options?: TimeOptions): Time {
  return startClock(planClock(when, options, 'frozen'), scopeForNewClock(false))
}

/** As `freeze`, but time runs on from `when`, at `options.speed` (default 1). */
export function travel(when?: When, options?: TimeOptions): Time {
  return startClock(planClock(when, options, 'running'), scopeForNewClock(false))
}

/**
 * Runs `body` with a clock that only its own async context sees, and returns its result. The clock ends when `body`
 * returns, or when its promise settles. It is frozen unless given a `speed`.
 */
export function withTime<Result>(when: When | undefined, body: (time: Time) => Result, options?: TimeOptions): Result {
  if (typeof body !== 'function') {
    throw new StilltimeError(
      'INVALID_ARGUMENT',
      `\`withTime\` needs a function second, not ${show(body)}. Call it as withTime(when, fn, options).`,
    )
  }
  const plan = planClock(when, options, 'runs if given a speed')
  const scope = open('private', scopeForNewClock(true))
  const succeed = <Value>(value: Value): Value => {
    const errors = closePrivate(scope)
    if (errors.length > 0) throw errors[0]
    return value
  }
  const fail = (error: unknown): never => {
    closePrivate(scope)
    throw error
  }

  let result: Result
  try {
    const time = startClock(plan, scope)
    result = runIn(scope, () => {
      const returned = body(time)
      // A lazy thenable, such as a query builder, does its work in `then`, which must run inside the scope.
      const isThenable = typeof (returned as PromiseLike<unknown> | undefined)?.then === 'function'
      return isThenable ? (new Promise((resolve) => resolve(returned)) as Result) : returned
    })
  } catch (error) {
    return fail(error)
  }
  return result instanceof Promise ? (result.then(succeed, fail) as Result) : succeed(result)
}

/** A clock to inject. It touches no global, its timers default to `manual`, and it is frozen unless given a `speed`. */
export function createClock(when?: When, options?: TimeOptions): Time {
  const { settings, start } = planClock(when, options, 'injected')
  const clock = new VirtualClock(engine.runtime, settings, start)
  return createTime({ clock, spansTests: false, end: (ending) => clock.end.finish(ending) })
}

/**
 * Puts the shims in place until the returned function is called, so that references saved from now on follow every
 * later clock. The adapters do this before any test file loads.
 */
export function install(global: object = globalThis): () => void {
  const realm = realmOf(checkGlobal(global, 'The argument of `install`'))
  holdShims(realm)
  repairShims(realm)
  watchFormattersIn(realm)
  let held = true
  return () => {
    if (held) releaseShims(realm)
    held = false
  }
}
