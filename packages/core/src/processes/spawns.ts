import type { Patcher } from '../shims/patcher.ts'
import { type Environment, environmentOn } from './environment.ts'
import { nodeModule } from './node.ts'
import type { Timeline } from './timeline.ts'

/** The timeline for a process that the caller is starting with these variables, or undefined to leave it alone. */
export type TimelineFor = (env: Environment) => Timeline | undefined

/** What every function of node:child_process reduces its arguments to. */
interface Launch {
  file?: string
  envPairs?: string[]
}

type Launcher = (this: unknown, launch: Launch) => unknown
type SyncFunction = (file: string, ...rest: unknown[]) => unknown

function environmentOf(pairs: readonly string[]): Environment {
  return Object.fromEntries(
    pairs.map((pair) => {
      // Windows has variables whose names start with '='.
      const split = pair.indexOf('=', 1)
      return [pair.slice(0, split), pair.slice(split + 1)]
    }),
  )
}

function syncBinding(): object | undefined {
  const process = nodeModule('process') as NodeJS.Process & { binding(name: string): object; noDeprecation?: boolean }
  const { noDeprecation } = process
  try {
    Reflect.set(process, 'noDeprecation', true)
    const binding = process.binding('spawn_sync')
    return 'spawn' in binding ? binding : undefined
  } catch {
    return undefined
  } finally {
    Reflect.set(process, 'noDeprecation', noDeprecation)
  }
}

function patchSyncExports(patcher: Patcher, timelineFor: TimelineFor): void {
  for (const name of ['spawnSync', 'execSync', 'execFileSync']) {
    patcher.method<SyncFunction>(nodeModule('child_process'), name, (native) => (file: string, ...rest: unknown[]) => {
      const index = name !== 'execSync' && (Array.isArray(rest[0]) || rest[0] == null) ? 1 : 0
      const options = rest[index] as { env?: Environment; shell?: unknown } | undefined
      const env = options?.env ?? nodeModule('process').env
      const timeline = timelineFor(env)
      const program = name === 'execSync' || options?.shell ? 'sh' : file
      if (timeline) rest[index] = { ...options, env: environmentOn(timeline, env, program) }
      return native(file, ...rest)
    })
  }
}

/**
 * Puts each new child process on a timeline. It patches beneath the exported functions, so that it also covers
 * references saved before, as by `const { execSync } = require('node:child_process')`.
 */
export function patchSpawns(patcher: Patcher, timelineFor: TimelineFor): void {
  const wrap = (native: Launcher): Launcher =>
    function (launch) {
      if (!Array.isArray(launch?.envPairs)) return native.call(this, launch)
      const given = environmentOf(launch.envPairs)
      const timeline = timelineFor(given)
      if (timeline) {
        const env = environmentOn(timeline, given, String(launch.file))
        launch.envPairs = Object.entries(env).map(([name, value]) => `${name}=${value}`)
      }
      return native.call(this, launch)
    }

  patcher.method(nodeModule('child_process').ChildProcess.prototype, 'spawn', wrap)
  const binding = syncBinding()
  if (binding) patcher.method(binding, 'spawn', wrap)
  // `process.binding` is deprecated, and the permission model refuses it.
  else patchSyncExports(patcher, timelineFor)
}
