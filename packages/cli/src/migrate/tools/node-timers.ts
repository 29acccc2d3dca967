// The mock timers of node:test: `mock.timers`, and `t.mock.timers`, which the runner resets after the test.
import type { NodePath } from '@babel/traverse'
import { addStatementBefore } from '../../editing/lists.ts'
import {
  bindingOf,
  callOf,
  child,
  inner,
  isMember,
  keyOf,
  memberOf,
  originOf,
  resolved,
} from '../../editing/origins.ts'
import { argumentsOf, isDropped, isRemovable, propertiesOf, removeCall, stringsIn } from '../syntax.ts'
import type { ClockSpec, Survey, Use } from '../uses.ts'
import { clockFaking, PARTLY_FAKED } from './faked-globals.ts'
import { ownVisits } from './stopping.ts'

const MOCK = /^(node:test|@?stilltime\/node-test)( test| it)? mock$/

/** Whose `mock` this is, if it is node:test's. */
function mockKind(wrapped: NodePath): 'module' | 'context' | undefined {
  const node = resolved(wrapped)
  if (MOCK.test(originOf(node) ?? '')) return 'module'
  if (isMember(node))
    return keyOf(node) === 'mock' && bindingOf(inner(child(node, 'object')))?.kind === 'param' ? 'context' : undefined
  return node.isIdentifier({ name: 'mock' }) && bindingOf(node) && originOf(node) === undefined ? 'context' : undefined
}

function specFrom({ source, refuse }: Survey, call: NodePath): ClockSpec {
  const [first] = argumentsOf(call)
  const options = first && propertiesOf(first)
  const list = options ? options.get('apis') : first
  const names = list && stringsIn(list)
  const spec = list && !names ? undefined : clockFaking(names, options?.get('now') ?? '0', source.text)
  if (!spec) refuse(call, PARTLY_FAKED)
  return spec ?? {}
}

function reset(survey: Survey, node: NodePath, keepsCall: boolean): Use {
  const use: Use = {
    node,
    tool: 'node',
    effect: 'stop',
    rewrite(rewriter, all) {
      const visits = ownVisits(use, all)
      const findsNone = visits.length > 0 && visits.every(({ clock }) => !clock)
      const line = node.parentPath?.isExpressionStatement() ? node.parentPath : node
      if (keepsCall) {
        if (!findsNone)
          rewriter.reach(use, visits, (handle, dot) =>
            addStatementBefore(survey.source, line, `${handle}${dot}restore()`),
          )
      } else if ((findsNone || (visits.length > 0 && visits.every(({ isLast }) => isLast))) && isRemovable(node))
        removeCall(survey.source, node)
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
          "Node's setTime brings timers nearer, and time.set() does not. Use time.set(when), or await time.skip(ms) if they are to fire.",
        )
      } else rewriter.callOnClock(use as Use, visits, 'set', { when: amount })
    })
  }
  return use
}

export function findNodeTimers(survey: Survey): void {
  const { source, uses, refuse } = survey
  if (!/node[:-]test/.test(source.text)) return
  const follow = (timers: NodePath, endsItself: boolean): void => {
    const member = memberOf(timers)
    const call = member && callOf(member)
    const use = member && call && useOf(survey, call, keyOf(member) ?? '', endsItself)
    if (use) uses.push(use)
    else refuse(timers, 'Call enable, tick, setTime, runAll or reset on mock.timers directly.')
  }
  for (const node of source.nodes) {
    const isDestructured = node.isObjectProperty() && node.parent.type === 'ObjectPattern' && keyOf(node) === 'timers'
    if (isDestructured && /mock/.test(source.textOf(node.parentPath.parentPath as NodePath).slice(0, 200)))
      follow(node, false)
    const kind =
      isMember(node) && /^(timers|reset)$/.test(keyOf(node) ?? '') ? mockKind(child(node, 'object')) : undefined
    const call = callOf(node)
    if (kind && keyOf(node) === 'timers') follow(node, kind === 'context')
    else if (kind && call && isDropped(call)) uses.push(reset(survey, call, true))
  }
}
