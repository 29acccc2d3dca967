import { type Realm, realmOf, sharedTable } from '../scopes/engine.ts'
import { scopeForNewClock } from '../scopes/ownership.ts'
import { currentClock } from '../scopes/scope.ts'
import type { When } from '../values/when.ts'
import type { Time } from '../virtual/time.ts'
import { checkIsOptions, checkOptions, type TimeOptions } from './options.ts'
import { retire } from './runner-controls.ts'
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

/** Lets a file load at the configured `now`, unless some clock is current already. */
export function startLoadClock(global?: object): void {
  const realm = realmOf(global)
  const configured = defaultTimes.get(realm)
  if (configured && !currentClock(realm)) configured.loadingClock = startAt(configured.when, global)
}

/** Ends the clock that files load under. */
export function endLoadClock(global?: object): void {
  retire(defaultTimes.get(realmOf(global))?.loadingClock)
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
  retire(oldTime?.loadingClock)
}
