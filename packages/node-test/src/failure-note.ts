import { addNoteToStack, type Failure, hideOwnFrames } from '@stilltime/adapter-kit'
import { type Task, wasCutOff } from './node-internals.ts'

/** Each error's own message, since a test may throw the same object as an earlier one did. */
const messages = new WeakMap<object, string>()

/** The spec reporter prints an error's stack, and the TAP reporter its message. */
function addNoteTo(error: unknown, note: string): boolean {
  const { message } = Object(error) as { message?: unknown }
  if (typeof message !== 'string') return false
  const own = messages.get(error as object) ?? message
  messages.set(error as object, own)
  Reflect.set(error as object, 'message', own)
  return addNoteToStack(error, note) && Reflect.set(error as object, 'message', `${own}\n\n${note}`)
}

/** Tidies the error of a task that failed, and adds `note` to it. Node keeps what was thrown as the error's cause. */
function explainFailure(task: Task, note: string | undefined): void {
  const { error } = task
  if (!error) return
  const thrown = Reflect.get(error, 'code') === 'ERR_TEST_FAILURE' ? error.cause : error
  hideOwnFrames(thrown)
  if (!note) return
  if (typeof thrown === 'string') {
    // Text would be printed as one quoted line. The error is copied, since Node gives the same to all that it cancels.
    const message = `${thrown}\n\n${note}`
    const shown = (): Error => Object.assign(new Error(message), { stack: message })
    task.error = Object.assign(shown(), error, { cause: shown() })
  } else if (!addNoteTo(thrown, note)) task.diagnostic(note)
  else if (thrown !== error) addNoteTo(error, note)
}

/** The failure of a test or a hook, if it has failed. */
export function failureOf(task: Task): Failure | undefined {
  return task.error ? { timedOut: wasCutOff(task.error), addNote: (note) => explainFailure(task, note) } : undefined
}

/** Node reports one error for a task, so the later ones become its diagnostics. */
export function failWith(task: Task, errors: unknown[]): void {
  for (const error of errors) {
    hideOwnFrames(error)
    if (task.error) task.diagnostic(`And then: ${(error as Error | undefined)?.message ?? String(error)}`)
    else task.fail(error instanceof Error ? error : new Error(String(error), { cause: error }))
  }
}
