import { StilltimeError, type Time } from '@stilltime/core'
import { checkShims, openScope, type RunnerScope, refusalOverStub } from '@stilltime/core/adapter'
import type { Block, Host } from './blocks.ts'
import { forwardingTime } from './forwarding-time.ts'
import { supportVue } from './frameworks/vue.ts'
import type { Failure } from './notes.ts'
import { explainDeclaredRefusal, pastStaleMocks } from './starters.ts'

/** The `time` fixture of a test or block: whichever clock is the newest in `scope`, the present if there is none. */
export function timeFixture(host: Host, scope: RunnerScope): Time {
  let last: Time | undefined
  const start = (): Time => scope.run(() => host.starters.freeze(undefined, { global: host.global }))
  const present = (): Time => (scope.kind === 'block' ? pastStaleMocks(host, start) : start())
  if (scope.open) last = scope.time(host.global) ?? present()
  const refusal = last && refusalOverStub(last)
  if (refusal) throw refusal
  return forwardingTime({
    locate: () => {
      const time = scope.open ? scope.time(host.global) : undefined
      last = time ?? last
      return { place: scope, time }
    },
    otherwise: (purpose, method) => {
      // The last clock may be a block's, which a later test is using by now.
      if (last && (scope.open || purpose === 'read')) return last
      throw new StilltimeError(
        'TEST_ENDED',
        `time.${method} was used after its test had ended, as after a time-out or a missing \`await\`. ` +
          'Await the work in the test, or give the test longer.',
      )
    },
  })
}

/** Runs `close`, and gives what it throws as a list. */
export function errorsOf(close: () => void): unknown[] {
  try {
    close()
    return []
  } catch (error) {
    return [error]
  }
}

/** Gives the first failure that the runner has recorded for one attempt at a test, if there is one yet. */
export type FailureFinder = () => Failure | undefined

/**
 * One attempt at a test, from before its first hook until after its last. An adapter says how far its runner has come,
 * by `run`, `endBody` and `finish`. Each of those takes every earlier step that is still open:
 *
 * 1. The declared clock starts.
 * 2. The body is over. A failure gets its note, before a clean-up can clear the timers that explain it.
 * 3. Our fixtures are torn down.
 * 4. The timers that are about to fire run out.
 * 5. The clocks end.
 */
export class TestRun {
  readonly scope: RunnerScope
  private readonly block: Block
  private readonly findFailure: FailureFinder | undefined
  private started = false
  private handle: Time | undefined
  private failure: { note: string | undefined } | undefined
  private noteIsAdded = false

  constructor(block: Block, findFailure?: FailureFinder) {
    this.block = block
    this.findFailure = findFailure
    block.endHookClocks()
    this.scope = openScope('test', block.nearestScope())
  }

  /** The test's `time` fixture. */
  get time(): Time {
    if (!this.handle || (this.scope.open && !this.scope.time(this.block.host.global)))
      this.handle = timeFixture(this.block.host, this.scope)
    return this.handle
  }

  /** What is added to the report of a test that failed under a clock. */
  get note(): string | undefined {
    return this.failure?.note
  }

  /** Runs a hook or the body. The first call starts the declared clock, so a refusal fails this test alone. */
  run<Result>(fn: () => Result): Result {
    if (!this.started) {
      this.started = true
      // Under Mocha a DOM may be added at any time.
      supportVue(this.block.host.global)
      checkShims(this.block.host.global)
      try {
        pastStaleMocks(this.block.host, () => this.block.startClock(this.scope))
      } catch (error) {
        throw explainDeclaredRefusal(error)
      }
    }
    return this.scope.run(fn)
  }

  /** Says that only clean-ups are to come. Call it when the body is over, and again whenever a hook or the body fails. */
  endBody(): void {
    const failure = this.noteIsAdded ? undefined : this.findFailure?.()
    if (failure) {
      this.noteIsAdded = true
      this.fail(failure.timedOut)
      failure.addNote(this.note)
    }
    if (this.scope.open) this.scope.endBody()
  }

  /** Takes the note for a failure that the runner records later or not at all, such as one that it expected. */
  fail(timedOut = false): void {
    this.failure ??= { note: this.scope.explain(this.block.host.global, { timedOut }) }
  }

  /** Takes every step that is left. Gives the errors, at once if it need not wait. `timeoutMs` is for each teardown. */
  finish(timeoutMs = 0): unknown[] | Promise<unknown[]> {
    this.endBody()
    const rest = (errors: unknown[]): unknown[] | Promise<unknown[]> => {
      if (errors.length > 0) this.fail()
      const end = (): unknown[] => [...errors, ...errorsOf(() => this.end())]
      return this.runOut()?.then(end) ?? end()
    }
    return this.tearDown(timeoutMs)?.then(rest) ?? rest([])
  }

  /** The steps up to 4, for a runner whose own fixtures may need the clock for longer. Undefined if it need not wait. */
  runOut(): Promise<void> | undefined {
    this.endBody()
    return this.scope.runOut()
  }

  /** Ends every clock of the test now. Throws afterwards if one of them failed on pending timers. */
  end(): void {
    this.endBody()
    this.scope.close({ abandoned: this.failure !== undefined })
  }

  /** Step 3. Gives its errors, or undefined if there is nothing to wait for. */
  protected tearDown(_timeoutMs: number): Promise<unknown[]> | undefined {
    return undefined
  }
}
