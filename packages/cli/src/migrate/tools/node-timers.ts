// The mock timers of node:test: `mock.timers`, and `t.mock.timers`, which the runner resets after the test.
import type { Binding, NodePath } from '@babel/traverse'
import { addStatementsBefore, removeRange } from '../../editing/lists.ts'
import {
  bindingOf,
  callOf,
  child,
  children,
  inner,
  isMember,
  keyOf,
  memberOf,
  originOf,
  outer,
  resolved,
} from '../../editing/origins.ts'
import { endOf, startOf } from '../../editing/source.ts'
import { argumentsOf, isDropped, isRemovable, propertiesOf, removeCall, stringsIn } from '../syntax.ts'
import type { ClockSpec, Survey, Use } from '../uses.ts'
import { clockFaking, UNREAD_OPTIONS } from './faked-globals.ts'
import { isLastAct, ownVisits } from './stopping.ts'

const MOCK = /^(node:test|@?stilltime\/node-test)( test| it)? mock$/

/** Whose `mock` this is, if it is node:test's. */
function mockKind(wrapped: NodePath): 'module' | 'context' | undefined {
  const node = resolved(wrapped)
  if (MOCK.test(originOf(node) ?? '')) return 'module'
  if (isMember(node))
    return keyOf(node) === 'mock' && bindingOf(inner(child(node, 'object')))?.kind === 'param' ? 'context' : undefined
  return node.isIdentifier({ name: 'mock' }) && bindingOf(node) && originOf(node) === undefined ? 'context' : undefined
}

function specFrom(survey: Survey, call: NodePath): ClockSpec {
  const [first] = argumentsOf(call)
  const options = first && propertiesOf(first)
  // Node ignores a number in place of the options.
  const list = options ? options.get('apis') : first?.isNumericLiteral() ? undefined : first
  const names = list && stringsIn(list)
  if (list && !names) survey.refuse(call, UNREAD_OPTIONS)
  return clockFaking(survey, call, names, options?.get('now'))
}

function reset(survey: Survey, node: NodePath, keepsCall: boolean): Use {
  const use: Use = {
    node,
    tool: 'node',
    effect: 'stop',
    rewrite(rewriter, all) {
      const visits = ownVisits(use, all)

      const line = node.parentPath?.isExpressionStatement() ? node.parentPath : node
      if (keepsCall) {
        if (!isLastAct(visits, survey))
          rewriter.reach(use, visits, (handle, dot) =>
            addStatementsBefore(survey.source, line, [`${handle}${dot}restore()`]),
          )
      } else if (isLastAct(visits, survey) && isRemovable(node)) removeCall(survey.source, node)
      else rewriter.callOnClock(use, visits, 'restore')
    },
  }
  return use
}

function useOf(survey: Survey, call: NodePath, method: string, endsItself: boolean): Use | undefined {
  const [amount] = argumentsOf(call)
  const move = (rewrite: NonNullable<Use['rewrite']>): Use => ({ node: call, tool: 'node', effect: 'move', rewrite })
  let use: Use | undefined
  if (method === 'enable') {
    const spec = specFrom(survey, call)
    use = {
      node: call,
      tool: 'node',
      effect: 'start',
      endsItself,
      spec,
      rewrite: (rewriter, visits) => rewriter.start(use as Use, visits),
    }
  } else if (method === 'reset') use = reset(survey, call, false)
  else if (method === 'tick')
    use = move((rewriter, visits) => rewriter.callOnClock(use as Use, visits, 'advanceSync', { when: amount ?? '1' }))
  else if (method === 'runAll') {
    use = move((rewriter, visits) =>
      rewriter.reach(use as Use, visits, (time) =>
        survey.source.replace(call, `${time}.advanceSync(${time}.pending().at(-1)?.dueIn ?? 0)`),
      ),
    )
  } else if (method === 'setTime') {
    use = move((rewriter, visits) => {
      const previous = call.getStatementParent()?.getPrevSibling()
      const followsStart = visits.every(({ clock }) => previous?.node && clock?.start.node.isDescendant(previous))
      const ticksLater = /\.(tick|runAll)\(/.test(
        survey.source.text.slice(call.node.end as number, call.getFunctionParent()?.node.end as number),
      )
      if (!followsStart && ticksLater && visits.some(({ clock }) => clock?.start.spec?.options?.timers === 'manual')) {
        survey.refuse(
          call,
          "Node's setTime counts towards the delays of timers, and time.set() does not. Use time.set(when), or await time.skip(ms) if they are to fire.",
        )
      } else rewriter.callOnClock(use as Use, visits, 'set', { when: amount })
    })
  }
  return use
}

/** The variable that `holder` declares, if it holds nothing else and its statement declares no other. */
function aliasIn(holder: NodePath, declarator: NodePath | null): Binding | undefined {
  const binding = declarator?.isVariableDeclarator() && declarator.parentPath.inList ? bindingOf(holder) : undefined
  return binding?.constant && children(declarator?.parentPath as NodePath, 'declarations').length === 1
    ? binding
    : undefined
}

function follow(survey: Survey, timers: NodePath, endsItself: boolean): void {
  const { source, uses, refuse } = survey
  const member = memberOf(timers)
  const call = member && callOf(member)
  const use = member && call && useOf(survey, call, keyOf(member) ?? '', endsItself)
  if (use) {
    uses.push(use)
    return
  }
  const isProperty = timers.isObjectProperty() && children(timers.parentPath, 'properties').length === 1
  const declarator = (isProperty ? timers.parentPath : outer(timers))?.parentPath ?? null
  const holder = isProperty ? child(timers, 'value') : declarator?.isVariableDeclarator() && child(declarator, 'id')
  const alias = holder && aliasIn(holder, declarator)
  if (!alias) {
    refuse(timers, 'Call enable, tick, setTime, runAll or reset on mock.timers directly.')
    return
  }
  const node = declarator?.parentPath as NodePath
  uses.push({ node, tool: 'node', effect: 'watch', rewrite: () => removeRange(source, startOf(node), endOf(node)) })
  for (const mention of alias.referencePaths) follow(survey, mention, endsItself)
}

export function findNodeTimers(survey: Survey): void {
  const { source, uses } = survey
  if (!/node[:-]test/.test(source.text)) return
  for (const node of source.nodes) {
    const name =
      isMember(node) || (node.isObjectProperty() && node.parent.type === 'ObjectPattern') ? keyOf(node) : undefined
    if (name !== 'timers' && name !== 'reset') continue
    const around = node.parentPath?.parentPath as NodePath
    const call = callOf(node)
    if (isMember(node)) {
      const kind = mockKind(child(node, 'object'))
      if (kind && name === 'timers') follow(survey, node, kind === 'context')
      else if (kind && call && isDropped(call)) uses.push(reset(survey, call, true))
    } else if (name === 'timers') {
      const from = around.isVariableDeclarator() && around.node.init ? mockKind(child(around, 'init')) : undefined
      if (from || (around.isObjectProperty() && keyOf(around) === 'mock')) follow(survey, node, from !== 'module')
    }
  }
}
