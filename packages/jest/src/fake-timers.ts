import type { JestEnvironment } from '@jest/environment'
import type { Config } from '@jest/types'
import { bridgeTimers, type Host } from '@stilltime/adapter-kit'

/** Calls `after` whenever the method `name` has returned. */
function follow(timers: object, name: string, after: () => void): void {
  const method = Reflect.get(timers, name)
  Reflect.set(timers, name, (...args: unknown[]): unknown => {
    const result = Reflect.apply(method, timers, args)
    after()
    return result
  })
}

/** Makes both kinds of Jest's fake timers drive the clocks of `host`. `onRealTimers` is called as either is turned off. */
export function bridgeFakeTimers(
  { fakeTimersModern: modern, fakeTimers: legacy }: JestEnvironment,
  { fakeTimers: defaults }: Config.ProjectConfig,
  host: Host,
  onRealTimers: () => void,
): void {
  const clearOwn = legacy?.clearAllTimers.bind(legacy)
  let chosen = defaults.legacyFakeTimers ? legacy : modern
  for (const timers of [modern, legacy]) {
    if (!timers) continue
    follow(timers, 'useRealTimers', onRealTimers)
    bridgeTimers(
      timers,
      () => host,
      () => defaults,
    )
    follow(timers, 'useFakeTimers', () => (chosen = timers))
  }
  if (!legacy || !clearOwn) return
  // `resetModules` clears the legacy timers, whether or not they are the ones in use.
  const clearClocks = legacy.clearAllTimers.bind(legacy)
  legacy.clearAllTimers = () => (chosen === legacy ? clearClocks() : clearOwn())
}
