// Goes through a file in the runner's order, to learn which fake time is on at each use.
import type { NodePath } from '@babel/traverse'
import type { Source } from '../editing/source.ts'
import { type Hook, isLoopCall, type Outline, type Role, type Step } from './outline.ts'
import type { FakeTime, Phase, Use, Visit } from './uses.ts'

interface Declared {
  readonly role: Role
  readonly node: NodePath
  readonly callback: NodePath
  readonly children: Declared[]
}

interface Stage {
  readonly phase: Phase
  readonly scope: object
  readonly hasSubtests: boolean
  /** Takes the tests, blocks and hooks that the code declares. */
  declare(one: Declared): void
}

const CLEAN_UP = /^(?:(?:vi|jest|sinon)\.\w+|[\w.]+\.(?:mock)?(?:[rR]estore|[rR]eset|Clear)|done)\(\);?$/

/** Code that may wait or read the date, or a hook that may return a promise. */
const WAITS =
  /\b(await|return|done|then|Date|setTimeout)\b|(^|afterEach\()\(\w*\)\s*=>\s*(?!(vi|jest|sinon|sandbox|mock)\.|cleanup\(|[\s{])/

/** Whether an `afterEach` in the text of set-up files may need timers to fire. */
export const waitsAfterEach = (config: string): boolean => WAITS.test(/afterEach\([\s\S]*/.exec(config)?.[0] ?? '')

/** The outermost loop within `unit` that `node` is in. */
function loopAround(node: NodePath, unit: NodePath): NodePath | undefined {
  const around = node.getAncestry()
  return around
    .slice(1, around.indexOf(unit))
    .findLast((one) => one.isLoop() || (one.isFunction() && isLoopCall(one.parentPath)))
}

export class Rehearsal {
  readonly visits: Map<Use, Visit[]> = new Map()
  /** Tests that run from start to end on fake time that an earlier one has left on. */
  readonly heirs: Array<{ test: NodePath; leaked: FakeTime }> = []
  private readonly source: Source
  private readonly outline: Outline
  /** A set-up file ends all fake time after each test. */
  private readonly isCleanedUp: boolean
  private readonly running = new Set<NodePath>()
  private clock: FakeTime | undefined
  private leaked: FakeTime | undefined
  private starts = 0

  constructor(source: Source, outline: Outline, isCleanedUp: boolean) {
    this.source = source
    this.outline = outline
    this.isCleanedUp = isCleanedUp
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
        this.run(callback, { phase, scope: members, hasSubtests: false, declare() {} }, phase === 'afterAll')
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
    const stage: Stage = {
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
    for (const { callback } of before) this.run(callback, stage, false)
    const { leaked, starts } = this
    if (test) this.run(test.callback, stage, true)
    if (test && leaked && leaked === this.leaked && starts === this.starts) this.heirs.push({ test: test.node, leaked })
    const last = [...after, ...(stage.hasSubtests ? [] : ownHooks('afterEach')), ...ownHooks('afterAll')]
    for (const hook of last) {
      // Runners differ on the order of these hooks.
      const waits = last.some((other) => other !== hook && WAITS.test(this.source.textOf(other.callback)))
      this.run(hook.callback, { ...stage, phase: 'afterEach' }, !waits)
    }
    this.leave(own)
  }

  private leave(scope: object): void {
    if (this.clock?.scope !== scope) return
    this.leaked = this.clock.start.endsItself || this.isCleanedUp ? undefined : this.clock
    this.clock = undefined
  }

  private run(unit: NodePath, stage: Stage, endsTest: boolean): void {
    if (this.running.has(unit)) return
    this.running.add(unit)
    const steps = this.outline.stepsOf(unit)
    const loops = steps.map((step) => ('role' in step ? undefined : loopAround(step.node, unit)))
    for (const [index, step] of steps.entries()) {
      this.take(step, stage, endsTest && this.isLastIn(unit, step.node, stage.phase))
      // A second round shows what the first has left on.
      const loop = loops[index]
      if (loop && loops.lastIndexOf(loop) === index) {
        for (const again of steps.filter((_, at) => loops[at] === loop)) this.take(again, stage, false)
      }
    }
    this.running.delete(unit)
  }

  private take(step: Step, stage: Stage, isLast: boolean): void {
    if ('helper' in step) this.run(step.helper, stage, isLast)
    else if ('role' in step) stage.declare({ ...step, children: [] })
    else this.visit(step.use, stage, isLast)
  }

  private visit(use: Use, { phase, scope, hasSubtests }: Stage, isLast: boolean): void {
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
    const isCleanUp = (text: string): boolean => CLEAN_UP.test(text) || (phase.startsWith('after') && !WAITS.test(text))
    for (let one: NodePath | null = node; one && one !== unit; one = one.parentPath) {
      if (one.isFunction() || one.isLoop() || (one.key === 'block' && one.parent.type === 'TryStatement')) return false
      const rest = one.isStatement() && one.inList ? one.getAllNextSiblings() : []
      if (!rest.every((next) => isCleanUp(this.source.textOf(next)))) return false
    }
    return true
  }
}

export function stops({ tool, owner }: Use, { start }: FakeTime): boolean {
  return tool === start.tool && (owner === undefined || owner === start.owner)
}
