import { type Realm, realmOf, sharedTable } from '../scopes/engine.ts'
import type { Settings } from '../virtual/settings.ts'
import { ignoring } from './ignore.ts'

const realPackages = sharedTable<Realm, (file: string) => boolean>('realPackages')

/** Gives packages real time under every later clock, whatever its `ignore`: for a runner that times itself with globals. */
export function keepOnRealTime(packages: readonly string[]): void {
  realPackages.set(realmOf(), ignoring(packages))
}

/** `settings`, with what `keepOnRealTime` asked for. */
export function withRealPackages(settings: Settings, realm: Realm): Settings {
  const isReal = realPackages.get(realm)
  if (!isReal) return settings
  return { ...settings, ignore: (file) => isReal(file) || settings.ignore?.(file) === true }
}
