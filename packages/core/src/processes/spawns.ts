import { Patcher } from '../shims/patcher.ts'
import { environmentOn } from './environment.ts'
import type { Environment } from './node.ts'
import { nodeModule } from './node.ts'
import { patchBeneathSpawns } from './node-internals.ts'
import type { Timeline } from './timeline.ts'

/** The timeline for a process that the caller is starting with these variables, or undefined to leave it alone. */
export type TimelineFor = (env: Environment, isSync?: boolean) => Timeline | undefined

type SyncFunction = (file: string, ...rest: unknown[]) => unknown

function patchSyncExports(patcher: Patcher, timelineFor: TimelineFor): void {
  for (const name of ['spawnSync', 'execSync', 'execFileSync']) {
    patcher.method<SyncFunction>(nodeModule('child_process'), name, (native) => (file: string, ...rest: unknown[]) => {
      const index = name !== 'execSync' && (Array.isArray(rest[0]) || rest[0] == null) ? 1 : 0
      const options = rest[index] as { env?: Environment; shell?: unknown } | undefined
      const env = options?.env ?? nodeModule('process').env
      const timeline = timelineFor(env, true)
      const program = name === 'execSync' || options?.shell ? 'sh' : file
      if (timeline) rest[index] = { ...options, env: environmentOn(timeline, env, program) }
      return native(file, ...rest)
    })
  }
}

/** Lets `change` give other variables to each process that this one starts from now on. */
export function changeLaunches(change: (env: Environment) => Environment | undefined): void {
  patchBeneathSpawns(new Patcher(), change)
}

/** Puts each new child process on a timeline. */
export function patchSpawns(patcher: Patcher, timelineFor: TimelineFor): void {
  const coversSync = patchBeneathSpawns(patcher, (env, program, isSync) => {
    const timeline = timelineFor(env, isSync)
    return timeline && environmentOn(timeline, env, program)
  })
  if (!coversSync) patchSyncExports(patcher, timelineFor)
}
