import type { Rule } from 'eslint'
import type * as ES from 'estree'
import { keyOf, type Origin, Origins, parentOf, wrapped } from './origins.ts'
import { WALL_CLOCK_READS, type WallClockRead } from './wall-clock-reads.ts'

function readsAt(origins: readonly Origin[]): WallClockRead[] {
  return origins.flatMap(({ path }) => WALL_CLOCK_READS.filter(({ callee }) => callee.test(path.join(' '))))
}

/** Whether the function goes to other code, which may call it. A call through a variable is reported where it is made. */
function isHandedOn(node: ES.Node): boolean {
  const parent = parentOf(node)
  switch (parent.type) {
    case 'CallExpression':
    case 'NewExpression':
      return parent.callee !== node
    case 'MemberExpression':
      return ['call', 'apply', 'bind'].includes(keyOf(parent.property, parent.computed) ?? '')
    case 'AssignmentExpression':
      return parent.right === node && parent.left.type !== 'Identifier'
    case 'AssignmentPattern':
      return parent.right === node
    case 'VariableDeclarator':
      return parentOf(parentOf(parent)).type === 'ExportNamedDeclaration'
    case 'Property':
    case 'PropertyDefinition':
      return parent.value === node
    case 'ConditionalExpression':
      return parent.test !== node
    case 'LogicalExpression':
      return parent.operator !== '&&'
    default:
      return /^(Return|Arrow|Array(?!Pattern)|ExportDefault|JSXExpression)/.test(parent.type)
  }
}

export const noAmbientTime: Rule.RuleModule = {
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow reads of the wall clock that do not go through an injected clock' },
    schema: [],
    messages: { read: '`{{read}}` reads the wall clock. Take the date, or a `Clock`, as a parameter.' },
  },

  create(context) {
    const { sourceCode } = context
    const origins = new Origins(sourceCode)

    function report(node: ES.Node): void {
      const text = sourceCode.getText(node).replace(/\s+/g, ' ')
      context.report({ node, messageId: 'read', data: { read: text.length > 60 ? `…${text.slice(-50)}` : text } })
    }

    function checkCall(call: ES.CallExpression | ES.NewExpression): void {
      const isNew = call.type === 'NewExpression'
      if (readsAt(origins.of(call.callee)).some(({ when }) => when?.(call.arguments, isNew) ?? true)) report(call)
    }

    function checkValue(value: ES.Node): void {
      if (isHandedOn(wrapped(value)) && readsAt(origins.of(value)).some(({ when }) => !when)) report(value)
    }

    return {
      CallExpression: checkCall,
      NewExpression: checkCall,
      MemberExpression: checkValue,
      'Program:exit'() {
        for (const { references } of sourceCode.scopeManager.scopes) {
          for (const use of references) if (use.isReadOnly()) checkValue(use.identifier as ES.Node)
        }
      },
    }
  },
}
