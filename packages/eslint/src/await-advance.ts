import type { Rule } from 'eslint'
import type * as ES from 'estree'
import { Clocks, callTaking, isTestOrHook } from './clocks.ts'
import { isWrapper, keyOf, Origins, parentOf } from './origins.ts'

const ASYNC_MOVES = new Set(['advance', 'advanceTo', 'advanceUntil', 'skip', 'next', 'runAll', 'until'])

function isForEachCallback(callback: ES.Node): boolean {
  const callee = callTaking(callback)?.callee
  return callee?.type === 'MemberExpression' && keyOf(callee.property, callee.computed) === 'forEach'
}

/** Whether nothing takes the value. `void` says that this is meant. */
function isDropped(node: ES.Node): boolean {
  const parent = parentOf(node)
  switch (parent.type) {
    case 'ExpressionStatement':
      return true
    case 'ForStatement':
      return parent.test !== node
    case 'SequenceExpression':
      return parent.expressions.at(-1) !== node || isDropped(parent)
    case 'LogicalExpression':
      return parent.right === node && isDropped(parent)
    case 'ConditionalExpression':
      return parent.test !== node && isDropped(parent)
    case 'ArrowFunctionExpression':
      return isForEachCallback(parent)
    default:
      return isWrapper(parent) && isDropped(parent)
  }
}

function ownerOf(node: ES.Node): ES.Function | ES.Program | ES.StaticBlock {
  const parent = parentOf(node)
  return /Function|^Program$|^StaticBlock$/.test(parent.type) ? (parent as ES.Function) : ownerOf(parent)
}

function isMethod(owner: ES.Function): boolean {
  const parent = parentOf(owner)
  return parent.type === 'MethodDefinition' || (parent.type === 'Property' && (parent.method || parent.kind !== 'init'))
}

export const awaitAdvance: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Require `await` before each asynchronous move of a clock' },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: {
      dropped: '`{{method}}` returns a promise, so the next line runs before time has moved. Put `await` before it.',
      inForEach: '`forEach` does not wait for `{{method}}`. Use a `for…of` loop, with `await`.',
      makeAsync: 'Await it, and make this function async. Its callers must then await it too.',
    },
  },

  create(context) {
    const { sourceCode } = context
    const origins = new Origins(sourceCode)
    const clocks = new Clocks(origins)

    /** Jest and Mocha refuse a function that both takes `done` and returns a promise. */
    function takesDone({ params }: ES.Function): boolean {
      return params.some((parameter) => {
        const uses = parameter.type === 'Identifier' ? (origins.variableOf(parameter)?.references ?? []) : []
        return uses.some(({ identifier }) => {
          const parent = parentOf(identifier as ES.Node)
          const isCalled = parent.type === 'CallExpression' && parent.callee === identifier
          return isCalled || /^(done|cb|callback|next)$/.test(identifier.name)
        })
      })
    }

    function* awaitIn(owner: ES.Function, call: ES.Node, fixer: Rule.RuleFixer): Iterable<Rule.Fix> {
      yield fixer.insertTextBefore(owner, 'async ')
      const returned = (owner as { returnType?: { typeAnnotation: ES.Node } }).returnType?.typeAnnotation
      const type = returned && sourceCode.getText(returned)
      if (returned && !type?.startsWith('Promise<')) yield fixer.replaceText(returned, `Promise<${type}>`)
      yield fixer.insertTextBefore(call, 'await ')
    }

    function remedy(call: ES.Node): Pick<Rule.ReportDescriptorOptions, 'fix' | 'suggest'> {
      const owner = ownerOf(call)
      const plain = { fix: (fixer: Rule.RuleFixer) => fixer.insertTextBefore(call, 'await ') }
      if (owner.type === 'Program') return owner.body.some(({ type }) => /^(Import|Export)/.test(type)) ? plain : {}
      if (owner.type === 'StaticBlock') return {}
      if (owner.async) return plain
      if (owner.generator || isMethod(owner)) return {}
      const fix = (fixer: Rule.RuleFixer) => awaitIn(owner, call, fixer)
      if (!isTestOrHook(owner)) return { suggest: [{ messageId: 'makeAsync', fix }] }
      return takesDone(owner) ? {} : { fix }
    }

    return {
      CallExpression(call) {
        if (!isDropped(call)) return
        const move = origins
          .of(call.callee)
          .find(
            ({ path, ...rest }) =>
              ASYNC_MOVES.has(path.at(-1) ?? '') && clocks.has({ ...rest, path: path.slice(0, -1) }),
          )
        if (!move) return
        const data = { method: move.path.at(-1) as string }
        const owner = ownerOf(call)
        if (owner.type !== 'Program' && isForEachCallback(owner))
          context.report({ node: call, messageId: 'inForEach', data })
        else context.report({ node: call, messageId: 'dropped', data, ...remedy(call) })
      },
    }
  },
}
