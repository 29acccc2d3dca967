// Follows Sinon's clock object through a file, and puts each use of it into the words of a `Time`.
import type { NodePath } from '@babel/traverse'
import {
  bindingOf,
  callOf,
  child,
  children,
  isCall,
  isMember,
  keyOf,
  memberOf,
  outer,
  resolved,
  stringIn,
} from '../../editing/origins.ts'
import { endOf, startOf } from '../../editing/source.ts'
import { roleOf } from '../outline.ts'
import { argumentsOf, isDropped } from '../syntax.ts'
import type { Rewriter, Survey, Use, Visit } from '../uses.ts'

const ESCAPES =
  "Sinon's clock object goes to other code here, and stilltime's has other methods. Pass that code what it needs, such as (ms) => clock.tick(ms)."
const STUBBED =
  "A stub on Sinon's clock object sees the global timers, and one on stilltime's would not. Stub the global instead, as in sinon.spy(globalThis, 'setTimeout'), or look at time.pending()."

const RENAMED: Readonly<Record<string, string>> = {
  tick: 'advanceSync',
  tickAsync: 'advance',
  nextAsync: 'next',
  runAllAsync: 'runAll',
  setSystemTime: 'set',
  restore: 'restore',
  uninstall: 'restore',
}
const SAME = /^(set|clear)(Timeout|Interval)$/
const TAKES_NUMBER = /^(tick|tickAsync|setSystemTime)$/

/** `time.next` and `time.runAll` let promises settle on the way, which these calls of Sinon's do not. */
const SPELT_OUT: Readonly<Record<string, (clock: string) => string>> = {
  next: (clock) => `${clock}.advanceSync(${clock}.pending()[0]?.dueIn ?? 0)`,
  runAll: (clock) => `while (${clock}.pending().length > 0) ${clock}.advanceSync(${clock}.pending()[0]?.dueIn ?? 0)`,
  runToLast: (clock) => `${clock}.advanceSync(${clock}.pending().at(-1)?.dueIn ?? 0)`,
  runToLastAsync: (clock) => `${clock}.advance(${clock}.pending().at(-1)?.dueIn ?? 0)`,
  countTimers: (clock) => `${clock}.pending().length`,
}

const WAYS_OUT: Readonly<Record<string, string>> = {
  jump: 'Use await time.skip(ms).',
  reset: 'Start a fresh clock for each test.',
  runMicrotasks: 'Use await time.advance(0).',
  runToFrame: 'Use time.advanceSync(16).',
  setTickMode: "Use timers: 'auto', or await time.until(work).",
  timers: 'Use time.pending().',
}

const own = <Item>(table: Readonly<Record<string, Item>>, key: string): Item | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined

/** Whether the value is only tested, as in `if (clock)`. */
function isTested({ key, parentPath }: NodePath): boolean {
  if (parentPath?.isLogicalExpression({ operator: '&&' })) return key === 'left' || isTested(parentPath)
  return key === 'test' || parentPath?.isUnaryExpression() === true || parentPath?.isBinaryExpression() === true
}

/** The value of a callback's last expression, as in `act(() => clock.tick(5))`, is seldom wanted. */
function isResultUnused(call: NodePath): boolean {
  const { key, parentPath } = outer(call)
  if (parentPath?.isAwaitExpression()) return isResultUnused(parentPath)
  return isDropped(call) || key === 'body' || parentPath?.isReturnStatement() === true
}

export class SinonClocks {
  private readonly survey: Survey
  private readonly seen = new Set<unknown>()

  constructor(survey: Survey) {
    this.survey = survey
  }

  /** `value` is an expression that gives the clock. */
  follow(value: NodePath): void {
    const node = outer(value)
    const parent = node.parentPath as NodePath
    const member = memberOf(value)
    if (!this.isNew(node) || isTested(node) || parent.isTSTypeQuery() || (isDropped(node) && !member)) return
    if (member) this.useOf(member, (_, __, edit) => edit(this.survey.source.textOf(node)))
    else if (parent.isVariableDeclarator()) this.followHolder(child(parent, 'id'))
    else if (parent.isAssignmentExpression() && node.key === 'right') {
      this.followHolder(child(parent, 'left'))
      this.follow(parent)
    } else if (node.listKey === 'arguments' && isCall(parent)) this.followArgument(node, parent)
    else if (parent.isReturnStatement() || node.key === 'body') this.followResult(node)
    else this.survey.refuse(node, ESCAPES)
  }

  /** `sandbox.clock`, which a sandbox will no longer have. */
  followSandboxClock(value: NodePath): void {
    const member = memberOf(value)
    if (!member) {
      this.survey.refuse(value, 'Keep the result of useFakeTimers() in a variable, and use that here.')
      return
    }
    this.useOf(member, (rewriter, [use, visits], edit) =>
      rewriter.reach(use, visits, (handle) => {
        if (!edit(handle)) this.survey.source.replace(value, handle)
      }),
    )
  }

  private isNew(one: unknown): boolean {
    return !this.seen.has(one) && Boolean(this.seen.add(one))
  }

  private followHolder(holder: NodePath): void {
    const { source, refuse } = this.survey
    const [binding, text] = [bindingOf(holder), source.textOf(holder)]
    if (!this.isNew(binding ?? text)) return
    if (!holder.isIdentifier() && !isMember(holder))
      refuse(holder, 'Keep the whole clock in a variable, and call its methods on that.')
    else if (/^(globalThis|global|window|module|exports)\./.test(text) || (holder.isIdentifier() && !binding))
      refuse(holder, ESCAPES)
    // `this.clock` in a hook is `this.clock` in a test, and no binding says so.
    const key = isMember(holder) ? keyOf(holder) : undefined
    const mentions =
      binding?.referencePaths ??
      source.nodes.filter((node) => key !== undefined && isMember(node) && keyOf(node) === key)
    for (const mention of mentions) {
      const isWritten = outer(mention).key === 'left' && outer(mention).parent.type === 'AssignmentExpression'
      if (isWritten) continue
      if (binding || source.textOf(mention) === text) this.follow(mention)
      else if (!/^(sinon|sandbox)\./.test(source.textOf(mention)))
        refuse(mention, `This may be the clock in \`${text}\`. Keep the clock in a variable.`)
    }
    const patterns =
      key === undefined
        ? []
        : source.nodes.filter(
            (node) => node.parent.type === 'ObjectPattern' && node.isObjectProperty() && keyOf(node) === key,
          )
    for (const property of patterns) this.followHolder(child(property, 'value'))
  }

  private followArgument(argument: NodePath, call: NodePath): void {
    const callee = resolved(child(call, 'callee'))
    const parameter = callee.isFunction() ? children(callee, 'params')[argument.key as number] : undefined
    const isStub = /\b(stub|spy|spyOn|replace|mock|method)$/.test(this.survey.source.textOf(callee))
    if (parameter) this.followHolder(parameter)
    else this.survey.refuse(argument, isStub ? STUBBED : ESCAPES)
  }

  private followResult(result: NodePath): void {
    const helper = result.getFunctionParent() as NodePath
    const named = helper.isFunctionDeclaration() ? helper : helper.parentPath
    const binding =
      named?.isFunctionDeclaration() || named?.isVariableDeclarator()
        ? named.parentPath.scope.getBinding((named.node.id as { name: string }).name)
        : undefined
    const calls = binding?.referencePaths.filter((mention) => !roleOf(mention.parentPath)).map(callOf)
    if (!calls?.every((call) => call !== undefined) || (helper.node as { async?: boolean }).async)
      this.survey.refuse(result, ESCAPES)
    else for (const call of calls) this.follow(call)
  }

  /** `schedule` calls `edit` with the clock's name. That gives whether it has replaced the whole call. */
  private useOf(
    member: NodePath,
    schedule: (rewriter: Rewriter, visited: [Use, readonly Visit[]], edit: (clock: string) => boolean) => void,
  ): void {
    const name = keyOf(member) ?? ''
    const call = callOf(member)
    const advice = this.objectionTo(member, name, call)
    if (advice) {
      this.survey.refuse(member, advice)
      return
    }
    const use: Use = {
      node: call ?? member,
      tool: 'sinon',
      effect: own(RENAMED, name) === 'restore' ? 'stop' : /^(now|countTimers)$/.test(name) ? 'watch' : 'move',
      rewrite: (rewriter, visits) => schedule(rewriter, [use, visits], (clock) => this.edit(member, name, call, clock)),
    }
    this.survey.uses.push(use)
  }

  private objectionTo(member: NodePath, name: string, call: NodePath | undefined): string | undefined {
    const { key, parent } = outer(member)
    const isWritten = (key === 'left' && parent.type === 'AssignmentExpression') || parent.type === 'UpdateExpression'
    if (name === 'now') return isWritten ? 'Use time.set(when).' : undefined
    if (!own(RENAMED, name) && !own(SPELT_OUT, name) && !SAME.test(name)) {
      return `stilltime's clock has no \`${name}\`. ${own(WAYS_OUT, name) ?? 'Use the global, which follows the clock.'}`
    }
    if (!call) {
      if (own(RENAMED, name) === 'restore' && !isWritten) return undefined
      return isWritten || SAME.test(name)
        ? STUBBED
        : `Call \`${name}\` on the clock itself, as in (ms) => clock.${name}(ms).`
    }
    if (SAME.test(name) || name === 'countTimers') return undefined
    const taker = call.getFunctionParent()?.parentPath
    if (
      /^(tick|next|run[A-Z]\w*)(?<!Async)$/.test(name) &&
      taker &&
      / set(Timeout|Interval)$/.test(this.survey.callees.get(taker) ?? '')
    ) {
      return "A timer's callback cannot move time synchronously. Use time.shift(ms) for the date, or time.advance(ms), which waits its turn."
    }
    if (name.endsWith('Async') && (call.parentPath?.isExpressionStatement() || call.parentPath?.isUnaryExpression())) {
      return 'An advance that is still under way when its test ends is an error. Put `await` before it.'
    }
    const isThrowTest = call.findParent(
      (one) => one.isTryStatement() || (one.isFunction() && /throw/i.test(this.calleeAround(one))),
    )
    if (name === 'runAll' && (!call.parentPath?.isExpressionStatement() || isThrowTest))
      return 'Use await time.runAll(), which is asynchronous.'
    const isChained = name.endsWith('Async') && !call.parentPath?.isAwaitExpression()
    return isResultUnused(call) || isChained
      ? undefined
      : `stilltime's \`${name}\` gives no result. Read clock.now after it.`
  }

  private calleeAround(callback: NodePath): string {
    const statement =
      callback.listKey === 'arguments' && !roleOf(callback.parentPath) ? callback.getStatementParent() : undefined
    return statement ? this.survey.source.textOf(statement) : ''
  }

  private edit(member: NodePath, name: string, call: NodePath | undefined, clock: string): boolean {
    const { source } = this.survey
    const spelt = own(SPELT_OUT, name)
    if (spelt && call) {
      source.replace(call, spelt(clock))
      return true
    }
    const [amount] = call ? argumentsOf(call) : []
    // In old versions of Sinon, a tick could go back.
    const goesBack = name === 'tick' && amount && resolved(amount).isUnaryExpression({ operator: '-' })
    const renamed = name === 'now' ? 'now().getTime()' : goesBack ? 'shift' : own(RENAMED, name)
    const property = child(member, 'property')
    if (renamed && renamed !== name) {
      if (property.isIdentifier()) source.replace(property, renamed)
      else source.replaceRange(endOf(child(member, 'object')), endOf(member), `.${renamed}`)
    }
    if (call && !amount && TAKES_NUMBER.test(name)) source.insert(endOf(call) - 1, '0')
    // Sinon reads text as [[hours:]minutes:]seconds.
    const text = amount && name.startsWith('tick') ? stringIn(resolved(amount)) : undefined
    if (amount && text && /^(\d\d:){0,2}\d\d?$/.test(text)) {
      const seconds = text.split(':').reduce((sum, part) => sum * 60 + Number(part), 0)
      source.replaceRange(startOf(amount), endOf(amount), String(seconds * 1000))
    }
    return false
  }
}
