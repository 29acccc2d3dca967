import { addNoteToStack, type Block, errorsOf, hideOwnFrames, TestRun, withFrameworkHint } from '@stilltime/adapter-kit'
import type { Test } from './vitest-internals.ts'

/** Adds a note to an error. Vitest's terminal prints the message, and its JSON and JUnit reports the stack. */
export function addNote(error: unknown, note: string | undefined): void {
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

/** One try of a Vitest test. */
export class Attempt extends TestRun {
  private readonly test: Test
  /** Earlier tries leave their errors in the result. */
  private readonly errorsBefore: number
  private explained = false

  constructor(block: Block, test: Test) {
    super(block)
    this.test = test
    this.errorsBefore = test.result?.errors?.length ?? 0
    const { context } = test
    // Not enumerable, or copying the context would freeze time. A suite that has a `time` of its own keeps it.
    Object.defineProperty(context, 'time', {
      configurable: true,
      enumerable: false,
      get: () => this.time,
      set: (value) => Object.defineProperty(context, 'time', { value, writable: true, enumerable: true }),
    })
  }

  /** Call before each clean-up. Records the failure, if there has been one. */
  checkResult(): void {
    this.scope.endBody()
    if (this.firstError()) this.fail()
  }

  /** Adds the note to this try's first error, if it has one. */
  explainFailure(): void {
    const error = this.firstError()
    if (!error || this.explained) return
    this.explained = true
    this.fail()
    const lacksContext = this.test.each && NO_CONTEXT.test(String((error as Error).message))
    addNote(error, lacksContext ? EACH_ADVICE : this.note)
  }

  /** Undefined if there is nothing to wait for. */
  runOut(): Promise<void> | undefined {
    this.explainFailure()
    return this.scope.runOut()
  }

  override end(): void {
    this.explainFailure()
    // The note has listed the pending timers, and this try may be too far back to fail again.
    if (this.explained) errorsOf(() => super.end())
    else super.end()
  }

  private firstError(): unknown {
    return this.test.result?.errors?.[this.errorsBefore]
  }
}
