import type { WorkerOptions } from 'node:worker_threads'
import type { Patcher } from '../shims/patcher.ts'
import { nodeModule } from './node.ts'
import { preloadFile } from './preload.ts'
import type { TimelineFor } from './spawns.ts'
import { TIMELINE_KEY } from './timeline.ts'

/** The first message that Node sends to a new thread. `filename` holds source text when `doEval` says so. */
interface StartMessage {
  readonly type: 'loadScript'
  readonly doEval: false | 'classic' | 'module' | 'data-url' | 'internal'
  readonly filename: string
  readonly environmentData: Map<unknown, unknown>
  readonly webWorkerData?: unknown
}

type PostMessage = (this: unknown, ...args: unknown[]) => unknown

const DIRECTIVES = /^(?:#!.*\n)?(?:\s*(['"])use strict\1)?/

function isWorkerStart(message: unknown): message is StartMessage {
  if (typeof message !== 'object' || message === null || !('cwdCounter' in message)) return false
  const { type, doEval, webWorkerData } = message as Partial<StartMessage>
  return type === 'loadScript' && doEval !== 'internal' && webWorkerData === undefined
}

function startingWithPreload({ doEval, filename }: StartMessage): Partial<StartMessage> {
  const preload = JSON.stringify(preloadFile())
  const imports = `import ${JSON.stringify(nodeModule('url').pathToFileURL(preloadFile()).href)};`
  const requires = `;process.getBuiltinModule('module').createRequire(${preload})(${preload});`
  if (doEval === 'module') return { filename: imports + filename }
  if (doEval === 'classic') return { filename: filename.replace(DIRECTIVES, (directives) => directives + requires) }
  if (doEval === 'data-url') {
    return { filename: `data:text/javascript,${encodeURIComponent(`${imports}import ${JSON.stringify(filename)}`)}` }
  }
  // A file is run from a script that first clears away what Node sets up only for scripts.
  return {
    doEval: 'classic',
    filename: `${requires}
      ['module', 'exports', 'require', '__filename', '__dirname'].forEach((name) => delete globalThis[name]);
      delete process._eval;
      process.getBuiltinModule('module').runMain((process.argv[1] = ${JSON.stringify(filename)}))`,
  }
}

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

  // `const { Worker } = require('node:worker_threads')` may have saved the native class. Its options are out of
  // reach, so such a worker is given the preload in the message that tells it what to run.
  patcher.method<PostMessage>(
    threads.MessagePort.prototype,
    'postMessage',
    (native): PostMessage =>
      function (...args) {
        const [message] = args
        if (!isConstructing && isWorkerStart(message)) {
          const timeline = timelineFor({})
          const environmentData = new Map(message.environmentData).set(TIMELINE_KEY, timeline)
          if (timeline) args[0] = { ...message, ...startingWithPreload(message), environmentData }
        }
        return native.apply(this, args)
      },
  )
}
