import { addNoteToStack, type Failure, hideOwnFrames } from '@stilltime/adapter-kit'

/** The names of a suite's lists of hooks. */
export type HookKind = 'beforeAll' | 'afterAll' | 'beforeEach' | 'afterEach'

const HOOK_KINDS: HookKind[] = ['beforeEach', 'afterEach', 'beforeAll', 'afterAll']

/** The hooks of one kind in a suite: Mocha's own list, not a copy. */
export function hooksOf(suite: Mocha.Suite, kind: HookKind): Mocha.Runnable[] {
  return (suite as unknown as { getHooks(kind: HookKind): Mocha.Runnable[] }).getHooks(kind)
}

/** What a runnable is to its suite. */
export function kindOf(runnable: Mocha.Runnable, suite: Mocha.Suite): HookKind | 'test' | undefined {
  if ((runnable as Mocha.Test).type === 'test') return 'test'
  return HOOK_KINDS.find((kind) => hooksOf(suite, kind).includes(runnable))
}

/** The suite at the top of the tree. */
export function rootOf(suite: Mocha.Suite): Mocha.Suite {
  return suite.parent ? rootOf(suite.parent) : suite
}

function hasAfterEach(suite: Mocha.Suite | undefined): boolean {
  return suite !== undefined && (hooksOf(suite, 'afterEach').length > 0 || hasAfterEach(suite.parent))
}

/**
 * Whether Mocha will run nothing more for the present test. A hook that throws skips the rest of its own list,
 * and the `afterEach` hooks of the suites around it still run.
 */
export function endsTest(runnable: Mocha.Runnable, kind: HookKind | 'test', failed: boolean): boolean {
  const suite = runnable.parent as Mocha.Suite
  if (kind === 'test') return !hasAfterEach(suite)
  if (kind === 'beforeEach') return (failed || runnable.pending) && !hasAfterEach(suite)
  const isLastHere = (failed && !runnable.pending) || hooksOf(suite, 'afterEach').at(-1) === runnable
  return isLastHere && !hasAfterEach(suite.parent)
}

/** The error of a test or a hook. */
export function failureOf(error: unknown): Failure {
  return { timedOut: Object(error).code === 'ERR_MOCHA_TIMEOUT', addNote: (note) => void asOneError([error], note) }
}

/** Mocha reports one error for a runnable, so the later ones go below the first, after its note. */
export function asOneError(errors: unknown[], note?: string): unknown {
  const [first, ...later] = errors
  const others = later.map((error) => `And then: ${(error as Error | undefined)?.message ?? String(error)}`)
  const text = [...(note ? [note] : []), ...others].join('\n\n')
  hideOwnFrames(first)
  if (text) addNoteToStack(first, text)
  return first
}
