// Sinon and @sinonjs/fake-timers: the calls that start and stop their clock.
import type { NodePath } from '@babel/traverse'
import { addStatementsBefore } from '../../editing/lists.ts'
import { callOf, child, inner, isCall, isMember, keyOf, originOf, resolved } from '../../editing/origins.ts'
import { argumentsOf, isDropped, propertiesOf, stringsIn } from '../syntax.ts'
import type { ClockSpec, Survey, Use } from '../uses.ts'
import { clockFaking, UNREAD_OPTIONS } from './faked-globals.ts'
import { SinonClocks } from './sinon-clock.ts'
import { isLastAct, ownVisits } from './stopping.ts'

const SINON = String.raw`(?:sinon(?:/\S+)?|globalThis sinon)`
const SANDBOX = new RegExp(String.raw`^${SINON}(?: (?:createSandbox|sandbox create) \(\))?$`)
const FAKE_TIMERS = '(?:@sinonjs/fake-timers|lolex)'
const INSTALL = new RegExp(`^${FAKE_TIMERS} install$`)
const CLOCK_TYPE = new RegExp(`^(?:${SINON} SinonFakeTimers|${FAKE_TIMERS} (?:InstalledClock|Clock))$`)
const KNOWN_OPTIONS = [
  'now',
  'toFake',
  'loopLimit',
  'shouldAdvanceTime',
  'advanceTimeDelta',
  'shouldClearNativeTimers',
  'ignoreMissingTimers',
]

function specFrom(survey: Survey, node: NodePath): ClockSpec {
  const { source, refuse } = survey
  const [first, ...rest] = argumentsOf(node)
  const options = first && propertiesOf(first)
  const giveUp = (advice: string): ClockSpec => {
    refuse(node, advice)
    return {}
  }
  if (rest.length > 0 || first?.isSpreadElement() || (first && !options && resolved(first).isObjectExpression()))
    return giveUp(UNREAD_OPTIONS)
  if (!options) {
    const isOptions =
      first &&
      (INSTALL.test(originOf(child(node, 'callee')) ?? '') || /^(opt|conf)|(Opt|Conf)/.test(source.textOf(first)))
    return isOptions ? giveUp(UNREAD_OPTIONS) : clockFaking(survey, node, undefined, first)
  }
  const other = [...options.keys()].find((name) => !KNOWN_OPTIONS.includes(name))
  if (other) return giveUp(`The option \`${other}\` has to be moved by hand: see the options of useFrozenTime.`)
  const [toFake, advances, limit] = ['toFake', 'shouldAdvanceTime', 'loopLimit'].map((name) => options.get(name))
  const names = toFake && stringsIn(toFake)
  const [advancesValue, limitValue] = [advances && resolved(advances), limit && resolved(limit)]
  if (
    (toFake && !names) ||
    (advancesValue && !advancesValue.isBooleanLiteral()) ||
    (limitValue && !limitValue.isNumericLiteral())
  )
    return giveUp(UNREAD_OPTIONS)
  if (names?.some((name) => /^(nextTick|queueMicrotask)$/.test(name))) {
    return giveUp(
      'advanceSync does not run next-ticks. Take them out of `toFake`, and wait for them with await time.advance(0).',
    )
  }
  const spec = clockFaking(survey, node, names?.length ? names : undefined, options.get('now'))
  const loopLimit: ClockSpec['options'] = limitValue?.isNumericLiteral() ? { loopLimit: limitValue.node.value } : {}
  if (!advancesValue?.isBooleanLiteral({ value: true })) return { ...spec, options: { ...spec.options, ...loopLimit } }
  return { ...spec, isRunning: true, options: { ...(spec.options?.timers === 'real' && spec.options), ...loopLimit } }
}

/** A sandbox's `restore` also restores its stubs, so it stays. */
function sandboxStop(survey: Survey, node: NodePath, owner: string): Use {
  const { source, refuse } = survey
  const use: Use = {
    node,
    tool: 'sinon',
    effect: 'stop',
    owner,
    rewrite(rewriter, all) {
      const visits = ownVisits(use, all)
      if (isLastAct(visits, survey)) return
      const line = node.parentPath?.isExpressionStatement() ? node.parentPath : node
      if (!isCall(node))
        rewriter.reach(use, visits, (handle) =>
          source.wrap(node, `() => { ${handle}?.restore(); `, `()${source.semicolon} }`),
        )
      else if (line === node && node.key !== 'body')
        refuse(node, 'Make this call a statement of its own, so that the clock can end before it.')
      else rewriter.reach(use, visits, (handle, dot) => addStatementsBefore(source, line, [`${handle}${dot}restore()`]))
    },
  }
  return use
}

/** Sandboxes are told apart by how the file spells them: `sandbox`, `this.sinon`. */
function sandboxesIn({ source }: Survey): (node: NodePath) => boolean {
  const isMade = (node: NodePath): boolean => SANDBOX.test(originOf(node) ?? '')
  const assigned = source.nodes.filter((node) => node.isAssignmentExpression() && isMade(child(node, 'right')))
  const members = new Set(
    assigned
      .map((node) => child(node, 'left'))
      .filter(isMember)
      .map((node) => source.textOf(node)),
  )
  return (node) => isMade(node) || members.has(source.textOf(node))
}

function isClockType(node: NodePath): boolean {
  if (!node.isTSTypeReference()) return false
  const name = child(node, 'typeName')
  if (!name.isIdentifier({ name: 'ReturnType' })) return CLOCK_TYPE.test(originOf(name) ?? '')
  const query = child(node, 'typeParameters.params.0')
  const origin = query.isTSTypeQuery() ? (originOf(child(query, 'exprName')) ?? '') : ''
  return INSTALL.test(origin) || (SANDBOX.test(origin.replace(/ useFakeTimers$/, '')) && origin.endsWith('Timers'))
}

export function findSinon(survey: Survey): void {
  const { source, uses, callees, refuse } = survey
  const isSandbox = sandboxesIn(survey)
  const clocks = new SinonClocks(survey)
  const ownerOf = (member: NodePath): NodePath | undefined =>
    isMember(member) ? inner(child(member, 'object')) : undefined
  const addStart = (node: NodePath, owner: string): void => {
    const use: Use = {
      node,
      tool: 'sinon',
      effect: 'start',
      owner,
      spec: specFrom(survey, node),
      rewrite: (rewriter, visits) => rewriter.start(use, visits),
    }
    uses.push(use)
    if (isCall(node) && !isDropped(node)) clocks.follow(node)
  }

  for (const [node, origin] of callees) {
    const callee = isCall(node) ? inner(child(node, 'callee')) : node
    if (INSTALL.test(origin)) addStart(node, '')
    else if (!isMember(callee) && new RegExp(`^${SINON} useFakeTimers$`).test(origin)) addStart(node, 'sinon')
    else if (new RegExp(`^${FAKE_TIMERS} withGlobal`).test(origin))
      refuse(node, 'Start this clock with freeze(now, { global }).')
    else if (SANDBOX.test(`${origin} ()`) && argumentsOf(node).some((one) => propertiesOf(one)?.has('useFakeTimers'))) {
      refuse(node, "Take `useFakeTimers` out of the sandbox's options, and call sandbox.useFakeTimers() instead.")
    }
  }
  const members = source.nodes
    .filter(isMember)
    .filter((member) => /^(useFakeTimers|clock|(verifyAndR|r)estore)$/.test(keyOf(member) ?? ''))
  for (const member of members) {
    const [object, name, node] = [ownerOf(member) as NodePath, keyOf(member), callOf(member) ?? member]
    const owner = SANDBOX.test(`${originOf(object)} createSandbox ()`) ? 'sinon' : source.textOf(object)
    const isUsed = isCall(node) || node.listKey === 'arguments'
    if (!isSandbox(object)) {
      const isKnown = resolved(object).isObjectExpression() || uses.some((use) => use.node === node)
      if (name === 'useFakeTimers' && isCall(node) && !isKnown)
        refuse(node, `It cannot be told what \`${owner}\` is. Use sinon, jest or vi directly.`)
    } else if (name === 'clock') clocks.followSandboxClock(member)
    else if (name === 'useFakeTimers' && isUsed) addStart(node, owner)
    else if (isUsed && name !== 'useFakeTimers') uses.push(sandboxStop(survey, node, owner))
  }
  if (!uses.some(({ tool, effect }) => tool === 'sinon' && effect === 'start')) return
  for (const node of source.nodes.filter(isClockType)) {
    uses.push({
      node,
      tool: 'sinon',
      effect: 'watch',
      rewrite: (rewriter) => source.replace(node, rewriter.nameOf('Time')),
    })
  }
}
