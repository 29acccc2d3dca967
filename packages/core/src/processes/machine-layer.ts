import type { Context } from 'node:vm'
import { findCaller } from '../runtime/call-stack.ts'
import { isKnownAs } from '../runtime/known-packages.ts'
import { packageOf } from '../runtime/scripts.ts'
import { ENGINE_KEY, engine } from '../scopes/engine.ts'
import { inRealScope } from '../scopes/scope.ts'
import { installHttpDateShim } from '../shims/http-date.ts'
import { watchFormatters } from '../shims/intl-services.ts'
import { installLocaleShims } from '../shims/locale.ts'
import { Patcher } from '../shims/patcher.ts'
import { installWallShims } from '../shims/wall.ts'
import type { WallContext } from '../shims/wall-context.ts'
import { resolveZone, type Zone } from '../values/zone.ts'
import { followClock } from './clock-file.ts'
import { nodeModule } from './node.ts'
import { type Course, readCourse, type Setting, type Timeline } from './timeline.ts'
import type { Watcher } from './watcher.ts'

type Readers = Pick<WallContext, 'readWall' | 'zone' | 'locale' | 'usedLocale' | 'isMachine'>
type RunInContext = (this: unknown, context: Context, ...rest: unknown[]) => unknown

const zones = new Map<string, Zone | undefined>()

function zoneFor(id: string): Zone | undefined {
  if (!zones.has(id)) {
    // Resolving a name uses Intl, whose shim asks for the zone in turn.
    zones.set(id, undefined)
    const zone = resolveZone(id)
    // The machine's zone is what lies beneath this layer.
    if (zone.kind !== 'system') zones.set(id, zone)
  }
  return zones.get(id)
}

/** How many times in one turn of the event loop a follower reads a clock's file for the locale before it starts to skip. */
const EXACT_READS = 64

/** A read of the file costs many times what `localeCompare` does, and a sort calls that in bursts. */
function localeReader(followed: () => Setting | undefined): () => string | undefined {
  let reads = 0
  let locale: string | undefined
  const reset = () => {
    reads = 0
  }
  return () => {
    if (++reads === EXACT_READS) void Promise.resolve().then(reset)
    if (reads <= EXACT_READS || reads % EXACT_READS === 0) locale = followed()?.locale
    return locale
  }
}

/** Each `vm` context has a `Date` of its own: Jest's sandbox, Vitest's vm pools, a jsdom window. */
function coverContexts(install: (global: typeof globalThis, patcher: Patcher) => void): void {
  const vm = nodeModule('vm')
  const patcher = new Patcher()
  const getGlobal = new vm.Script('this')
  const runInContext = getGlobal.runInContext
  const covered = new WeakSet<object>()

  function cover(context: Context): Context {
    if (covered.has(context)) return context
    const global: typeof globalThis = runInContext.call(getGlobal, context)
    covered.add(context)
    const own = new Patcher()
    try {
      // A context that was handed another realm's Date has that realm's shims with it.
      if (ENGINE_KEY in global || ![global.Date, global.Intl].every((value) => value instanceof global.Object)) {
        return context
      }
      // A copy of the core that loads in there would take this layer for the true time.
      own.replace(global, ENGINE_KEY, engine)
      install(global, own)
    } catch {
      // A sandbox may hide or lock the built-ins. Its code must still run.
      own.restore()
    }
    return context
  }

  patcher.method<typeof vm.createContext>(
    vm,
    'createContext',
    (native) =>
      (...args: Parameters<typeof native>) =>
        cover(native(...args)),
  )
  // `runInNewContext` makes its context without the exported function.
  patcher.method<RunInContext>(
    vm.Script.prototype,
    'runInContext',
    (native): RunInContext =>
      function (context, ...rest) {
        if (typeof context === 'object' && context !== null && vm.isContext(context)) cover(context)
        return native.call(this, context, ...rest)
      },
  )
  nodeModule('module').syncBuiltinESMExports()
}

/**
 * Makes a timeline the machine's time, zone and locale for the rest of this thread's life. Its shims lie beneath the engine's
 * own, which take them for the natives, so a test's clock wins and a runner that saves `Date.now` saves these.
 * The timeline's `course`, `zoneId` and `locale` are asked for at each read, so they may be getters.
 * @param shared Reads the timeline's shared clock.
 * @returns A function to call before such a getter first gives a locale.
 */
export function installMachineLayer(
  timeline: Timeline,
  watcher?: Watcher,
  shared?: () => Setting | undefined,
): () => void {
  const parents = timeline.clock && followClock(timeline.clock)
  const followed = parents && shared ? () => parents() ?? shared() : (parents ?? shared)
  const currentCourse = () => followed?.()?.course ?? timeline.course
  const followedLocale = followed && localeReader(followed)
  const usedLocale = watcher?.usedLocale?.bind(watcher)

  function locale(): string | undefined {
    const tag = followedLocale?.() ?? timeline.locale
    return tag === undefined || inRealScope() ? undefined : tag
  }

  // A test may give its clock a locale at any time, and nothing tells a follower.
  let needsLocale = Boolean(timeline.locale || followed || usedLocale)
  const withoutLocale = new Set<WeakRef<WallContext>>()

  function install(global: typeof globalThis, patcher: Patcher): void {
    const context = { global, patcher, ...readersFor(global) }
    installWallShims(context)
    if (needsLocale) installLocaleShims(context)
    else if ('locale' in timeline) {
      watchFormatters(context)
      withoutLocale.add(new WeakRef(context))
    }
  }

  function read(course: Course, global: typeof globalThis, entry?: object): number {
    const nowMs = readCourse(course, engine.runtime.realNowMs())
    return watcher ? watcher.read(nowMs, global, entry) : nowMs
  }

  function readersFor(global: typeof globalThis): Readers {
    watcher?.enteredRealm(global)
    return {
      isMachine: true,
      locale,
      usedLocale,
      readWall(_api, entry) {
        const course = inRealScope() ? undefined : currentCourse()
        if (!course || (course.speed !== 1 && isKnownAs(packageOf(findCaller(entry).file), 'stopwatch')))
          return undefined
        return read(course, global, entry)
      },
      zone() {
        watcher?.usedZone()
        const zoneId = followed?.()?.zoneId ?? timeline.zoneId
        return zoneId === undefined || inRealScope() ? undefined : zoneFor(zoneId)
      },
    }
  }

  engine.machineNowMs = () => {
    const course = currentCourse()
    return course ? read(course, globalThis) : engine.runtime.realNowMs()
  }
  engine.machineLocale = () => {
    usedLocale?.()
    return locale()
  }
  install(globalThis, new Patcher())
  installHttpDateShim(engine.runtime, new Patcher(), () => {
    const course = inRealScope() ? undefined : currentCourse()
    return course && (watcher?.peek?.() ?? readCourse(course, engine.runtime.realNowMs()))
  })
  coverContexts(install)
  return () => {
    needsLocale = true
    for (const reference of withoutLocale) {
      const context = reference.deref()
      if (context) installLocaleShims(context)
    }
    withoutLocale.clear()
  }
}
