import { type Realm, realmOf, sharedTable } from '../scopes/engine.ts'
import { scopeForNewClock } from '../scopes/ownership.ts'
import { currentClock } from '../scopes/scope.ts'
import { isDateCovered, prepareForClock } from '../shims/install.ts'
import type { StilltimeError } from '../values/errors.ts'
import type { When } from '../values/when.ts'
import type { Time } from '../virtual/time.ts'
import { checkIsOptions, checkOptions, type TimeOptions, wrongOption } from './options.ts'
import { defaultOptions, planClock, startClock } from './start.ts'
import { behind } from './time-handle.ts'

/** Defaults for every clock of a project. */
export interface Defaults extends TimeOptions {
  /** A time at which every test file loads and every test starts. Default: real time. */
  now?: When | undefined
  /** Whether time runs on from `now`, as code that waits and then looks at the date needs. Default: false, frozen. */
  running?: boolean | undefined
}

/** The time that each file and test starts at. */
interface DefaultTime {
  readonly when: When
  readonly running: boolean
}

/** The configured `now`, and the clock that was started at it for files to load under. */
const defaultTimes = sharedTable<Realm, DefaultTime & { loadClock: Time | undefined }>('defaultTimes')

const defaultClocks = sharedTable<Time, { readonly realm: Realm; readonly beganCovered: boolean }>('defaultClocks')

/** What `attempt` throws because of another tool's fake time. */
function refusalOf(attempt: () => void): Error | undefined {
  try {
    attempt()
    return undefined
  } catch (error) {
    if ((error as StilltimeError).code === 'FOREIGN_FAKE') return error as Error
    throw error
  }
}

/**
 * No test asked for this clock, so it gives way as real time does. A stub of the date stays on top of it, and under
 * another tool's fake timers it does not start.
 */
function startAt({ when, running }: DefaultTime, options: TimeOptions): Time | undefined {
  const plan = planClock(when, options, running ? 'running' : 'frozen', false)
  const { realm } = plan
  if (refusalOf(() => prepareForClock(realm, true))) return undefined
  const time = startClock({ ...plan, goesUnderStubs: true }, scopeForNewClock(false))
  defaultClocks.set(time, { realm, beganCovered: isDateCovered(realm) })
  return time
}

/** It lasts while a worker is idle, and for the whole run in a runner's main process, so it takes no shared clock. */
function startForLoading(time: DefaultTime, global: object | undefined): Time | undefined {
  return startAt(time, { global, shared: false })
}

/** If `time` is from `configure`, and still under a stub that it started under: the error for a test that asks for it. */
export function refusalOverStub(time: Time): Error | undefined {
  const { realm, beganCovered } = defaultClocks.get(time) ?? {}
  return realm && beganCovered ? refusalOf(() => prepareForClock(realm)) : undefined
}

/** Whether a clock is there because of `configure`, and not because a test asked for it. */
export function isDefaultClock(time: Time): boolean {
  return defaultClocks.has(time)
}

/** Starts a fresh clock at the configured `now` in the current scope, if there is such a default. */
export function startDefaultClock(global?: object): Time | undefined {
  const configured = defaultTimes.get(realmOf(global))
  return configured && startAt(configured, { global })
}

/** Lets a file load at the configured `now`, unless some clock is current already. */
export function startLoadClock(global?: object): void {
  const realm = realmOf(global)
  const configured = defaultTimes.get(realm)
  if (configured && !currentClock(realm)) configured.loadClock = startForLoading(configured, global)
}

/** Ends the clock that files load under. */
export function endLoadClock(global?: object): void {
  const configured = defaultTimes.get(realmOf(global))
  if (configured?.loadClock) behind(configured.loadClock).end('file loaded')
}

/** Lays a runner's own option over the configured defaults, until the returned function is called. */
export function overrideDefaults(options: TimeOptions): () => void {
  const realm = realmOf()
  const before = defaultOptions.get(realm) ?? {}
  defaultOptions.set(realm, { ...before, ...checkOptions(options) })
  return () => void defaultOptions.set(realm, before)
}

function defaultTimeFrom(defaults: Defaults, old: DefaultTime | undefined): DefaultTime | undefined {
  const when = 'now' in defaults ? defaults.now : old?.when
  const running: unknown = 'running' in defaults ? (defaults.running ?? false) : (old?.running ?? false)
  if (typeof running !== 'boolean') throw wrongOption('running', running, 'Use true or false.')
  if (when !== undefined) return { when, running }
  if (!defaults.running) return undefined
  throw wrongOption('running', true, "There is no time to run from. Add one: { now: '2020-01-01', running: true }.")
}

/**
 * Sets defaults for the options of every later clock. Calls add up; `undefined` takes a default away. With `now`, time
 * is frozen there from this call on, or with `running` runs from there. With `global`, the defaults are that realm's.
 */
export function configure(defaults: Defaults): void {
  checkIsOptions(defaults)
  const { now: _now, running: _running, ...rest } = defaults as Defaults
  const { global, ...given } = checkOptions(rest, ['now', 'running'])
  const realm = realmOf(global)
  const oldOptions = defaultOptions.get(realm) ?? {}
  const oldTime = defaultTimes.get(realm)
  const kept = Object.entries(oldOptions).filter(([name]) => !(name in rest))
  const time = defaultTimeFrom(defaults, oldTime)

  defaultOptions.set(realm, { ...Object.fromEntries(kept), ...given })
  try {
    if (time) defaultTimes.set(realm, { ...time, loadClock: startForLoading(time, global) })
    else defaultTimes.delete(realm)
  } catch (error) {
    defaultOptions.set(realm, oldOptions)
    throw error
  }
  if (oldTime?.loadClock) behind(oldTime.loadClock).end('file loaded')
}
