import { pathFrom } from './paths.ts'
import { type Author, type Frame, fileOf, scriptNameOf, scriptOf } from './scripts.ts'

/** The code that made a call. */
export interface Caller {
  readonly file: string
  readonly author: Author
  readonly frame: Frame | undefined
}

const FRAME_LIMIT = 12
/** zone.js alone can put 15 frames between a call and its caller. */
const DEEP_FRAME_LIMIT = 32

/** `at name (place)`, `at place` or `name@place`. A place may have brackets of its own, as `Program Files (x86)` does. */
const LOCATION = /(?:\((?=.*\)$)|@(?!.*\)$)|at (?:async )?(?!.*\)$))(.+?):(\d+):\d+\)?$/

function keepFrames(_error: Error, frames: Frame[]): Frame[] {
  return frames
}

function parseFrame(line: string): Frame | undefined {
  const match = LOCATION.exec(line)
  return match ? { getFileName: () => match[1], getLineNumber: () => Number(match[2]) } : undefined
}

/** Engines other than V8 give text. */
function framesIn(stack: Frame[] | string = []): readonly Frame[] {
  return typeof stack === 'string' ? stack.split('\n').flatMap((line) => parseFrame(line) ?? []) : stack
}

/** Under `--frozen-intrinsics` a stack can be had as text alone. */
const canAskForFrames = !Object.isFrozen(Error)

/** Giving a new object a stack would cost nearly as much again. */
const holder: { stack?: Frame[] | string } = {}

/** The nearest callers of `entry`. Costs some microseconds, and more for each frame, those on the way to `entry` too. */
function capture(entry: object, limit: number): readonly Frame[] {
  const { prepareStackTrace, stackTraceLimit } = Error
  try {
    if (canAskForFrames) {
      Error.prepareStackTrace = keepFrames
      Error.stackTraceLimit = limit
    }
    Error.captureStackTrace?.(holder, entry as () => void)
    return framesIn(holder.stack)
  } finally {
    if (canAskForFrames) {
      Error.prepareStackTrace = prepareStackTrace
      Error.stackTraceLimit = stackTraceLimit
    }
  }
}

/**
 * A function that hands each call to `body`, with what `capture(entry, 1)` gives if that `isWanted`. It takes the stack
 * itself, since V8 unpacks every frame on the way to the caller: one more makes a timer nearly a tenth slower.
 */
export function withNearestFrame(
  isWanted: () => unknown,
  body: (self: unknown, args: unknown[], nearest: readonly Frame[] | undefined) => unknown,
): (this: unknown, ...args: unknown[]) => unknown {
  return function entry(...args) {
    if (!isWanted()) return body(this, args, undefined)
    if (!canAskForFrames) return body(this, args, capture(entry, 1))
    const { prepareStackTrace, stackTraceLimit } = Error
    let stack: typeof holder.stack
    try {
      Error.prepareStackTrace = keepFrames
      Error.stackTraceLimit = 1
      Error.captureStackTrace?.(holder, entry)
      stack = holder.stack
    } finally {
      Error.prepareStackTrace = prepareStackTrace
      Error.stackTraceLimit = stackTraceLimit
    }
    return body(this, args, framesIn(stack))
  }
}

function isCaller(frame: Frame): boolean {
  // zone.js passes each timer through the hooks of its zone, such as Angular's.
  return scriptOf(frame).role === 'calls' && frame.getFunctionName?.() !== 'onScheduleTask'
}

/** What lies beyond such a frame only happened to be running, or is awaiting the result. */
function endsCalls(frame: Frame): boolean {
  return scriptOf(frame).role === 'calls back' || frame.isAsync?.() === true
}

/** Undefined for a function that was itself given as a callback, as in `.then(sleep)`. It counts as the project's call. */
function callerIn(frames: readonly Frame[]): Frame | undefined {
  const frame = frames.find((frame) => endsCalls(frame) || isCaller(frame))
  return frame && endsCalls(frame) ? undefined : frame
}

/** The callers of `entry`, nearest first. */
export function captureFrames(entry: object): readonly Frame[] {
  const frames = capture(entry, FRAME_LIMIT)
  const isBuried = frames.length === FRAME_LIMIT && !frames.slice(0, FRAME_LIMIT / 2).some(isCaller)
  return isBuried ? capture(entry, DEEP_FRAME_LIMIT) : frames
}

/** The same, far enough to get through a library and back to the code that called it. */
export function captureAllFrames(entry: object): readonly Frame[] {
  return capture(entry, 200)
}

/** The file of the nearest code that led to the call, or that awaits it. */
export function callerOf(frames: readonly Frame[]): string {
  return scriptOf(frames.find(isCaller)).file
}

/** The code that called `entry`. One frame nearly always tells, and costs the least. */
export function findCaller(entry: object, nearest: readonly Frame[] = capture(entry, 1)): Caller {
  let frame = nearest[0]
  let script = scriptOf(frame)
  if (script.role !== 'calls' || frame?.isAsync?.()) {
    frame = callerIn(captureFrames(entry))
    script = scriptOf(frame)
  }
  return { file: script.file, author: script.author, frame }
}

/** The frame to show a user: the nearest in their own code, else the caller. */
export function blame(frames: readonly Frame[]): Frame | undefined {
  const callers = frames.filter(isCaller)
  return callers.find((frame) => scriptOf(frame).author === 'project') ?? callers[0]
}

/** The nearest line of the project's own that led to the call of `entry`, through however deep a library. */
export function projectFrameOf(entry: object): Frame | undefined {
  return capture(entry, DEEP_FRAME_LIMIT).find((frame) => isCaller(frame) && scriptOf(frame).author === 'project')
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

/** Code from `eval` that has no name is best known by the line that evaluated it. */
function evalOriginOf(frame: Frame): Frame | undefined {
  const place = scriptNameOf(frame) === 'eval' ? /\([^()]+:\d+:\d+\)/.exec(frame.getEvalOrigin?.() ?? '') : null
  return place ? parseFrame(place[0]) : undefined
}

/** `src/retry.ts:14`: the place in the source, relative to the working directory. */
export function describeSite(frame: Frame, global: typeof globalThis): string {
  const mapped = evalOriginOf(frame) ?? throughSourceMaps(frame, errorWithSourceMaps(global))
  return `${pathFrom(globalThis.process?.cwd?.() ?? '', fileOf(mapped))}:${mapped.getLineNumber()}`
}
