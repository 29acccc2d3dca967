import { checkCallersAreVisible } from '../runtime/bun-internals.ts'
import { checkWorkIsVisible } from '../runtime/node-internals.ts'
import { type ActiveClock, announce, engine, type Realm, realmOf, type Scope, sharedTable } from '../scopes/engine.ts'
import { hasStrayFrames, noteStrayFrames, takeStrayFrames } from '../scopes/frame-loops.ts'
import { asLeftoverOf, keepLeftovers } from '../scopes/leftovers.ts'
import { attach, detach } from '../scopes/ownership.ts'
import { clockFrom, scopeHere } from '../scopes/scope.ts'
import { addLocaleShims, holdShims, prepareForClock, releaseShims } from '../shims/install.ts'
import { StilltimeError } from '../values/errors.ts'
import type { WaitFinder } from '../virtual/advancing/waits.ts'
import type { Ending, Settings } from '../virtual/settings.ts'
import type { Time } from '../virtual/time.ts'
import { type Start, VirtualClock } from '../virtual/virtual-clock.ts'
import { readWhen } from './moments.ts'
import { type CheckedOptions, checkOptions, refuseOptionsAsTime, settingsFrom, wrongOption } from './options.ts'
import { manualClockListeners, withRealPackages } from './runner-defaults.ts'
import { type Sharers, share } from './sharing.ts'
import { createTime } from './time-handle.ts'

/** What `configure` has been given for each realm. */
export const defaultOptions: WeakMap<Realm, CheckedOptions> = sharedTable('defaultOptions')

/** What `recogniseWaits` has been given for each realm. */
export const waitFinders: WeakMap<Realm, WaitFinder> = sharedTable('waitFinders')

/** The realms for which `allowWebWorkers` has been called. */
export const webWorkerRealms: WeakMap<Realm, true> = sharedTable('webWorkerRealms')

/** Which function asks for a clock. One that is `injected` touches no global, and runs if given a speed. */
export type ClockKind = 'frozen' | 'running' | 'runs if given a speed' | 'injected'

/** Monotonic time is a double. From here on, 35,000 years out, a later clock would lose its fractions and then its ticks. */
const FURTHEST_START_MS = 2 ** 50

/** A clock that is sure to start: everything that could be wrong with it has been checked. */
export interface Plan {
  readonly realm: Realm
  readonly settings: Settings
  readonly start: Start
  /** Whether it may start beneath another tool's stub of the date. */
  readonly goesUnderStubs?: boolean
  readonly sharers: Sharers
}

function speedFor(kind: ClockKind, given: CheckedOptions, options: CheckedOptions): number {
  if (kind === 'running') return options.speed ?? 1
  if (kind !== 'frozen' || given.speed === undefined) return given.speed ?? 0
  throw wrongOption('speed', given.speed, 'A frozen clock has no speed: use `travel` or `useRunningTime`.')
}

function injectedDefaults(given: CheckedOptions, defaults: CheckedOptions | undefined): CheckedOptions {
  for (const name of ['children', 'shared'] as const) {
    if (!given[name]) continue
    throw new StilltimeError(
      'INVALID_OPTION',
      `The option \`${name}\` does not go with \`createClock\`, whose clock reaches only the code that is given it. Use \`freeze\`.`,
    )
  }
  return { ...defaults, timers: 'manual', children: false, shared: false }
}

/** With `nested` false the clock takes neither its zone, its locale nor its idea of the present from the current one. */
export function planClock(when: unknown, rawOptions: unknown, kind: ClockKind, nested = true): Plan {
  refuseOptionsAsTime(when)
  const given = checkOptions(rawOptions)
  const realm = realmOf(given.global)
  const configured = defaultOptions.get(realm)
  const defaults = kind === 'injected' ? injectedDefaults(given, configured) : configured
  const options = defaults ? { ...defaults, ...given } : given
  const isGlobal = kind !== 'injected'
  const asked = settingsFrom(options, speedFor(kind, given, options))
  const settings = isGlobal ? withRealPackages(asked, realm) : asked
  if (isGlobal ? settings.webWorkers && !webWorkerRealms.has(realm) : given.webWorkers) {
    throw wrongOption(
      'webWorkers',
      true,
      "It works for the clock of a test under Playwright, Vitest's browser mode or Storybook. For Node's worker " +
        'threads, use `children`.',
    )
  }
  if (settings.timers === 'auto') checkWorkIsVisible(engine.runtime, "`timers: 'auto'`")
  if (settings.awaitIo) checkWorkIsVisible(engine.runtime, '`awaitIo`')
  if (isGlobal && (asked.strict || asked.ignore)) checkCallersAreVisible(asked.strict ? '`strict`' : '`ignore`')

  const outer = realm.clockCount > 0 ? clockFrom(scopeHere(), realm)?.clock : undefined
  const nowMs = outer && nested ? () => outer.now.wallMs() : engine.machineNowMs
  const inherited = nested && isGlobal ? outer?.zone : undefined
  const knownZone = given.zone ?? inherited ?? options.zone
  const { epochsMs, zone, isNamed } =
    when === undefined
      ? { epochsMs: [nowMs()], zone: knownZone, isNamed: false }
      : readWhen(when, knownZone, 'zone' in given, nowMs)
  const zoneIsImplied = !isNamed && !given.zone && (inherited ? outer?.zoneIsImplied === true : !options.zone)

  const { furthest, global } = realm
  const reachedMs = furthest.monotonicMs < FURTHEST_START_MS ? furthest.monotonicMs : 0
  // A whole number, so that differences of `performance.now()` come out exact.
  const monotonicMs = Math.ceil(Math.max(outer ? outer.monotonicMs() : engine.runtime.realMonotonicMs(), reachedMs))
  const waitFinder = isGlobal ? waitFinders.get(realm) : undefined
  const start: Start = {
    epochsMs,
    monotonicMs,
    furthest,
    zone,
    zoneIsImplied,
    locale: given.locale ?? (nested && isGlobal ? outer?.locale : undefined) ?? options.locale,
    global,
    watchesWork: isGlobal,
    waitFinder,
  }
  return { realm, settings, start, sharers: options }
}

/** Starts a clock that controls its realm's globals, and ends with `scope` at the latest. */
export function startClock({ realm, settings, start, sharers, goesUnderStubs }: Plan, scope: Scope): Time {
  prepareForClock(realm, goesUnderStubs)
  holdShims(realm)
  const clock = new VirtualClock(engine.runtime, settings, start)
  try {
    share(clock, realm, scope, sharers)
  } catch (error) {
    clock.end.finish('restored')
    releaseShims(realm)
    throw error
  }

  clock.end.around = asLeftoverOf(clock)
  const tidy = (): void => {
    keepLeftovers(scope, clock)
    detach(active, scope)
    noteStrayFrames(realm, clock)
    const outer = hasStrayFrames(realm) ? clockFrom(scope, realm) : undefined
    if (outer) takeStrayFrames(realm, outer.clock, scope)
    announce()
    releaseShims(realm)
  }
  const end = (ending: Ending): void => clock.end.finish(ending, tidy)
  const prepareForLocale = (): void => addLocaleShims(realm)
  if (clock.appliedLocale) prepareForLocale()
  const time = createTime({ clock, end, spansTests: scope.kind === 'block', prepareForLocale })
  const active: ActiveClock = { clock, time, realm, end }
  attach(active, scope)
  takeStrayFrames(realm, clock, scope)
  announce()
  if (settings.timers === 'manual') manualClockListeners.get(realm)?.(time)
  return time
}
