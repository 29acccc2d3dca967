import {
  addNoteToStack,
  type Block,
  errorsOf,
  type Failure,
  hideOwnFrames,
  TestRun,
  withFrameworkHint,
} from '@stilltime/adapter-kit'
import { isTimeOut, type Test } from './vitest-internals.ts'

/** Adds a note to an error. Vitest's terminal prints the message, and its JSON and JUnit reports the stack. */
function addNote(error: unknown, note: string | undefined): void {
  const { message } = Object(error) as { message?: unknown }
  hideOwnFrames(error)
  if (!note || typeof message !== 'string') return
  const shown = withFrameworkHint(note, String((error as Error).stack))
  addNoteToStack(error, note)
  Reflect.set(error as object, 'message', `${message}\n\n${shown}`)
}

/** How engines report `({ time })` with no context to take it from. */
const NO_CONTEXT = /destructure property ['"]time['"]/

const EACH_ADVICE =
  "Vitest's `test.each` passes no context. Use `test.for`, or the handle that `useFrozenTime` returns."

/** Firefox does not say which property was asked for. */
const NO_ARGUMENT = /^\(destructured parameter\) is undefined/

function eachAdvice(error: unknown): string | undefined {
  const message = String(Object(error).message)
  if (NO_CONTEXT.test(message)) return EACH_ADVICE
  return NO_ARGUMENT.test(message) ? `If it asked for \`time\`: ${EACH_ADVICE}` : undefined
}

/** An error of a hook, or of `test`. */
export function failureOf(error: unknown, test?: Test): Failure {
  const advice = test?.each ? eachAdvice(error) : undefined
  return { timedOut: isTimeOut(error), addNote: (note) => addNote(error, advice ?? note) }
}

/** One try of a Vitest test. */
export class Attempt extends TestRun {
  private readonly firstError: () => unknown

  constructor(block: Block, test: Test) {
    // Earlier tries leave their errors in the result.
    const errorsBefore = test.result?.errors?.length ?? 0
    const firstError = (): unknown => test.result?.errors?.[errorsBefore]
    super(block, () => (firstError() ? failureOf(firstError(), test) : undefined))
    this.firstError = firstError
    const { context } = test
    // Not enumerable, or copying the context would freeze time. A suite that has a `time` of its own keeps it.
    Object.defineProperty(context, 'time', {
      configurable: true,
      enumerable: false,
      get: () => this.time,
      set: (value) => Object.defineProperty(context, 'time', { value, writable: true, enumerable: true }),
    })
  }

  override end(): void {
    // The note has listed the pending timers, and this try may be too far back to fail again.
    if (this.firstError()) errorsOf(() => super.end())
    else super.end()
  }
}
