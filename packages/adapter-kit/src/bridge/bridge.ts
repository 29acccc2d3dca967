import type { Time } from '@stilltime/core'
import {
  checkShims,
  currentTime,
  fakeTimersOf,
  onManualClock,
  type Queue,
  refusalOverStub,
  retire,
} from '@stilltime/core/adapter'
import type { Host } from '../blocks.ts'
import { COMMANDS, DECLARATIONS, QUERIES, type Runner, useRealTimers } from './calls.ts'
import { chosenLimitIn, optionsFrom } from './fake-timers-config.ts'
import { type CallOriginal, LEGACY_RULES, type RunnerRules, tryOutRules } from './runner-rules.ts'

type Bridged = (original: () => unknown, runner: Runner, args: never[]) => unknown

const FAKED_QUEUES: Record<'vitest' | 'jest' | 'legacyJest', readonly Queue[]> = {
  vitest: ['setImmediate'],
  jest: ['setImmediate', 'nextTick', 'queueMicrotask'],
  legacyJest: ['setImmediate', 'nextTick'],
}

/** A poll that outlives its test still asks, from a timer where a throw would fail the whole run. */
function clockIfAny({ host }: Runner): Time | undefined {
  try {
    return currentTime(host.global)
  } catch {
    return undefined
  }
}

/** The caller's clock, unless `useRealTimers` has taken the runner's calls off it. */
function drivenClock({ host }: Runner): Time | undefined {
  const time = currentTime(host.global)
  return time && fakeTimersOf(time).state !== 'off' ? time : undefined
}

/** Suites start an advance without `await`, and await what it brings about. Under the runner's timers that is no fault. */
function unlessClockEnded(error: unknown): void {
  if ((error as { code?: unknown } | undefined)?.code !== 'CLOCK_ENDED') throw error
}

/**
 * Makes the timer methods of `vi`, or of a Jest environment's fake timers, drive the caller's clock while there is one.
 * Without a clock, each is the runner's own. `defaults` gives the runner's `fakeTimers` configuration.
 */
export function bridgeTimers(
  timers: object,
  getHost: () => Host | undefined,
  defaults: () => object | undefined = () => undefined,
): void {
  const isVitest = 'isFakeTimers' in timers
  const originals = new Map<string, CallableFunction>()
  const callOriginal: CallOriginal = (name, ...args) => {
    const original = originals.get(name)
    return original && Reflect.apply(original, timers, args)
  }
  const isLegacy = !('setSystemTime' in timers)
  let known: RunnerRules | undefined = isLegacy ? LEGACY_RULES : undefined
  const fakedQueues = FAKED_QUEUES[isVitest ? 'vitest' : isLegacy ? 'legacyJest' : 'jest']
  if (!isLegacy) {
    onManualClock(getHost()?.global ?? globalThis, (time) =>
      fakeTimersOf(time).watchQueues(optionsFrom(defaults() ?? {}, fakedQueues).flushed ?? []),
    )
  }

  function runnerFor(host: Host): Runner {
    const rules = (): RunnerRules => {
      known ??= tryOutRules(callOriginal, host.global, isVitest, defaults())
      return { ...known, configuredLimit: chosenLimitIn(defaults()) }
    }
    return { host, isVitest, fakedQueues, defaults, rules }
  }

  function replace(name: string, call: Bridged): void {
    const native: unknown = Reflect.get(timers, name)
    if (typeof native !== 'function') return
    originals.set(name, native)
    const bridged = (...args: never[]): unknown => {
      const original = (): unknown => callOriginal(name, ...args)
      const host = getHost()
      return host ? call(original, runnerFor(host), args) : original()
    }
    // Given one as a hook, a runner reads its parameters to learn which fixtures it wants, or whether it takes `done`.
    Object.defineProperties(bridged, {
      name: { value: native.name },
      length: { value: native.length },
      toString: { value: () => native.toString(), writable: true, configurable: true },
    })
    Reflect.set(timers, name, bridged)
  }

  for (const [name, declare] of Object.entries(DECLARATIONS)) {
    replace(name, (original, runner, args) => {
      // The runner's own fake date covers a stub, where a project-wide clock is beneath it.
      const present = currentTime(runner.host.global)
      if (present && name === 'useFakeTimers' && refusalOverStub(present)) retire(present)
      // Vitest sets the date with or without fake timers, and Jest only with them.
      const time = name === 'setSystemTime' && !isVitest ? drivenClock(runner) : currentTime(runner.host.global)
      if (!time && !runner.host.collecting()?.declaresClock) return original()
      declare(time, runner, ...args)
      return timers
    })
  }
  for (const [name, command] of Object.entries(COMMANDS)) {
    replace(name, (original, runner, args) => {
      const time = drivenClock(runner)
      if (!time) return original()
      const result = command(time, runner, ...args)
      return result instanceof Promise ? result.catch(unlessClockEnded).then(() => timers) : timers
    })
  }
  for (const [name, query] of Object.entries(QUERIES)) {
    replace(name, (original, runner) => {
      const time = clockIfAny(runner)
      return time ? query(time, runner) : original()
    })
  }
  replace('getTimerCount', (original, runner) => {
    const time = clockIfAny(runner)
    return time && fakeTimersOf(time).state !== 'off' ? fakeTimersOf(time).count : original()
  })
  replace('clearAllTimers', (original, runner) => {
    const time = drivenClock(runner)
    if (!time) return original()
    fakeTimersOf(time).reset()
    return timers
  })
  replace('useRealTimers', (original, runner) => {
    const result = original()
    // Vitest puts back the `Date` that it saved before the shims were in place.
    checkShims(runner.host.global)
    runner.host.startFakeTimers = undefined
    const time = clockIfAny(runner)
    if (time) useRealTimers(time)
    return result
  })
}
