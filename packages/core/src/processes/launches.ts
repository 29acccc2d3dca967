import { Patcher } from '../shims/patcher.ts'
import { timelineIn } from './environment.ts'
import type { Environment } from './node.ts'
import { nodeModule } from './node.ts'
import { checkInternals } from './node-internals.ts'
import { patchSpawns } from './spawns.ts'
import type { Timeline } from './timeline.ts'
import { patchWorkers } from './workers.ts'

/**
 * Has a say in the timeline of a process or thread that the caller is starting.
 * @param timeline What it would get otherwise.
 * @param isSync Whether the caller is blocked until it ends.
 * @returns Undefined to leave it at that.
 */
export type LaunchRule = (timeline: Timeline | undefined, env: Environment, isSync: boolean) => Timeline | undefined

interface Launches {
  readonly rules: Set<LaunchRule>
  readonly patcher: Patcher
  /** Set while stilltime starts a process for itself. */
  isOwn: boolean
}

// Kept on what is patched, which sandboxes share, and not on a global, which they do not.
const LAUNCHES_KEY = Symbol.for('stilltime.launches')

function patchLaunches(holder: object): Launches {
  checkInternals()
  const launches: Launches = { rules: new Set(), patcher: new Patcher(), isOwn: false }
  const timelineFor = (env: Environment, isSync = false): Timeline | undefined => {
    if (launches.isOwn) return undefined
    let decided: Timeline | undefined
    for (const rule of launches.rules) decided = rule(decided ?? timelineIn(env), env, isSync) ?? decided
    return decided
  }
  launches.patcher.replace(holder, LAUNCHES_KEY, launches)
  patchSpawns(launches.patcher, timelineFor)
  patchWorkers(launches.patcher, timelineFor)
  nodeModule('module').syncBuiltinESMExports()
  return launches
}

/** Applies `rule`, after those added before it, to every launch until the returned function is called. */
export function addLaunchRule(rule: LaunchRule): () => void {
  const holder = nodeModule('child_process').ChildProcess
  const { rules, patcher }: Launches = Reflect.get(holder, LAUNCHES_KEY) ?? patchLaunches(holder)
  rules.add(rule)
  return () => {
    if (!rules.delete(rule) || rules.size > 0) return
    patcher.restore()
    nodeModule('module').syncBuiltinESMExports()
  }
}

/** Runs `body`, and leaves what it starts on real time. */
export function withoutLaunchRules<Result>(body: () => Result): Result {
  const launches: Pick<Launches, 'isOwn'> = Reflect.get(nodeModule('child_process').ChildProcess, LAUNCHES_KEY) ?? {}
  launches.isOwn = true
  try {
    return body()
  } finally {
    launches.isOwn = false
  }
}
