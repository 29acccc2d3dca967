import { engine } from '../scopes/engine.ts'
import { inRealScope } from '../scopes/scope.ts'
import { timelineIn } from './environment.ts'
import { isShiftedByFaketime } from './faketime-variables.ts'
import { addLaunchRule } from './launches.ts'
import { installMachineLayer } from './machine-layer.ts'
import { nodeModule } from './node.ts'
import { otherRuntime } from './node-internals.ts'
import { loadBesidePreload } from './preload.ts'
import { originOf, requestIn, startTimeline, VARIABLES } from './request.ts'
import { readCourse, type Setting, TIMELINE_KEY, type Timeline } from './timeline.ts'
import { loadWatcher } from './watcher.ts'
import { enrol } from './windows.ts'

/** A thread's side of a shared clock. */
export interface SharedFollower {
  /** Undefined while no test holds the clock. */
  read(): Setting | undefined
  /** @returns A function that tells whether the holder is waiting for this thread. */
  followTimers(): () => boolean
}

// The ESM and CommonJS builds, or two installed copies, may all be preloaded.
const JOINED_KEY = Symbol.for('stilltime.joined')

function ownTimeline(): Timeline | undefined {
  const threads = nodeModule('worker_threads')
  const inherited = (threads.getEnvironmentData(TIMELINE_KEY) as Timeline | undefined) ?? timelineIn(process.env)
  const origin = originOf(process.env)
  if (origin === '' || origin === inherited?.origin) return inherited

  const { course, tz, zoneId, locale } = startTimeline(requestIn(process.env), VARIABLES)
  // TZ does nothing in a worker thread, or in a sandbox with a copy of `process.env`.
  if (!threads.isMainThread || !(threads instanceof Object))
    return { ...inherited, origin, course, zoneId: tz ?? zoneId, locale }
  if (tz) process.env.TZ = tz
  return { ...inherited, origin, course, tz, zoneId, locale }
}

function followerOf({ shared }: Timeline): SharedFollower | undefined {
  if (!shared) return undefined
  return loadBesidePreload<{ followShared(folder: string): SharedFollower | undefined }>('follower').followShared(
    shared,
  )
}

function afterProbe(timeline: Timeline): Timeline {
  const { probeFile } = timeline
  if (!probeFile || !nodeModule('worker_threads').isMainThread) return timeline
  const { probe } = nodeModule('module').createRequire(probeFile)(probeFile) as { probe(timeline: Timeline): boolean }
  return probe(timeline) ? { ...timeline, probeFile: undefined } : timeline
}

/** Deno loads the preload in its main thread alone. */
function warnOfWorkers(): void {
  const warn = () => process.emitWarning(`stilltime: in ${otherRuntime()} a worker keeps the real time. Use --native.`)
  process.on('worker', warn)
  const WebWorker: unknown = Reflect.get(globalThis, 'Worker')
  if (typeof WebWorker !== 'function') return
  const construct: ProxyHandler<typeof WebWorker>['construct'] = (...args) => {
    warn()
    return Reflect.construct(...args)
  }
  Reflect.set(globalThis, 'Worker', new Proxy(WebWorker, { construct }))
}

/** Puts this thread, and all that it starts, on the timeline that it was handed or that its variables ask for. */
export function joinTimeline(): void {
  if (JOINED_KEY in globalThis) return
  const timeline = ownTimeline()
  if (!timeline) return
  Object.defineProperty(globalThis, JOINED_KEY, { value: true })
  if (timeline.rosterFolder && nodeModule('worker_threads').isMainThread) enrol(timeline.rosterFolder)
  const watcher = loadWatcher(timeline)
  const { native } = timeline
  if (native?.tz && process.env.TZ === native.tz && !isShiftedByFaketime(native)) {
    if (native.machineTz === undefined) delete process.env.TZ
    else process.env.TZ = native.machineTz
  }
  let isAwaited: (() => boolean) | undefined
  // Node under another name is shifted as any program is, and must not be again.
  if (!native || !isShiftedByFaketime(native)) {
    const follower = followerOf(timeline)
    installMachineLayer(timeline, watcher, follower?.read)
    if (!otherRuntime() && !timeline.blocksClock) isAwaited = follower?.followTimers()
  }

  const inheritedText = process.env[TIMELINE_KEY]
  const passedOn = afterProbe(timeline)
  // Its processes still inherit the variables.
  if (otherRuntime()) {
    if (!native) warnOfWorkers()
    return
  }
  addLaunchRule((_timeline, env, isSync) => {
    // Any other text was put there on purpose, as by a `stilltime run` under this one.
    if (env[TIMELINE_KEY] && env[TIMELINE_KEY] !== inheritedText) return timelineIn(env)
    if (inRealScope()) return { origin: passedOn.origin }
    if (isSync && isAwaited?.()) return { ...passedOn, blocksClock: true }
    if (!watcher || !passedOn.course) return passedOn
    return watcher.launching(passedOn, readCourse(passedOn.course, engine.runtime.realNowMs()))
  })
}
