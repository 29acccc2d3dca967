import {
  Block,
  type FailureFinder,
  type FileFixtures,
  type FixtureTable,
  FixtureTestRun,
  forwardingTime,
} from '@stilltime/adapter-kit'
import { freeze, type Time } from '@stilltime/core'
import { controlsOf, currentScope, type RunnerScope } from '@stilltime/core/adapter'

const attempts = new WeakMap<RunnerScope, Attempt>()

/** The test whose code is calling. */
export function attemptHere(): Attempt | undefined {
  const scope = currentScope()
  return scope && attempts.get(scope)
}

/** What a test is to its subtests. */
class ParentBlock extends Block {
  private readonly attempt: Attempt

  constructor(attempt: Attempt, block: Block) {
    super(block.host)
    this.attempt = attempt
  }

  override nearestScope(): RunnerScope {
    return this.attempt.scope
  }

  override startClock(scope: RunnerScope): Time | undefined {
    return this.attempt.copyClock(attempts.get(scope) as Attempt)
  }
}

/** One run of a test. Each of its subtests starts on a copy of its clock. */
export class Attempt extends FixtureTestRun {
  readonly table: FixtureTable
  private readonly home: Block
  private readonly parent: Attempt | undefined
  /** How to start another like each clock that is this test's own, in a subtest's scope. */
  private readonly recipes = new Map<Time, (scope: RunnerScope) => Time | undefined>()
  private readonly handles = new Map<Time, Time>()
  private begun = false

  constructor(within: Block | Attempt, table: FixtureTable, file: () => FileFixtures, findFailure: FailureFinder) {
    const parent = within instanceof Attempt ? within : undefined
    const block = within instanceof Attempt ? new ParentBlock(within, within.home) : within
    super(block, table, file, findFailure)
    this.table = table
    this.home = block
    this.parent = parent
    attempts.set(this.scope, this)
  }

  override get time(): Time {
    const hadClock = this.scope.time() !== undefined
    const handle = super.time
    const started = hadClock ? undefined : this.scope.time()
    if (started) this.recipes.set(started, () => freeze())
    return this.following(handle)
  }

  override run<Result>(fn: () => Result): Result {
    if (this.begun) return super.run(fn)
    this.begun = true
    const shared = this.scope.time()
    return super.run(() => {
      const declared = this.scope.time()
      if (declared && declared !== shared && !this.parent) {
        this.recipes.set(declared, (scope) => this.home.startClock(scope) ?? freeze())
      }
      return fn()
    })
  }

  /** Takes a clock that the test has started, and that `again` can start for a subtest. Gives the handle for it. */
  adopt(time: Time, again: () => Time): Time {
    this.recipes.set(time, again)
    return this.following(time)
  }

  /** Starts the clock of `subtest` where this test's stands. One from `freeze` or a `before` hook is shared instead. */
  copyClock(subtest: Attempt): Time | undefined {
    const original = this.scope.time()
    const recipe = original && this.recipes.get(original)
    const copy = recipe && subtest.scope.run(() => recipe(subtest.scope))
    if (!copy) return undefined
    const controls = controlsOf(original)
    if (copy.zone !== original.zone) copy.setZone(original.zone)
    if (controlsOf(copy).locale !== controls.locale) copy.setLocale(controls.locale ?? 'system')
    copy.set(new Date(controls.peekMs()))
    subtest.recipes.set(copy, recipe)
    return copy
  }

  /** A handle that in a subtest means the subtest's clock, which is the one that `Date` shows there. */
  private following(time: Time): Time {
    const locate = (): { place: object; time: Time } => {
      const caller = attemptHere()
      return caller?.isBelow(this) ? { place: caller, time: caller.time } : { place: this, time }
    }
    const handle = this.handles.get(time) ?? forwardingTime({ locate, otherwise: () => time })
    this.handles.set(time, handle)
    return handle
  }

  private isBelow(ancestor: Attempt): boolean {
    return this.parent !== undefined && (this.parent === ancestor || this.parent.isBelow(ancestor))
  }
}
