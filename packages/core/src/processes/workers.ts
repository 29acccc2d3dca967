import type { WorkerOptions } from 'node:worker_threads'
import type { Patcher } from '../shims/patcher.ts'
import { nodeModule } from './node.ts'
import { patchBeneathWorkers } from './node-internals.ts'
import { preloadFile } from './preload.ts'
import type { TimelineFor } from './spawns.ts'
import { TIMELINE_KEY } from './timeline.ts'

function constructWithPreload(construct: (options: WorkerOptions) => object, options: WorkerOptions): object {
  const withFlags = (flags: readonly string[]) => {
    const hasPreload = flags.includes(preloadFile())
    return construct({ ...options, execArgv: hasPreload ? [...flags] : ['--require', preloadFile(), ...flags] })
  }
  if (options.execArgv) return Array.isArray(options.execArgv) ? withFlags(options.execArgv) : construct(options)
  for (let flags = nodeModule('process').execArgv; ; ) {
    try {
      return withFlags(flags)
    } catch (error) {
      // A worker inherits flags for the whole process, such as --max-old-space-size, but refuses to be given them.
      const { code, message } = error as NodeJS.ErrnoException
      const refused = code === 'ERR_WORKER_INVALID_EXEC_ARGV' ? message.split(/[:,] /) : []
      const isValueOf = (word: string, flag = '') => !word.startsWith('-') && refused.includes(flag)
      const kept = flags.filter((word, index, all) => !refused.includes(word) && !isValueOf(word, all[index - 1]))
      if (kept.length === flags.length) throw error
      flags = kept
    }
  }
}

/** Puts each new worker thread on a timeline, whatever its `env` and `execArgv`. */
export function patchWorkers(patcher: Patcher, timelineFor: TimelineFor): void {
  const threads = nodeModule('worker_threads')
  let isConstructing = false

  const Worker = new Proxy(threads.Worker, {
    construct(native, [script, options]: [unknown, WorkerOptions?], newTarget) {
      const timeline = timelineFor({})
      if (!timeline) return Reflect.construct(native, [script, options], newTarget)
      const ownTimeline = threads.getEnvironmentData(TIMELINE_KEY)
      threads.setEnvironmentData(TIMELINE_KEY, timeline)
      isConstructing = true
      try {
        return constructWithPreload((changed) => Reflect.construct(native, [script, changed], newTarget), options ?? {})
      } finally {
        isConstructing = false
        threads.setEnvironmentData(TIMELINE_KEY, ownTimeline)
      }
    },
  })
  patcher.replace(threads, 'Worker', Worker)

  // `const { Worker } = require('node:worker_threads')` may have saved the native class, whose options are out of reach.
  patchBeneathWorkers(patcher, preloadFile(), () => {
    const timeline = isConstructing ? undefined : timelineFor({})
    return timeline && [TIMELINE_KEY, timeline]
  })
}
