// Goes through a file in the runner's order, to learn which fake time is on at each use.
import type { NodePath } from '@babel/traverse'
import type { Source } from '../editing/source.ts'
import type { Hook, Outline, Role, Step } from './outline.ts'
import type { Clock, Phase, Use, Visit } from './uses.ts'

interface Declared {
  readonly role: Role
  readonly node: NodePath
  readonly callback: NodePath
  readonly children: Declared[]
}

interface Place {
  readonly phase: Phase
  readonly scope: object
  readonly hasSubtests: boolean
  /** Takes the tests, blocks and hooks that the code declares. */
  declare(one: Declared): void
}

const CLEAN_UP = /^(?:(?:vi|jest|sinon)\.\w+|[\w.]+\.(?:mock)?(?:[rR]estore|[rR]eset|Clear)|done)\(\);?$/

const WAITS = /\b(await|return|done|then|Date|setTimeout)\b|=>\s*[^\s{]/

export class Timeline {
  readonly visits: Map<Use, Visit[]> = new Map()
  /** Tests that run from start to end on fake time that an earlier one has left on. */
  readonly heirs: Array<{ test: NodePath; leaked: Clock }> = []
  private readonly source: Source
  private readonly outline: Outline
  /** A set-up file ends all fake time after each test. */
  private readonly isCleanedUp: boolean
  /** A set-up file's `afterEach` may need timers to fire. */
  private readonly setUpWaits: boolean
  private readonly running = new Set<NodePath>()
  private clock: Clock | undefined
  private leaked: Clock | undefined
  private starts = 0

  constructor(source: Source, outline: Outline, { config, isCleanedUp }: { config: string; isCleanedUp: boolean }) {
    this.source = source
    this.outline = outline
    this.isCleanedUp = isCleanedUp
    this.setUpWaits = /afterEach/.test(config) && WAITS.test(config.slice(config.indexOf('afterEach')))
    this.runBlock(this.collect(source.program, this), [], [])
  }

  /** Every block's body runs before the first test. */
  private collect(body: NodePath, file: object): Declared[] {
    const found: Declared[] = []
    const declare = (one: Declared): void => {
      found.push(one.role === 'describe' ? { ...one, children: this.collect(one.callback, file) } : one)
    }
    this.run(body, { phase: 'body', scope: file, hasSubtests: false, declare }, false)
    return found
  }

  private runBlock(members: readonly Declared[], beforeEach: Declared[], afterEach: Declared[]): void {
    const hooks = (role: Hook): Declared[] => members.filter((one) => one.role === role)
    const runHooks = (phase: 'beforeAll' | 'afterAll'): void => {
      for (const { callback } of hooks(phase))
        this.run(callback, { phase, scope: members, hasSubtests: false, declare() {} }, false)
    }
    const [before, after] = [
      [...beforeEach, ...hooks('beforeEach')],
      [...hooks('afterEach'), ...afterEach],
    ]
    runHooks('beforeAll')
    for (const one of members) {
      if (one.role === 'describe') this.runBlock(one.children, before, after)
      else if (one.role === 'test') this.runTest(one, before, after)
    }
    // A file of hooks alone serves the tests of other files.
    if (!this.outline.hasTests && before.length + after.length > 0) this.runTest(undefined, before, after)
    runHooks('afterAll')
    this.leave(members)
  }

  private runTest(test: Declared | undefined, before: Declared[], after: Declared[]): void {
    const own: Declared[] = []
    const ownHooks = (role: Hook): Declared[] => own.filter((one) => one.role === role)
    const place: Place = {
      phase: 'test',
      scope: own,
      hasSubtests:
        test !== undefined &&
        this.outline.stepsOf(test.callback).some((step) => 'role' in step && step.role === 'test'),
      declare: (one) => {
        if (one.role === 'test') this.runTest(one, ownHooks('beforeEach'), ownHooks('afterEach'))
        else own.push(one)
      },
    }
    for (const { callback } of before) this.run(callback, place, false)
    const { leaked, starts } = this
    if (test) this.run(test.callback, place, true)
    if (test && leaked && leaked === this.leaked && starts === this.starts) this.heirs.push({ test: test.node, leaked })
    const last = [...after, ...(place.hasSubtests ? [] : ownHooks('afterEach')), ...ownHooks('afterAll')]
    for (const [index, { callback }] of last.entries()) {
      const waits =
        this.setUpWaits || last.slice(index + 1).some((next) => WAITS.test(this.source.textOf(next.callback)))
      this.run(callback, { ...place, phase: 'afterEach' }, !waits)
    }
    this.leave(own)
  }

  private leave(scope: object): void {
    if (this.clock?.scope !== scope) return
    this.leaked = this.clock.start.endsItself || this.isCleanedUp ? undefined : this.clock
    this.clock = undefined
  }

  private run(unit: NodePath, place: Place, endsTest: boolean): void {
    if (this.running.has(unit)) return
    this.running.add(unit)
    for (const step of this.outline.stepsOf(unit))
      this.take(step, place, endsTest && this.isLastIn(unit, step.node, place.phase))
    this.running.delete(unit)
  }

  private take(step: Step, place: Place, isLast: boolean): void {
    if ('helper' in step) this.run(step.helper, place, isLast)
    else if ('role' in step) place.declare({ ...step, children: [] })
    else this.visit(step.use, place, isLast)
  }

  private visit(use: Use, { phase, scope, hasSubtests }: Place, isLast: boolean): void {
    const { clock, leaked } = this
    this.visits.set(use, [...(this.visits.get(use) ?? []), { clock, leaked, phase, scope, isLast, hasSubtests }])
    if (use.effect === 'stop') {
      if (clock && stops(use, clock)) {
        clock.stoppedIn = scope
        this.clock = undefined
      }
      if (leaked && stops(use, leaked)) this.leaked = undefined
    } else if (use.effect === 'start' || use.effect === 'set') {
      const joins = use.effect === 'set' || use.tool === 'runner'
      const isForOneTest = phase === 'test' || phase === 'afterEach'
      this.clock = (joins && clock) || { start: use, scope, isForOneTest, hasDate: false }
      this.clock.hasDate ||= use.effect === 'set' || use.spec?.when !== undefined
      this.leaked = undefined
      this.starts++
    }
  }

  private isLastIn(unit: NodePath, node: NodePath, phase: Phase): boolean {
    const isCleanUp = (text: string): boolean => CLEAN_UP.test(text) || (phase === 'afterEach' && !WAITS.test(text))
    for (let one: NodePath | null = node; one && one !== unit; one = one.parentPath) {
      if (one.isFunction() || one.isLoop() || (one.key === 'block' && one.parent.type === 'TryStatement')) return false
      const rest = one.isStatement() && one.inList ? one.getAllNextSiblings() : []
      if (!rest.every((next) => isCleanUp(this.source.textOf(next)))) return false
    }
    return true
  }
}

export function stops({ tool, owner }: Use, { start }: Clock): boolean {
  return tool === start.tool && (owner === undefined || owner === start.owner)
}
