import { ENGINE_KEY, engine, type Realm, sharedTable } from '../scopes/engine.ts'
import { StilltimeError } from '../values/errors.ts'
import { installAbortSignalTimeoutShim } from './abort-signal-timeout.ts'
import { installBunShims } from './bun.ts'
import { createContext, type ShimContext } from './context.ts'
import { installDenoImportShims } from './deno-imports.ts'
import { refuseForeignFakes, refuseForeignTimers } from './foreign.ts'
import { installFrameShims } from './frames.ts'
import { installHttpDateShim } from './http-date.ts'
import { watchFormatters } from './intl-services.ts'
import { installLocaleShims } from './locale.ts'
import { installPageShims } from './page/install.ts'
import type { Patcher } from './patcher.ts'
import { installPerformanceShims } from './performance.ts'
import { installPostTaskShim } from './post-task.ts'
import { installProcessShims } from './process.ts'
import { installTemporalShims } from './temporal.ts'
import { installTimeoutShims } from './timeouts.ts'
import { installTimersPromisesShims } from './timers-promises.ts'
import { installWallShims } from './wall.ts'
import { webTimerStarter } from './web-timer.ts'

/** The shims of one realm, and what stood on its global when they went in. */
interface Installation {
  readonly context: ShimContext
  readonly Date: DateConstructor
  readonly now: () => number
  readonly setTimeout: unknown
  Temporal: unknown
  holders: number
}

const installations = sharedTable<Realm, Installation>('installations')

/** Each realm's last patcher. New shims on top of its strays would be taken for their callers. */
const retired = sharedTable<Realm, Patcher>('retiredPatchers')

/** Named imports of Node's modules follow their patched exports only when told to. */
function syncImports({ runtime, hasNodeModules }: ShimContext): void {
  if (hasNodeModules) runtime.builtin('module')?.syncBuiltinESMExports()
}

function isLocked(target: object | undefined, key: string): boolean {
  const descriptor = target && Object.getOwnPropertyDescriptor(target, key)
  return descriptor !== undefined && !descriptor.configurable && !descriptor.writable
}

/** With some shims in place and others not, the ways to read the time would disagree. */
function refuseLockedBuiltins(global: typeof globalThis): void {
  const needed = [
    ['Date', global, 'Date'],
    ['Date.now', global.Date, 'now'],
    ['Date.prototype.getHours', global.Date?.prototype, 'getHours'],
    ['Intl.DateTimeFormat', global.Intl, 'DateTimeFormat'],
    ['setTimeout', global, 'setTimeout'],
  ] as const
  const [name] = needed.find(([, target, key]) => isLocked(target, key)) ?? []
  if (!name) return
  throw new StilltimeError(
    'UNSUPPORTED',
    `${name} cannot be replaced here, as under \`--frozen-intrinsics\` or after \`Object.freeze\`, so no clock can ` +
      'control it. Run the tests without that, or inject a clock from `createClock()`, which touches no global.',
  )
}

function installIn(realm: Realm): Installation {
  refuseLockedBuiltins(realm.global)
  retired.get(realm)?.sweep()
  const context = createContext(realm)
  const { global, patcher } = context
  // A copy of the package that loads inside a sandbox finds the engine here.
  if (!(ENGINE_KEY in global)) patcher.replace(global, ENGINE_KEY, engine)
  const web = webTimerStarter(context)
  installWallShims(context)
  installPerformanceShims(context)
  installProcessShims(context)
  installDenoImportShims(context)
  installTimeoutShims(context, web)
  installTimersPromisesShims(context)
  installAbortSignalTimeoutShim(context)
  installBunShims(context)
  if (!context.runtime.process) installPageShims(context)
  installFrameShims(context, web)
  installPostTaskShim(context)
  if (context.hasNodeModules) installHttpDateShim(context.runtime, patcher, () => context.peekWall?.())
  syncImports(context)
  const Temporal: unknown = Reflect.get(global, 'Temporal')
  return { context, Date: global.Date, now: global.Date?.now, setTimeout: global.setTimeout, Temporal, holders: 0 }
}

/** Patches again what another tool has put back, and patches a Temporal polyfill that has loaded since. */
export function repairShims(realm: Realm): void {
  const { global } = realm
  const installation = installations.get(realm)
  if (!installation) return
  const { Date: date, now, setTimeout, context } = installation
  if (global.Date !== date || date?.now !== now || global.setTimeout !== setTimeout) context.patcher.repair()
  const { Temporal } = global as { Temporal?: unknown }
  if (Temporal === installation.Temporal) return
  installation.Temporal = Temporal
  installTemporalShims(context)
}

/** Whether something stands over the shims of `Date` or `Date.now`. It may be a plain spy. */
export function isDateCovered(realm: Realm): boolean {
  const { Date: date, now } = installations.get(realm) ?? {}
  return realm.global.Date !== date || date?.now !== now
}

/**
 * Makes sure that a clock started now would be obeyed. Throws, with nothing changed, over another tool's fakes.
 * With `goesUnderStubs`, a fake date that stands over the shims may stay, as it would over real time.
 */
export function prepareForClock(realm: Realm, goesUnderStubs = false): void {
  const { global } = realm
  const installation = installations.get(realm)
  if (installation) {
    repairShims(realm)
    if (goesUnderStubs) refuseForeignTimers(global)
    else refuseForeignFakes(global, installation.Date, installation.now)
  } else {
    retired.get(realm)?.sweep()
    refuseForeignFakes(global, nativeDateOf(global), engine.machineNowMs)
  }
}

/** The realm's `Date` unless it is a stand-in, whose instances either are not dates or name another constructor. */
function nativeDateOf({ Date: date }: typeof globalThis): unknown {
  const prototype: Partial<Date> | undefined = date?.prototype
  const isNative = prototype && Object.hasOwn(prototype, 'getTime') && prototype.constructor === date
  return isNative ? date : undefined
}

/** Puts the shims in place, if they are not yet. Each call is undone by one of `releaseShims`. */
export function holdShims(realm: Realm): void {
  const installation = installations.get(realm) ?? installIn(realm)
  if (installation.holders++ === 0) installations.set(realm, installation)
}

/** Adds the shims that only a locale needs to those that are held. They go when the others do. */
export function addLocaleShims(realm: Realm): void {
  const installation = installations.get(realm)
  if (installation) installLocaleShims(installation.context)
}

/** Lets the formatters that are made from now on follow the locale of a later clock. The shims must be held. */
export function watchFormattersIn(realm: Realm): void {
  const installation = installations.get(realm)
  if (installation?.context.global.Intl) watchFormatters(installation.context)
}

export function releaseShims(realm: Realm): void {
  const installation = installations.get(realm)
  if (!installation || --installation.holders > 0) return
  installations.delete(realm)
  installation.context.patcher.restore()
  retired.set(realm, installation.context.patcher)
  syncImports(installation.context)
}
