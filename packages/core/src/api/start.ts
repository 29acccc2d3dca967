import { type Sharing, shareWithChildren } from '../processes/children.ts'
import { type ActiveClock, announce, engine, type Realm, realmOf, type Scope, sharedTable } from '../scopes/engine.ts'
import { attach, detach } from '../scopes/ownership.ts'
import { clockFrom, currentClock, scopeHere } from '../scopes/scope.ts'
import { holdShims, prepareForClock, releaseShims } from '../shims/install.ts'
import type { Settings } from '../virtual/settings.ts'
import type { Time } from '../virtual/time.ts'
import { type Start, VirtualClock } from '../virtual/virtual-clock.ts'
import type { WaitFinder } from '../virtual/waits.ts'
import { readWhen } from './moments.ts'
import { type CheckedOptions, checkOptions, refuseOptionsAsTime, settingsFrom, wrongOption } from './options.ts'
import { createHandle } from './time-handle.ts'

/** What `configure` has been given for each realm. */
export const defaultOptions: WeakMap<Realm, CheckedOptions> = sharedTable('defaultOptions')

/** What `recogniseWaits` has been given for each realm. */
export const waitFinders: WeakMap<Realm, WaitFinder> = sharedTable('waitFinders')

/** `frozen` and `running` are as asked. `either` runs if it is given a speed. `injected` is that, with no globals. */
export type Manner = 'frozen' | 'running' | 'either' | 'injected'

/** A clock that is sure to start: everything that could be wrong with it has been checked. */
export interface Plan {
  readonly realm: Realm
  readonly settings: Settings
  readonly start: Start
  readonly children: boolean | 'native'
}

function speedFor(manner: Manner, given: CheckedOptions, options: CheckedOptions): number {
  if (manner === 'running') return options.speed ?? 1
  if (manner !== 'frozen' || given.speed === undefined) return given.speed ?? 0
  throw wrongOption('speed', given.speed, 'A frozen clock has no speed: use `travel` or `useRunningTime`.')
}

function injectedDefaults(given: CheckedOptions, defaults: CheckedOptions | undefined): CheckedOptions {
  if (given.children) {
    throw wrongOption(
      'children',
      given.children,
      'A clock from `createClock` reaches only the code that is given it: use `freeze`.',
    )
  }
  return { ...defaults, timers: 'manual', children: false }
}

/** With `nested` false the clock takes neither its zone nor its idea of the present from the current one. */
export function planClock(when: unknown, rawOptions: unknown, manner: Manner, nested = true): Plan {
  refuseOptionsAsTime(when)
  const given = checkOptions(rawOptions)
  const realm = realmOf(given.global)
  const configured = defaultOptions.get(realm)
  const defaults = manner === 'injected' ? injectedDefaults(given, configured) : configured
  const options = defaults ? { ...defaults, ...given } : given
  const settings = settingsFrom(options, speedFor(manner, given, options))

  const outer = realm.clockCount > 0 ? clockFrom(scopeHere(), realm)?.clock : undefined
  const nowMs = outer && nested ? () => outer.timeline.wallMs() : engine.machineNowMs
  const inherited = nested && manner !== 'injected' ? outer?.zone : undefined
  const knownZone = given.zone ?? inherited ?? options.zone
  const { epochsMs, zone } =
    when === undefined ? { epochsMs: [nowMs()], zone: knownZone } : readWhen(when, knownZone, 'zone' in given, nowMs)

  // A whole number, so that differences of `performance.now()` come out exact.
  const monotonicMs = Math.ceil(outer ? outer.monotonicMs() : engine.runtime.realMonotonicMs())
  const isGlobal = manner !== 'injected'
  const waitFinder = isGlobal ? waitFinders.get(realm) : undefined
  const start = { epochsMs, monotonicMs, zone, global: realm.global, watchesWork: isGlobal, waitFinder }
  return { realm, settings, start, children: options.children ?? false }
}

function share(clock: VirtualClock, realm: Realm, native: boolean): Sharing {
  const { timeline } = clock
  const source = {
    native,
    wallMs: () => timeline.wallMs(),
    get speed() {
      return timeline.flowSpeed()
    },
    zone: () => clock.appliedZone,
    isCurrent: () => currentClock(realm) === clock,
  }
  const sharing = shareWithChildren(source)
  timeline.onMove = () => sharing.moved()
  return sharing
}

/** Starts a clock that controls its realm's globals, and ends with `scope` at the latest. */
export function startClock({ realm, settings, start, children }: Plan, scope: Scope): Time {
  prepareForClock(realm)
  const clock = new VirtualClock(engine.runtime, settings, start)
  let sharing: Sharing | undefined
  try {
    sharing = children ? share(clock, realm, children === 'native') : undefined
  } catch (error) {
    clock.end()
    throw error
  }

  const time = createHandle(clock, () => {
    if (clock.ended) return
    const failure = clock.end()
    sharing?.stop()
    detach(active, scope)
    announce()
    releaseShims(realm)
    if (failure) throw failure
  })
  clock.spansTests = scope.kind === 'block'
  const active: ActiveClock = { clock, time, realm }
  holdShims(realm)
  attach(active, scope)
  announce()
  return time
}
