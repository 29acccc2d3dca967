// Code that works beside another tool's fake time, and would not under a clock.
import type { NodePath } from '@babel/traverse'
import {
  bindingOf,
  callOf,
  child,
  isCall,
  isMember,
  keyOf,
  memberOf,
  originOf,
  outer,
  stringIn,
} from '../editing/origins.ts'
import { argumentsOf } from './syntax.ts'
import type { FakeTime, Survey, Visit } from './uses.ts'

const TIMER = /^(?:globalThis|(?:node:)?timers(?:\/promises| promises)?) (setTimeout|setInterval)(?: bind \(\))?$/
const PROMISIFIED = /^(?:node:)?util promisify \(\)$/
const DATE = /^globalThis Date(?: now(?: bind \(\))?)?$/
const STUBBING = /\b(?:spyOn|stub|spy|replace|replaceProperty|method|stubGlobal)$/
const UNDOES_SPIES = /\b(?:restore|clear|reset)(?:All)?Mocks\b|\bmock(?:Restore|Clear|Reset)\b|\.restore\(/

const staysReal = (name: string): string =>
  `This \`${name}\` stays real beside fake timers, but follows a stilltime clock. Wait with real.sleep(ms), or call it inside real.run(() => …).`

const holdsTimers = ({ start }: FakeTime): boolean => start.spec?.options?.timers !== 'real' || start.tool === 'runner'

/** Calls `act` if the code may run on a clock that `accepts`. */
function whenOnClock({ uses }: Survey, node: NodePath, accepts: (clock: FakeTime) => boolean, act: () => void): void {
  const isMoved = ({ clock }: Visit): boolean =>
    clock !== undefined && clock.start.tool !== 'stilltime' && accepts(clock)
  uses.push({
    node,
    effect: 'watch',
    rewrite: (_, visits) => (visits.length === 0 || visits.some(isMoved) ? act() : undefined),
  })
}

/** What a name holds that the file took while it was real. */
function savedIn(node: NodePath): string | undefined {
  const binding = bindingOf(node)
  if (!binding?.referencePaths.includes(node)) return undefined
  const origin = originOf(node) ?? ''
  const { path } = binding
  const wrapped =
    PROMISIFIED.test(origin) && path.isVariableDeclarator() ? argumentsOf(child(path, 'init'))[0] : undefined
  return wrapped ? originOf(wrapped) : origin
}

function findSaved(survey: Survey): void {
  const { source, uses, refuse } = survey
  const takenOnClock = new Set<unknown>()
  const watched = new Set<unknown>()
  for (const node of source.nodes) {
    const binding = bindingOf(node)
    const origin = savedIn(node) ?? ''
    const member = memberOf(node)
    const readsDate =
      origin === 'globalThis Date'
        ? (member && keyOf(member) === 'now' && callOf(member)) ||
          (node.key === 'callee' && (node.parent as { arguments?: [] }).arguments?.length === 0)
        : DATE.test(origin) && callOf(node)
    // One that is only put back, as in `global.setTimeout = saved`, is no matter.
    const setsTimer = TIMER.test(origin) && outer(node).key !== 'right'
    if (!binding || !(readsDate || setsTimer)) continue
    const taken = binding.constantViolations[0] ?? binding.path
    if (!watched.has(binding)) {
      watched.add(binding)
      const note = (visits: readonly Visit[]): unknown =>
        visits.length > 0 && visits.every(({ clock, phase }) => clock && phase !== 'body') && takenOnClock.add(binding)
      uses.push({ node: taken, effect: 'watch', rewrite: (_, visits) => note(visits) })
    }
    const advice = setsTimer
      ? staysReal(TIMER.exec(origin)?.[1] as string)
      : 'This saved `Date` stays real beside fake time, but follows a stilltime clock. Use real.now().'
    const isInRealRun = node.findParent(
      (one) => isCall(one) && /stilltime\S* real run$/.test(originOf(child(one, 'callee')) ?? ''),
    )
    if (!isInRealRun)
      whenOnClock(
        survey,
        node,
        setsTimer ? holdsTimers : () => true,
        () => takenOnClock.has(binding) || refuse(taken, advice),
      )
  }
}

/** The global that a call or an assignment replaces: `Date`, `Date now`, `setTimeout`. */
function stubbedBy(node: NodePath, origin: string | undefined, { source }: Survey): string | undefined {
  if (node.isAssignmentExpression())
    return isMember(child(node, 'left')) ? originOf(child(node, 'left'))?.replace('globalThis ', '') : undefined
  if (!isCall(node) || !STUBBING.test(origin ?? source.textOf(child(node, 'callee')))) return undefined
  const [object, key] = argumentsOf(node)
  return stringIn(object) ?? (object && `${originOf(object)} ${stringIn(key)}`.replace('globalThis ', ''))
}

function findStubs(survey: Survey): void {
  const { source, callees, config, uses, refuse } = survey
  const spiedAgain = new Set<string>()
  const undoesSpies = UNDOES_SPIES.test(source.text + config)
  for (const node of source.nodes) {
    const name = stubbedBy(node, callees.get(node), survey) ?? ''
    if (/^Date( now)?$/.test(name)) checkDateStub(survey, node, undoesSpies && isCall(node))
    else if (/^(set|clear)(Timeout|Interval)$/.test(name) && !undoesSpies && isCall(node)) {
      const check = (visits: readonly Visit[]): void => {
        for (const _ of visits.filter(({ clock }) => clock?.isForOneTest && clock.start.tool !== 'stilltime')) {
          if (spiedAgain.has(name))
            refuse(
              node,
              `New fake timers discard a spy on \`${name}\`, and a new clock does not. Restore all mocks in afterEach.`,
            )
          spiedAgain.add(name)
        }
      }
      uses.push({ node, effect: 'watch', rewrite: (_, visits) => check(visits) })
    }
  }
}

/** A clock does not start on top of a stub of the date. One that a test makes and undoes is out of the way. */
function checkDateStub({ uses, refuse }: Survey, node: NodePath, isUndone: boolean): void {
  const startsNear = (): boolean =>
    uses.some((use) => /^(start|set)$/.test(use.effect) && use.node.getFunctionParent() === node.getFunctionParent())
  const isOwn = ({ phase, clock }: Visit): boolean => phase === 'test' && !clock && node.getFunctionParent()?.key !== 0
  uses.push({
    node,
    effect: 'watch',
    rewrite(_, visits) {
      if (isUndone && visits.length > 0 && visits.every(isOwn) && !startsNear()) return
      refuse(node, 'A clock does not start on top of a stub of `Date`. Remove the stub, and use time.set(when).')
    },
  })
}

/** The synchronous ticks of Sinon and Node also run immediates. */
function findImmediates(survey: Survey): void {
  const { callees, source, refuse } = survey
  const holdsImmediates = ({ start }: FakeTime): boolean => {
    const text = source.textOf(start.node)
    return /^(sinon|node)$/.test(start.tool ?? '') && (text.includes('setImmediate') || !/toFake|apis|\[/.test(text))
  }
  for (const [node, origin] of callees) {
    if (origin !== 'globalThis setImmediate' || !isCall(node) || bindingOf(child(node, 'callee'))) continue
    whenOnClock(survey, node, holdsImmediates, () =>
      refuse(node, 'advanceSync does not run an immediate. Wait for it with await time.advance(0).'),
    )
  }
}

/** The fake timers of `vi` and `jest` leave Node's modules alone. */
function findModuleTimers(survey: Survey): void {
  for (const [node, origin] of survey.callees) {
    const name = /^(?:node:)?timers\b.* (setTimeout|setInterval|wait)$/.exec(origin)?.[1]
    if (!name || !isCall(node) || !isMember(child(node, 'callee'))) continue
    const isRunners = ({ start }: FakeTime): boolean => start.tool === 'runner' && start.effect === 'start'
    whenOnClock(survey, node, isRunners, () => survey.refuse(node, staysReal(name)))
  }
}

/** Fake timers start `performance.now()` at 0, and a clock takes it on from where it is. */
function findAbsoluteReads(survey: Survey): void {
  for (const [node, origin] of survey.callees) {
    if (
      !isCall(node) ||
      !/^(globalThis|(node:)?perf_hooks) performance now$|^(globalThis |node:)?process hrtime( bigint)?$/.test(origin)
    )
      continue
    const { listKey, parentPath } = outer(node)
    const isCompared =
      listKey === 'arguments' && /^(t\.)?(expect|assert)\b/.test(survey.source.textOf(parentPath as NodePath))
    const isWithNumber = /[(,]\s*\[?\d[\d_, ]*n?\]?\s*\)/.test(
      survey.source.textOf(node.getStatementParent() as NodePath),
    )
    if (!isCompared || !isWithNumber || argumentsOf(node).length > 0) continue
    whenOnClock(survey, node, holdsTimers, () =>
      survey.refuse(
        node,
        'This time starts at 0 under fake timers, and not under a clock. Compare the difference of two readings.',
      ),
    )
  }
}

export function findHazards(survey: Survey): void {
  findAbsoluteReads(survey)
  findSaved(survey)
  findStubs(survey)
  findImmediates(survey)
  findModuleTimers(survey)
}
