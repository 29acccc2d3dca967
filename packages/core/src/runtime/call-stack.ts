import { canSetTimers } from './bun-internals.ts'

/** One line of a stack. V8's call sites have this shape. */
export interface Frame {
  getFileName(): string | null | undefined
  getLineNumber(): number | null
  getScriptNameOrSourceURL?(): string | null | undefined
  getFunctionName?(): string | null
  isEval?(): boolean
}

/** Whose code a frame is. `platform` is Node, its HTTP client or a test runner. */
export type Author = 'project' | 'dependency' | 'platform'

/** The code that made a call. */
export interface Caller {
  readonly file: string
  readonly author: Author
  readonly frame: Frame | undefined
}

interface Script {
  readonly file: string
  readonly author: Author
  /** It only passes calls along, as a spy or a built-in function does. The caller is whoever called it. */
  readonly passesOn: boolean
}

const FRAME_LIMIT = 12
/** zone.js alone can put 15 frames between a call and its caller. */
const DEEP_FRAME_LIMIT = 32
const SCRIPTS_KEPT = 5000

const PASSING_MODULE =
  /^node:(async_hooks|events|diagnostics_channel|internal\/(async_local_storage|util$|test_runner\/mock|process\/task_queues))|^ext:deno_node\/(timers\.ts|_events\.mjs|async_hooks\.ts)/

const PASSING_PACKAGE = /^(jest-mock|@vitest\/spy|tinyspy|sinon|zone\.js|@stilltime\/adapter-kit)$/

/** The same code where it is part of a larger package. */
const PASSING_FILE = /\/node_modules\/(vitest\/dist\/(chunks\/)?spy\b|stilltime\/bundle\/adapter-kit\/)/

const PLATFORM_PACKAGE =
  /^(undici|vitest|vite|vite-node|@vitest\/.+|tinypool|mocha|playwright(-core)?|@playwright\/.+|@jest\/.+|jest|jest-(circus|runner|runtime|util|worker|jasmine2))$/

/** In browser mode, Vite bundles `@scope/name/entry` into a file named `@scope_name_entry.js`. */
const BUNDLED_PACKAGE = /\/vitest\/[\da-f]+\/deps\/(?:(@[^/_]+)_)?([^/_]+)[^/]*\.js$/

/** Without a node_modules folder, Deno loads `<cache>/npm/<registry>/<name>/<version>/…`, or JSR's `/<name>/<version>/…`. */
const DENO_PACKAGE = /(?:^|\/npm\/[^/]+)\/((?:@[^/]+\/)?[^/]+)\/\d+\.\d+\.\d+[^/]*\//

const LOCATION = /(?:\(|@|at (?:async )?(?!.*\())(.+?):(\d+):\d+\)?$/

function keepFrames(_error: Error, frames: Frame[]): Frame[] {
  return frames
}

function parseFrame(line: string): Frame | undefined {
  const match = LOCATION.exec(line)
  return match ? { getFileName: () => match[1], getLineNumber: () => Number(match[2]) } : undefined
}

/** Under `--frozen-intrinsics` a stack can be had as text alone. */
const canAskForFrames = !Object.isFrozen(Error)

/** Giving a new object a stack would cost nearly as much again. */
const holder: { stack?: Frame[] | string } = {}

/** Costs some microseconds, and more for each frame. */
function capture(entry: object, limit: number): readonly Frame[] {
  const { prepareStackTrace, stackTraceLimit } = Error
  try {
    if (canAskForFrames) {
      Error.prepareStackTrace = keepFrames
      Error.stackTraceLimit = limit
    }
    Error.captureStackTrace?.(holder, entry as () => void)
    const { stack = [] } = holder
    // Engines other than V8 give text.
    return typeof stack === 'string' ? stack.split('\n').flatMap((line) => parseFrame(line) ?? []) : stack
  } finally {
    if (canAskForFrames) {
      Error.prepareStackTrace = prepareStackTrace
      Error.stackTraceLimit = stackTraceLimit
    }
  }
}

/** Code from `eval` has no file, but may name itself in a `sourceURL` comment. */
function scriptNameOf(frame: Frame | undefined): string {
  return frame?.getFileName() || (frame?.isEval?.() ? frame.getScriptNameOrSourceURL?.() || 'eval' : '')
}

/** A frame's file as a plain path with forward slashes, or '' for a built-in function. */
export function fileOf(frame: Frame | undefined): string {
  const name = scriptNameOf(frame)
  const url = /^(?:file|https?):\/\/[^/]*(?:\/@fs)?([^?#]*)/.exec(name)
  if (!url) return name.replaceAll('\\', '/')
  const path = (url[1] as string).replace(/^\/(?=[A-Za-z]:)/, '')
  try {
    return decodeURIComponent(path)
  } catch {
    return path
  }
}

/** The installed package that holds `file`. The innermost `node_modules` decides, which suits pnpm's layout too. */
export function packageOf(file: string): string | undefined {
  const [, scope, name] = BUNDLED_PACKAGE.exec(file) ?? []
  if (name) return scope ? `${scope}/${name}` : name
  const installed = /.*(?:^|\/)node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1]
  return installed ?? ('Deno' in globalThis ? DENO_PACKAGE.exec(file)?.[1] : undefined)
}

export function authorOf(file: string): Author {
  // Deno's own modules are `ext:`.
  if (/^(?:node|ext):/.test(file)) return canSetTimers(file) ? 'platform' : 'dependency'
  const name = packageOf(file)
  if (name === undefined) return 'project'
  return PLATFORM_PACKAGE.test(name) ? 'platform' : 'dependency'
}

function passesOn(file: string): boolean {
  const name = packageOf(file)
  if (name === undefined) return file === '' || PASSING_MODULE.test(file)
  return PASSING_PACKAGE.test(name) || PASSING_FILE.test(file)
}

/** What follows from a script's name, which is worked out once. */
const scripts = new Map<string, Script>()

function scriptOf(frame: Frame | undefined): Script {
  const name = scriptNameOf(frame)
  let script = scripts.get(name)
  if (script) return script
  const file = fileOf(frame)
  script = { file, author: authorOf(file), passesOn: passesOn(file) }
  if (scripts.size >= SCRIPTS_KEPT) scripts.clear()
  scripts.set(name, script)
  return script
}

function isCaller(frame: Frame): boolean {
  // zone.js passes each timer through the hooks of its zone, such as Angular's.
  return !scriptOf(frame).passesOn && frame.getFunctionName?.() !== 'onScheduleTask'
}

/** The callers of `entry`, nearest first. */
export function captureFrames(entry: object): readonly Frame[] {
  const frames = capture(entry, FRAME_LIMIT)
  const isBuried = frames.length === FRAME_LIMIT && !frames.slice(0, FRAME_LIMIT / 2).some(isCaller)
  return isBuried ? capture(entry, DEEP_FRAME_LIMIT) : frames
}

/** The file of the code that made the call. */
export function callerOf(frames: readonly Frame[]): string {
  return scriptOf(frames.find(isCaller)).file
}

/** The code that called `entry`. One frame nearly always tells, and costs the least. */
export function findCaller(entry: object): Caller {
  let frame = capture(entry, 1)[0]
  let script = scriptOf(frame)
  if (script.passesOn) {
    frame = captureFrames(entry).find(isCaller)
    script = scriptOf(frame)
  }
  return { file: script.file, author: script.author, frame }
}

/** The frame to show a user: the nearest in their own code, else the caller. */
export function blame(frames: readonly Frame[]): Frame | undefined {
  const callers = frames.filter(isCaller)
  return callers.find((frame) => scriptOf(frame).author === 'project') ?? callers[0]
}

/** Runners and Node apply source maps in the realm's `Error.prepareStackTrace`, so that is asked. */
function throughSourceMaps(frame: Frame, RealmError: ErrorConstructor): Frame {
  try {
    const text: unknown = RealmError.prepareStackTrace?.(new RealmError(), [frame as NodeJS.CallSite])
    return parseFrame(String(text).trimEnd().split('\n').at(-1) ?? '') ?? frame
  } catch {
    return frame
  }
}

/** A `vm` context with no `prepareStackTrace` of its own gets the main context's, as in Vitest's vm pools. */
function errorWithSourceMaps(global: typeof globalThis): ErrorConstructor {
  const own = global.Error ?? Error
  const vm = typeof own.prepareStackTrace === 'function' ? undefined : globalThis.process?.getBuiltinModule?.('vm')
  return vm?.runInThisContext('Error') ?? own
}

/** `src/retry.ts:14`: the place in the source, relative to the working directory. */
export function describeSite(frame: Frame, global: typeof globalThis): string {
  const mapped = throughSourceMaps(frame, errorWithSourceMaps(global))
  const file = fileOf(mapped)
  const root = `${globalThis.process?.cwd?.().replaceAll('\\', '/') ?? ''}/`
  return `${file.startsWith(root) ? file.slice(root.length) : file}:${mapped.getLineNumber()}`
}
