import { StilltimeError, type Time } from '@stilltime/core'
import { checkShims, openScope, type RunnerScope } from '@stilltime/core/adapter'
import type { Block, Host } from './blocks.ts'
import { forwardingTime } from './forwarding-time.ts'
import { supportVue } from './frameworks/vue.ts'
import { explainDeclaredRefusal, pastStaleMocks } from './starters.ts'

/** The `time` fixture of a test or block: whichever clock is the newest in `scope`, the present if there is none. */
export function timeFixture(host: Host, scope: RunnerScope): Time {
  let last: Time | undefined
  const start = (): Time => scope.run(() => host.starters.freeze(undefined, { global: host.global }))
  const present = (): Time => (scope.kind === 'block' ? pastStaleMocks(host, start) : start())
  if (scope.open) last = scope.time(host.global) ?? present()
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

/** One attempt at a test, from before its first hook until after its last. */
export class TestRun {
  readonly scope: RunnerScope
  private readonly block: Block
  private started = false
  private handle: Time | undefined
  private failure: { note: string | undefined } | undefined

  constructor(block: Block) {
    this.block = block
    block.endHookClocks()
    this.scope = openScope('test', block.nearestScope())
  }

  /** The test's `time` fixture. */
  get time(): Time {
    if (!this.handle || (this.scope.open && !this.scope.time(this.block.host.global)))
      this.handle = timeFixture(this.block.host, this.scope)
    return this.handle
  }

  /** What to add to the report of a test that failed under a clock. */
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

  /** Records a failure. Call it before the clean-up, which may clear the timers that explain it. */
  fail(): void {
    this.failure ??= { note: this.scope.explain(this.block.host.global) }
  }

  /** Lets the timers that are about to fire run out, then ends the clocks. Gives the errors, at once if it need not wait. */
  finish(): unknown[] | Promise<unknown[]> {
    const end = (): unknown[] => errorsOf(() => this.end())
    return this.scope.runOut()?.then(end) ?? end()
  }

  /** Ends every clock of the test. Throws afterwards if one of them failed on pending timers. */
  end(): void {
    this.scope.close({ abandoned: this.failure !== undefined })
  }
}
