// All that sharing time takes from Node's private parts: how a process is spawned, and how a thread is started.
import type { Patcher } from '../shims/patcher.ts'
import { StilltimeError } from '../values/errors.ts'
import type { Environment } from './node.ts'
import { nodeModule } from './node.ts'
import { keepPreloadIn } from './windows.ts'

/** What every function of node:child_process reduces its arguments to. */
interface Launch {
  file?: unknown
  args?: string[]
  envPairs?: string[]
}

/** The first message that Node sends to a new thread. `filename` holds source text when `doEval` says so. */
interface StartMessage {
  readonly type: 'loadScript'
  readonly doEval: false | 'classic' | 'module' | 'data-url' | 'internal'
  readonly filename: string
  readonly environmentData: Map<unknown, unknown>
  readonly webWorkerData?: unknown
}

type Method<First> = (this: unknown, first: First, ...rest: unknown[]) => unknown

const DIRECTIVES = /^(?:#!.*\n)?(?:\s*(['"])use strict\1)?/
const START_MESSAGE_FIELDS = ['cwdCounter', 'doEval', 'environmentData']

function changed(part: string): StilltimeError {
  return new StilltimeError(
    'UNSUPPORTED',
    `Sharing time leans on how Node ${part}, which is not as expected in ${nodeModule('process').version}. ` +
      "Leave out the option 'children', or use an earlier Node or a later stilltime.",
  )
}

/** The name of this runtime, if it only imitates Node's modules. */
export function otherRuntime(): string | undefined {
  const { bun, deno } = nodeModule('process').versions
  return (bun && 'Bun') || (deno && 'Deno')
}

/** Throws `UNSUPPORTED` unless the parts that are about to be patched are there. */
export function checkInternals(): void {
  const runtime = otherRuntime()
  if (runtime) {
    throw new StilltimeError(
      'UNSUPPORTED',
      `The option 'children' needs Node, and this is ${runtime}. Leave it out and send the time to the child, or run the test in Node.`,
    )
  }
  if (typeof Reflect.get(nodeModule('child_process').ChildProcess.prototype, 'spawn') !== 'function') {
    throw changed('spawns a process')
  }
  // Another tool may have put a subclass in the place of Node's own.
  let source = ''
  for (let link = nodeModule('worker_threads').Worker.prototype; link; link = Object.getPrototypeOf(link)) {
    source += String(link.constructor)
  }
  if (!START_MESSAGE_FIELDS.every((field) => source.includes(field))) throw changed('starts a worker thread')
}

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

/**
 * Lets `change` give each new process other variables. It patches beneath the exported functions, so that it also
 * covers references saved before, as by `const { execSync } = require('node:child_process')`.
 * @returns Whether the sync functions are covered. `process.binding` is deprecated, and the permission model refuses it.
 */
export function patchBeneathSpawns(
  patcher: Patcher,
  change: (env: Environment, program: string, isSync: boolean) => Environment | undefined,
): boolean {
  const wrap =
    (isSync: boolean) =>
    (native: Method<Launch>): Method<Launch> =>
      function (launch, ...rest) {
        const pairs = launch?.envPairs
        const env = change(environmentOf(Array.isArray(pairs) ? pairs : []), String(launch?.file), isSync)
        if (env && !Array.isArray(pairs)) throw changed('spawns a process')
        if (env) launch.envPairs = Object.entries(env).map(([name, value]) => `${name}=${value}`)
        if (env && launch.args) launch.args = keepPreloadIn(String(launch.file), launch.args)
        return native.call(this, launch, ...rest)
      }
  patcher.method(nodeModule('child_process').ChildProcess.prototype, 'spawn', wrap(false))
  const binding = syncBinding()
  if (binding) patcher.method(binding, 'spawn', wrap(true))
  return binding !== undefined
}

/** Hands `around` each call that blocks this thread until a child has ended. */
export function aroundSyncSpawns(patcher: Patcher, around: (call: () => unknown) => unknown): void {
  patcher.method<Method<Launch>>(
    syncBinding() ?? {},
    'spawn',
    (native): Method<Launch> =>
      function (...args) {
        return around(() => native.apply(this, args))
      },
  )
}

function isWorkerStart(message: unknown): message is StartMessage {
  if (typeof message !== 'object' || message === null || !('cwdCounter' in message)) return false
  const { type, doEval, webWorkerData } = message as Partial<StartMessage>
  return type === 'loadScript' && doEval !== 'internal' && webWorkerData === undefined
}

function startingWith(preloadFile: string, { doEval, filename }: StartMessage): Partial<StartMessage> {
  const preload = JSON.stringify(preloadFile)
  const imports = `import ${JSON.stringify(nodeModule('url').pathToFileURL(preloadFile).href)};`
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

/**
 * Has each new thread for which `dataFor` gives an entry of environment data start with it, and load `preloadFile`
 * first. Both go into the message that tells the thread what to run, so the class need not be ours.
 */
export function patchBeneathWorkers(
  patcher: Patcher,
  preloadFile: string,
  dataFor: () => readonly [key: string, value: unknown] | undefined,
): void {
  patcher.method<Method<unknown>>(
    nodeModule('worker_threads').MessagePort.prototype,
    'postMessage',
    (native): Method<unknown> =>
      function (...args) {
        const [message] = args
        const entry = isWorkerStart(message) && dataFor()
        if (entry) {
          const environmentData = new Map(message.environmentData).set(...entry)
          args[0] = { ...message, ...startingWith(preloadFile, message), environmentData }
        }
        return native.apply(this, args)
      },
  )
}
