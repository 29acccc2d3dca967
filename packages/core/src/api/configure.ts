import { type Realm, realmOf, sharedTable } from '../scopes/engine.ts'
import { scopeForNewClock } from '../scopes/ownership.ts'
import type { When } from '../values/when.ts'
import type { Time } from '../virtual/time.ts'
import { checkIsOptions, checkOptions, type TimeOptions } from './options.ts'
import { defaultOptions, planClock, startClock } from './start.ts'

/** Defaults for every clock of a project. */
export interface Defaults extends TimeOptions {
  /** A time at which every test file loads and every test starts. Default: real time. */
  now?: When | undefined
}

/** The configured `now`, and the clock that `configure` started at it for files to load under. */
const defaultTimes = sharedTable<Realm, { when: When; loadingClock: Time }>('defaultTimes')

function startAt(when: When, global: object | undefined): Time {
  return startClock(planClock(when, { global }, 'frozen', false), scopeForNewClock(false))
}

/** Starts a fresh clock at the configured `now` in the current scope, if there is such a default. */
export function startDefaultClock(global?: object): Time | undefined {
  const when = defaultTimes.get(realmOf(global))?.when
  return when === undefined ? undefined : startAt(when, global)
}

/**
 * Sets defaults for the options of every later clock. Calls add up; `undefined` takes a default away. With `now`, time
 * is frozen there from this call on. With `global`, the defaults are that realm's.
 */
export function configure(defaults: Defaults): void {
  checkIsOptions(defaults)
  const { now, ...rest } = defaults as Defaults
  const { global, ...given } = checkOptions(rest)
  const realm = realmOf(global)
  const oldOptions = defaultOptions.get(realm) ?? {}
  const oldTime = defaultTimes.get(realm)
  const kept = Object.entries(oldOptions).filter(([name]) => !(name in rest))
  const when = 'now' in defaults ? now : oldTime?.when

  defaultOptions.set(realm, { ...Object.fromEntries(kept), ...given })
  try {
    if (when === undefined) defaultTimes.delete(realm)
    else defaultTimes.set(realm, { when, loadingClock: startAt(when, global) })
  } catch (error) {
    defaultOptions.set(realm, oldOptions)
    throw error
  }
  oldTime?.loadingClock.restore()
}
