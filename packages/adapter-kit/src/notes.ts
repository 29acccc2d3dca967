import { withFrameworkHint } from './frameworks/hints.ts'

/** A failure that a runner has recorded, for a test or a hook. */
export interface Failure {
  /** Whether the runner gave up waiting, so that the code may be running still. */
  readonly timedOut: boolean
  /** Puts the note where the runner's reports show it. It is undefined if there was no clock. */
  addNote(note: string | undefined): void
}

/** The note last put into each error, since a test may throw the same object as an earlier one did. */
const notes = new WeakMap<object, string>()

/**
 * Puts `note` into an error's stack, between the message and the frames, where Jest and Mocha print it below the diff.
 * The message stays as it was. False if the error has no stack that can be changed.
 */
export function addNoteToStack(error: unknown, note: string): boolean {
  if (typeof error !== 'object' || error === null) return false
  const { stack, message } = error as { stack?: unknown; message?: unknown }
  if (typeof stack !== 'string' || stack === '') return false
  const bare = stack.replace(notes.get(error) ?? '', '')
  const messageAt = typeof message === 'string' ? bare.indexOf(message) : -1
  const messageEnd = messageAt < 0 ? 0 : messageAt + (message as string).length
  const framesAt = bare.slice(messageEnd).search(/\n\s+at /)
  const at = framesAt < 0 ? bare.length : messageEnd + framesAt
  const paragraph = `\n\n${withFrameworkHint(note, bare)}\n`
  notes.set(error, paragraph)
  return Reflect.set(error, 'stack', bare.slice(0, at) + paragraph + bare.slice(at))
}

/** As V8 or Firefox writes one. */
const FRAME = /^\s+at |^\S*@\w+:\/\/\S+:\d+:\d+$/
const OWN_FRAME = /node_modules[\\/]@?stilltime[\\/]|at AsyncLocalStorage\.run /

/** Takes the frames through which we called the user's code out of an error's stack, as runners do with their own. */
export function hideOwnFrames(error: unknown): void {
  const { stack } = Object(error) as { stack?: unknown }
  if (typeof stack !== 'string') return
  const lines = stack.split('\n')
  const top = lines.findIndex((line) => FRAME.test(line) && !OWN_FRAME.test(line))
  const kept = lines.filter((line, index) => top < 0 || index < top || !(FRAME.test(line) && OWN_FRAME.test(line)))
  if (kept.length < lines.length) Reflect.set(error as object, 'stack', kept.join('\n'))
}
