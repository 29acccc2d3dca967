// The options that take a clock beyond its own thread: `children` and `shared`.
import { shareWithChildren } from '../processes/children.ts'
import { loadBesidePreload } from '../processes/preload.ts'
import { type Realm, realmOf, type Scope, sharedTable } from '../scopes/engine.ts'
import { currentClock } from '../scopes/scope.ts'
import type { Leading } from '../shared/leader.ts'
import type { VirtualClock } from '../virtual/virtual-clock.ts'
import type { CheckedOptions } from './options.ts'

const runnersFolders = sharedTable<Realm, string>('runnersFolders')

/** Has every later clock take the shared clock in `folder` too, unless it has `shared: false`. */
export function shareEveryClock(folder: string): void {
  runnersFolders.set(realmOf(), folder)
}

/** The options that say who follows. */
export type Sharers = Pick<CheckedOptions, 'children' | 'shared'>

/** Has the processes that the options name follow a clock until it ends. Waits its turn for a shared one. */
export function share(clock: VirtualClock, realm: Realm, scope: Scope, { children, shared }: Sharers): void {
  const folders = shared === false ? [] : [shared ?? [], runnersFolders.get(realm) ?? []].flat()
  if (!children && folders.length === 0) return
  const isCurrent = (): boolean => currentClock(realm) === clock
  let childFolder: string | undefined
  // First, so that the children have each date before the leader wakes them.
  if (children) {
    const { now } = clock
    const sharing = shareWithChildren({
      native: children.native,
      timersFolder: () => childFolder,
      wallMs: () => now.wallMs(),
      get speed() {
        return now.flowSpeed()
      },
      zone: () => clock.appliedZone,
      locale: () => clock.appliedLocale,
      isCurrent,
    })
    clock.addFollower({ name: 'child processes', moved: sharing.moved, ended: sharing.stop })
  }

  const hasChildren = children ? children.timers : false
  if (folders.length === 0 && !hasChildren) return
  const { lead } = loadBesidePreload<{ lead(leading: Leading): string | undefined }>('leader')
  childFolder = lead({
    clock,
    scope,
    folders,
    hasChildren,
    isCurrent,
    setting: () => ({ zoneId: clock.effectiveZone().id, locale: clock.appliedLocale }),
  })
}
