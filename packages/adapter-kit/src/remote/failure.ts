import { StilltimeError } from '@stilltime/core'
import { show } from '@stilltime/core/adapter'
import type { Failure } from './protocol.ts'

/** Whatever was thrown, in a form that can be sent. */
export function failureOf(thrown: unknown): Failure {
  try {
    if (thrown instanceof StilltimeError) return { code: thrown.code, text: thrown.message }
    if (!(thrown instanceof Error)) return { code: undefined, text: show(thrown) }
    // Only V8 starts a stack with the message.
    const [head, stack] = [String(thrown), thrown.stack ?? '']
    return { code: undefined, text: stack.startsWith(head) ? stack : `${head}\n${stack}`.trim() }
  } catch {
    return { code: undefined, text: 'a value that cannot be shown' }
  }
}

/** `place` is such as `the page at http://localhost/`. */
export function errorOf({ code, text }: Failure, place: string): Error {
  return code ? new StilltimeError(code, `In ${place}: ${text}`) : new Error(`A timer of ${place} threw ${text}`)
}
