import { engine, type Realm, realmOf, sharedTable } from '../scopes/engine.ts'
import type { Settings } from '../virtual/settings.ts'
import type { Time } from '../virtual/time.ts'
import { ignoring } from './ignore.ts'

const realPackages = sharedTable<Realm, (file: string) => boolean>('realPackages')

/** Gives packages real time under every later clock, whatever its `ignore`: for a runner that times itself with globals. */
export function keepOnRealTime(packages: readonly string[]): void {
  realPackages.set(realmOf(), ignoring(packages))
}

/** Has time hold still while a runner loads modules. `list` gives an object that stands for each of those. */
export function watchImports(list: () => Iterable<object>): void {
  engine.runtime.work.runnersImports = list
}

/** What `onManualClock` has been given for each realm. */
export const manualClockListeners: WeakMap<Realm, (time: Time) => void> = sharedTable('manualClockListeners')

/** Calls `listener` with each clock that starts in a realm with `timers: 'manual'`, in the place of a runner's own. */
export function onManualClock(global: object, listener: (time: Time) => void): void {
  manualClockListeners.set(realmOf(global), listener)
}

/** `settings`, with what `keepOnRealTime` asked for. */
export function withRealPackages(settings: Settings, realm: Realm): Settings {
  const isReal = realPackages.get(realm)
  if (!isReal) return settings
  return { ...settings, ignore: (file) => isReal(file) || settings.ignore?.(file) === true }
}
