import { engine, realmOf, runIn, type Scope, sharedTable } from '../scopes/engine.ts'
import { endBody, endedClocksOf, endLeftovers } from '../scopes/leftovers.ts'
import { endedTestHere, testEnded } from '../scopes/ownership.ts'
import { clockFrom, close, open, scopeHere } from '../scopes/scope.ts'
import { repairShims } from '../shims/install.ts'
import type { WaitFinder } from '../virtual/advancing/waits.ts'
import type { Time } from '../virtual/time.ts'
import type { VirtualClock } from '../virtual/virtual-clock.ts'
import { failureNote } from './notes/failure-note.ts'
import { planClock, waitFinders } from './start.ts'

/** A file, a `describe` block or a test. Clocks started in it end with it. */
export interface RunnerScope {
  readonly kind: 'block' | 'test'
  readonly open: boolean
  /** Calls `body` in this scope's async context. */
  run<Result>(body: () => Result): Result
  /** The clock that code in this scope sees. */
  time(global?: object): Time | undefined
  /**
   * The note for a failed test's report, or undefined if it had no clock. Call before `close`. With `timedOut`, an advance
   * that is still under way is stopped too.
   */
  explain(global?: object, failure?: { readonly timedOut?: boolean | undefined }): string | undefined
  /** Says that only the test's clean-ups are left. Timers of a clock that is restored by then are set aside. */
  endBody(): void
  /**
   * Lets the timers that are about to fire do so on this scope's clocks, with promises settling between them. Await it
   * before `close`, which can only fire them back to back. Undefined if there is nothing to wait for.
   */
  runOut(): Promise<void> | undefined
  /** Cancels the timers that scopes below this one have left behind. Closing the outermost block does so too. */
  endLeftovers(): void
  /**
   * Ends every clock started in or below this scope, then throws if `pending: 'fail'` found timers.
   * `abandoned` says that the test's code may still be running, and must not reach a later test's clock.
   */
  close(options?: { readonly abandoned?: boolean }): void
}

const handles = sharedTable<Scope, ScopeHandle>('scopeHandles')

/** The clocks other than `own` that the blocks around `scope` have, or whose leftovers they keep. */
function blockClocks(scope: Scope, own: VirtualClock): VirtualClock[] {
  const clocks: VirtualClock[] = []
  for (let block = scope.parent; block; block = block.parent) {
    clocks.push(...block.clocks.map(({ clock }) => clock))
    clocks.push(...endedClocksOf(block))
  }
  return clocks.filter((clock) => clock !== own && clock.global === own.global)
}

function prepareEach(clocks: readonly VirtualClock[]): Promise<void> | undefined {
  for (const [index, clock] of clocks.entries()) {
    const preparing = clock.end.prepare()
    if (preparing) return preparing.then(() => prepareEach(clocks.slice(index + 1)))
  }
  return undefined
}

class ScopeHandle implements RunnerScope {
  readonly kind: 'block' | 'test'
  readonly scope: Scope

  constructor(kind: 'block' | 'test', parent: Scope) {
    this.kind = kind
    this.scope = open(kind, parent)
    handles.set(this.scope, this)
  }

  get open(): boolean {
    return this.scope.open
  }

  run<Result>(body: () => Result): Result {
    return runIn(this.scope, body)
  }

  time(global?: object): Time | undefined {
    return clockFrom(this.scope, realmOf(global))?.time
  }

  explain(global?: object, failure?: { readonly timedOut?: boolean | undefined }): string | undefined {
    // A test that timed out inside `withTime` was waiting on that clock.
    const inner = [...(this.scope.hidden ?? [])].findLast((scope) => scope.kind === 'private')
    const clock = clockFrom(inner ?? this.scope, realmOf(global))?.clock
    if (!clock) return undefined
    const timedOut = failure?.timedOut === true
    const note = failureNote(clock, blockClocks(this.scope, clock), timedOut)
    if (!timedOut) return note
    // Where tests overlap, the work in flight may be another's, and so may an advance of their block's clock.
    const isAlone = this.scope.parent?.children.length === 1
    if (isAlone) clock.runtime.work.abandon()
    if (isAlone || this.scope.clocks.some((own) => own.clock === clock)) {
      clock.advancer.interrupt('The test timed out while time was still moving.')
    }
    return note
  }

  endBody(): void {
    endBody(this.scope)
  }

  runOut(): Promise<void> | undefined {
    const { scope } = this
    const ended = (): Promise<void> | undefined => prepareEach(endedClocksOf(scope))
    return prepareEach(scope.clocks.map(({ clock }) => clock).reverse())?.then(ended) ?? ended()
  }

  endLeftovers(): void {
    endLeftovers(this.scope, false)
  }

  close(options?: { readonly abandoned?: boolean }): void {
    const errors = close(this.scope, 'test over', options?.abandoned)
    if (errors.length > 0) throw errors[0]
  }
}

function handleHere(): ScopeHandle | undefined {
  let scope: Scope | undefined = scopeHere()
  while (scope && !handles.has(scope)) scope = scope.parent
  return scope && handles.get(scope)
}

/** The scope of the calling code: its own, else that of the one test now running. */
export function currentScope(): RunnerScope | undefined {
  return handleHere()
}

/** Opens a scope inside `parent` (default: the current scope). */
export function openScope(kind: 'block' | 'test', parent: RunnerScope | undefined = handleHere()): RunnerScope {
  let scope = (parent as ScopeHandle | undefined)?.scope ?? engine.root
  while (!scope.open) scope = scope.parent as Scope
  return new ScopeHandle(kind, scope)
}

/** The calling code's clock. Throws `TEST_ENDED` for the code of an abandoned test. */
export function currentTime(global?: object): Time | undefined {
  if (endedTestHere()?.abandoned) throw testEnded('move a clock')
  return clockFrom(scopeHere(), realmOf(global))?.time
}

/** Throws what `freeze`, or with `running` `travel`, would throw for these arguments. Starts nothing. */
export function checkClock(when: unknown, options: unknown, running: boolean): void {
  planClock(when, options, running ? 'running' : 'frozen')
}

/** Patches again wherever another tool has put a native back. */
export function checkShims(global?: object): void {
  repairShims(realmOf(global))
}

/** Calls `listener` whenever a clock starts, ends or changes its mode, until the returned function is called. */
export function onClocksChanged(listener: () => void): () => void {
  engine.listeners.add(listener)
  return () => void engine.listeners.delete(listener)
}

/** Tells the clocks that start in a realm from now on how to know the timers with which libraries wait. */
export function recogniseWaits(global: object, finder: WaitFinder): void {
  waitFinders.set(realmOf(global), finder)
}
