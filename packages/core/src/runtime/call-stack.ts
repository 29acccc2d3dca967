/** One caller. V8's call sites have this shape. */
export interface Frame {
  getFileName(): string | null | undefined
  getLineNumber(): number | null
}

/** Whose code a frame is. `platform` is Node, its HTTP client or a test runner. */
export type Author = 'project' | 'dependency' | 'platform'

const FRAME_LIMIT = 12

/** Frames that only pass a call along, such as a spy's. The caller is whoever called them. */
const GO_BETWEEN =
  /^node:(async_hooks|events|diagnostics_channel|internal\/(async_local_storage|util$|test_runner\/mock|process\/task_queues))|\/node_modules\/(jest-mock|@vitest\/spy|tinyspy|sinon)\/|\/vitest\/dist\/(chunks\/)?spy\b|\/adapter-kit\/dist\//

const PLATFORM_PACKAGE =
  /^(undici|vitest|vite|vite-node|@vitest\/.+|tinypool|mocha|playwright(-core)?|@playwright\/.+|@jest\/.+|jest|jest-(circus|runner|runtime|util|worker|jasmine2))$/

/** In browser mode, Vite bundles `@scope/name/entry` into a file named `@scope_name_entry.js`. */
const BUNDLED_PACKAGE = /\/vitest\/[\da-f]+\/deps\/(?:(@[^/_]+)_)?([^/_]+)[^/]*\.js$/

const LOCATION = /(?:\(|@|at (?:async )?(?!.*\())(.+?):(\d+):\d+\)?$/

function keepFrames(_error: Error, frames: Frame[]): Frame[] {
  return frames
}

function parseFrame(line: string): Frame | undefined {
  const match = LOCATION.exec(line)
  return match ? { getFileName: () => match[1], getLineNumber: () => Number(match[2]) } : undefined
}

/** The callers of `entry`, nearest first. Costs some microseconds. */
export function captureFrames(entry: object): readonly Frame[] {
  const { prepareStackTrace, stackTraceLimit } = Error
  const holder: { stack?: Frame[] | string } = {}
  try {
    Error.prepareStackTrace = keepFrames
    Error.stackTraceLimit = FRAME_LIMIT
    Error.captureStackTrace?.(holder, entry as () => void)
    const { stack = [] } = holder
    // Engines other than V8 give text.
    return typeof stack === 'string' ? stack.split('\n').flatMap((line) => parseFrame(line) ?? []) : stack
  } finally {
    Error.prepareStackTrace = prepareStackTrace
    Error.stackTraceLimit = stackTraceLimit
  }
}

/** A frame's file as a plain path with forward slashes, or '' for a built-in function. */
export function fileOf(frame: Frame | undefined): string {
  const name = frame?.getFileName() ?? ''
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
  return /.*(?:^|\/)node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1]
}

export function authorOf(file: string): Author {
  if (file.startsWith('node:')) return 'platform'
  const name = packageOf(file)
  if (name === undefined) return 'project'
  return PLATFORM_PACKAGE.test(name) ? 'platform' : 'dependency'
}

function isCaller(file: string): boolean {
  return file !== '' && !GO_BETWEEN.test(file)
}

/** The file of the code that made the call. */
export function callerOf(frames: readonly Frame[]): string {
  return fileOf(frames.find((frame) => isCaller(fileOf(frame))))
}

/** The frame to show a user: the nearest in their own code, else the caller. */
export function blame(frames: readonly Frame[]): Frame | undefined {
  const callers = frames.filter((frame) => isCaller(fileOf(frame)))
  return callers.find((frame) => authorOf(fileOf(frame)) === 'project') ?? callers[0]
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
