// Leans on zone.js/testing, which replaces the runner's globals with ones that run their function in its "proxy zone".
import { StilltimeError } from '@stilltime/core'
import { standingFor, type UserFunction } from '../fixtures/parameters.ts'

interface Zone {
  get(key: string): unknown
  run(fn: UserFunction, self: unknown, args: unknown[]): unknown
}

interface ZoneGlobals {
  readonly Zone?: { readonly current: Zone; __symbol__?(name: string): string }
  beforeAll(hook: () => void): void
}

const globals = globalThis as unknown as ZoneGlobals

/** Angular's own hooks run in this zone, so a new one of ours would miss the timers of what they create. */
let proxyZone: Zone | undefined
const watchedBlocks = new WeakSet<object>()

/** `fakeAsync(fn)` hides the parameters of `fn`, but passes its arguments on. */
const TAKES_FIXTURES = (({ time }: { time: unknown }) => time) as UserFunction

function hasPatchedGlobals(): boolean {
  const saved = globals.Zone?.__symbol__?.('beforeAll')
  return saved !== undefined && saved in globals
}

function findProxyZone(): void {
  proxyZone = globals.Zone?.current
  if (proxyZone?.get('ProxyZoneSpec')) return
  throw new StilltimeError(
    'UNSUPPORTED',
    "This version of zone.js runs tests in a way that stilltime does not know. Use the runner's global `test` and " +
      'hooks in place of the imported ones, and report the version.',
  )
}

/** Call before adding a test or hook to `block`. Only a function given to a patched global can see the proxy zone. */
export function watchForProxyZone(block: object | undefined): void {
  if (!block || !hasPatchedGlobals() || watchedBlocks.has(block)) return
  watchedBlocks.add(block)
  globals.beforeAll(findProxyZone)
}

/** Makes a test, hook or fixture run where zone.js's globals would run it, which `fakeAsync` and `waitForAsync` need. */
export function inProxyZone<Given>(given: Given, takesRow = false): Given {
  if (typeof given !== 'function' || !hasPatchedGlobals()) return given
  // The runner drives a generator itself.
  if (Object.prototype.toString.call(given) === '[object GeneratorFunction]') return given
  const fn = given as UserFunction
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    return proxyZone ? proxyZone.run(fn, this, args) : fn.apply(this, args)
  }
  return standingFor('isFakeAsync' in fn && !takesRow ? TAKES_FIXTURES : fn, wrapper) as Given
}
