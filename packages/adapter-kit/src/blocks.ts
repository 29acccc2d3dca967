import type { Time } from '@stilltime/core'
import { openScope, type RunnerScope, retire } from '@stilltime/core/adapter'
import type { Failure } from './notes.ts'
import { type ClockSource, isForeignFake, pastStaleMocks } from './starters.ts'

/** What an adapter's configuration line leaves on the global object, for the functions that test files import. */
export interface Host extends ClockSource {
  /** The block whose body is being read, or undefined once tests run. */
  collecting(): Block | undefined
}

/** One step towards the clock that a test starts on: it starts a clock, or adjusts the one made so far. */
export type ClockStep = (soFar: Time | undefined) => Time | undefined

/** Whether a block's own hooks run before its tests or after them. */
export type Phase = 'before' | 'after'

/** The clock that a block's `beforeAll` hooks share, or its `afterAll` hooks. Undefined if its body asks for none. */
interface HookClock {
  readonly time: Time | undefined
  readonly phase: Phase
  readonly declaredBy: Block
}

const owners = new WeakMap<RunnerScope, Block>()

/** The block whose hook is running in `scope`, if that is a block's. */
export function blockOf(scope: RunnerScope | undefined): Block | undefined {
  return scope && owners.get(scope)
}

/**
 * A test file or a `describe`. Its life, in the order of the methods below:
 *
 * 1. Its body is read, and adds `steps`. No clock starts yet.
 * 2. It begins, and gets a scope: at once for a file, and for a `describe` only if it has hooks.
 * 3. Its `beforeAll` hooks run, on a clock made by the steps. A clock that they start themselves is shared by the
 *    block's tests, and replaces the steps.
 * 4. Each test ends the hooks' clock, and starts a fresh one by the steps.
 * 5. Its `afterAll` hooks run as in 3, and it closes.
 */
export class Block {
  readonly host: Host
  readonly parent: Block | undefined
  /** What the block's body asked for, in order. */
  readonly steps: ClockStep[] = []
  private scope: RunnerScope | undefined
  private begun: { readonly on: Time | undefined } | undefined
  private hookClock: HookClock | undefined

  constructor(host: Host, parent?: Block) {
    this.host = host
    this.parent = parent
  }

  /** Whether its body, or one around it, has asked for a clock so far. */
  get declaresClock(): boolean {
    return this.stepsInForce().length > 0
  }

  /** The block's scope, opened if need be. */
  open(): RunnerScope {
    this.scope ??= openScope('block', this.parent?.nearestScope())
    return this.scope
  }

  /** As `open`, when the block starts to run. A clock that is started in it from now on is shared by its tests. */
  begin(): RunnerScope {
    const scope = this.open()
    this.begun ??= { on: scope.time(this.host.global) }
    return scope
  }

  /** The scope of this block or of the closest open one around it. */
  nearestScope(): RunnerScope | undefined {
    return this.scope ?? this.parent?.nearestScope()
  }

  /**
   * Prepares for a `beforeAll` or `afterAll` hook, and gives the scope to run it in.
   * The hooks of one phase share a fresh clock, as `declaredBy` asks for it.
   */
  enterHook(phase: Phase, declaredBy: Block = this): RunnerScope {
    if (this.scope && this.hookClock?.phase === phase && this.hookClock.declaredBy === declaredBy) return this.scope
    this.endHookClocks()
    const scope = this.begin()
    owners.set(scope, declaredBy)
    this.hookClock = { time: declaredBy.startHookClock(scope, phase), phase, declaredBy }
    return scope
  }

  /** Ends the clocks that were started for hooks. Left on, a relative `when` would count from them a second time. */
  endHookClocks(): void {
    retire(this.hookClock?.time)
    this.hookClock = undefined
    this.parent?.endHookClocks()
  }

  /** Starts in `scope` the clock that this block and those around it ask for. Undefined if they ask for none. */
  startClock(scope: RunnerScope): Time | undefined {
    const { starters, global, startFakeTimers, tune } = this.host
    return scope.run(() => {
      let time = scope.time(global) ? undefined : starters.startDefaultClock(global)
      for (const step of this.stepsInForce()) {
        // The outer clock stays until the inner has started, which takes its zone and may be relative to it.
        const next = step(time)
        if (next !== time) retire(time)
        time = next
      }
      if (time) (startFakeTimers ?? tune)?.(time)
      return time
    })
  }

  /** Adds the note to the failure of one of its `beforeAll` or `afterAll` hooks. */
  failHook(failure: Failure): void {
    failure.addNote(this.nearestScope()?.explain(this.host.global, failure))
  }

  /** Ends every clock begun in the block. Throws afterwards if one of them failed on pending timers. */
  close(): void {
    const { scope, hookClock } = this
    this.scope = this.hookClock = this.begun = undefined
    retire(hookClock?.time)
    scope?.close()
  }

  private startHookClock(scope: RunnerScope, phase: Phase): Time | undefined {
    try {
      return pastStaleMocks(this.host, () => this.startClock(scope))
    } catch (error) {
      // A clean-up has to run, and may be the very one that removes the fake.
      if (phase === 'after' && isForeignFake(error)) return undefined
      throw error
    }
  }

  private stepsInForce(): readonly ClockStep[] {
    if (this.hasSharedClock()) return []
    const outer = this.parent?.stepsInForce() ?? []
    return this.steps.length === 0 ? outer : [...outer, ...this.steps]
  }

  /** Whether its clock is one that a hook started: neither the one that it began on, nor an outer block's. */
  private hasSharedClock(): boolean {
    const { global } = this.host
    const time = this.begun && this.scope?.time(global)
    return time !== undefined && time !== this.begun?.on && time !== this.parent?.nearestScope()?.time(global)
  }
}
