import type { Circus } from '@jest/types'
import { addNoteToStack, type Failure } from '@stilltime/adapter-kit'

/** The thrown value in one of a test's errors, which Jest may pair with the place of the test. */
export function thrownIn(entry: Circus.TestError): unknown {
  return Array.isArray(entry) ? entry[0] : entry
}

/** Adds `note` to the first of `errors`. */
function addNote(errors: Circus.TestError[], note: string): void {
  const [first] = errors
  const thrown = thrownIn(first)
  if (addNoteToStack(thrown, note)) return
  if (typeof thrown === 'string') {
    // A time-out is thrown as text, which Jest shows in this form above the test's own line.
    const message = `thrown: "${thrown}"`
    const frames = Array.isArray(first) ? /\n\s+at [\s\S]*/.exec(first[1]?.stack ?? '')?.[0] : undefined
    errors[0] = { name: 'Error', message, stack: `Error: ${message}\n\n${note}\n${frames ?? ''}` }
  } else if (thrown === first && typeof first?.message === 'string' && !first.stack) {
    // Jest has turned a failure of `node:assert` into text by now.
    const shown = { stack: first.message }
    addNoteToStack(shown, note)
    errors[0] = { message: shown.stack }
  } else errors.push({ message: note, stack: note })
}

function testsIn(node: Circus.DescribeBlock | Circus.TestEntry): Circus.TestEntry[] {
  return node.type === 'test' ? [node] : node.children.flatMap(testsIn)
}

/** What a test threw, or a `beforeAll` hook, whose error Jest hands to each test of its block. */
export function failureOf(thrown: unknown, failed: Circus.DescribeBlock | Circus.TestEntry): Failure {
  return {
    timedOut: typeof thrown === 'string' && thrown.startsWith('Exceeded timeout of '),
    addNote(note) {
      if (!note) return
      for (const { errors } of testsIn(failed)) {
        if (errors.length > 0 && Object.is(thrownIn(errors[0]), thrown)) addNote(errors, note)
      }
    },
  }
}
