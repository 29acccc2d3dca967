// Questions about a call's surroundings, and edits to a call, that several tools need.
import type { NodePath } from '@babel/traverse'
import { removeRange } from '../editing/lists.ts'
import { child, children, inner, isCall, keyOf, originOf, outer, resolved } from '../editing/origins.ts'
import { endOf, type Source, startOf } from '../editing/source.ts'
import { roleOf } from './outline.ts'

export function argumentsOf(node: NodePath): NodePath[] {
  return isCall(node) ? children(node, 'arguments') : []
}

/** The body of `() => …`, given to a test or a hook. */
export function isHookBody(node: NodePath): boolean {
  const { key, parentPath } = outer(node)
  return key === 'body' && roleOf(parentPath?.parentPath ?? null) !== undefined
}

/** Whether nothing looks at the value. */
export function isDropped(node: NodePath): boolean {
  const { key, parentPath } = outer(node)
  if (!parentPath) return false
  if (parentPath.isAwaitExpression() || (parentPath.isLogicalExpression() && key === 'right'))
    return isDropped(parentPath)
  if (parentPath.isReturnStatement()) return roleOf(parentPath.getFunctionParent()?.parentPath ?? null) !== undefined
  return parentPath.isExpressionStatement() || parentPath.isUnaryExpression({ operator: 'void' }) || isHookBody(node)
}

/** The properties of an object that the file spells out. Undefined for any other value. */
export function propertiesOf(node: NodePath): Map<string, NodePath> | undefined {
  const object = resolved(node)
  const properties = object.isObjectExpression() ? children(object, 'properties') : undefined
  if (!properties?.every((one) => one.isObjectProperty() && keyOf(one) !== undefined)) return undefined
  return new Map(properties.map((one) => [keyOf(one) as string, child(one, 'value')]))
}

/** The texts in an array that the file spells out. */
export function stringsIn(node: NodePath): string[] | undefined {
  const list = resolved(node)
  const items = list.isArrayExpression() ? list.node.elements : undefined
  return items?.every((item) => item?.type === 'StringLiteral') ? items.map(({ value }) => value) : undefined
}

/** Whether the value is sure to be a `Date` or a number. */
export function isInstant(wrapped: NodePath): boolean {
  const node = resolved(wrapped)
  if (node.isNewExpression()) return originOf(child(node, 'callee')) === 'globalThis Date'
  if (node.isBinaryExpression()) {
    const isNumber = (side: string): boolean =>
      isInstant(child(node, side)) && !resolved(child(node, side)).isNewExpression()
    return node.node.operator !== '+' || (isNumber('left') && isNumber('right'))
  }
  const callee = isCall(node) ? inner(child(node, 'callee')) : undefined
  return (
    node.isNumericLiteral() ||
    (callee?.isMemberExpression() === true && /^(getTime|toDate|UTC)$/.test(keyOf(callee) ?? '')) ||
    (!!callee && originOf(callee) === 'globalThis Date now')
  )
}

/** Puts `before` and `after` in place of all of `node` but `kept`, so that edits within that stand. */
export function recast(
  source: Source,
  node: NodePath,
  before: string,
  kept: NodePath | string | undefined,
  after: string,
): void {
  if (typeof kept === 'object' && kept.isDescendant(node)) {
    source.replaceRange(startOf(node), startOf(kept), before)
    source.replaceRange(endOf(kept), endOf(node), after)
  } else source.replace(node, `${before}${typeof kept === 'object' ? source.textOf(kept) : (kept ?? '')}${after}`)
}

/** Whether a call can go without leaving an empty block, or a value missing. */
export function isRemovable(node: NodePath): boolean {
  return removableAround(node) !== undefined
}

/** Removes a call, and the hook that does nothing else. */
export function removeCall(source: Source, node: NodePath): void {
  const statement = removableAround(node) as NodePath
  removeRange(source, startOf(statement), endOf(statement))
}

function removableAround(node: NodePath): NodePath | undefined {
  const parent = node.parentPath as NodePath
  const hookAround = (callback: NodePath): NodePath | undefined =>
    /^(before|after)/.test(roleOf(callback.parentPath) ?? '')
      ? removableAround(callback.parentPath as NodePath)
      : undefined
  if (node.listKey === 'arguments') return isCall(node) ? undefined : hookAround(node)
  if (node.key === 'body') return hookAround(parent)
  if (!parent.isExpressionStatement() || !parent.inList) return undefined
  const block = parent.parentPath
  if (children(block, 'body').length > 1 || block.isProgram()) return parent
  const hasComments = parent.node.leadingComments?.length || parent.node.trailingComments?.length
  return block.parentPath?.isFunction()
    ? ((hasComments ? undefined : hookAround(block.parentPath)) ?? parent)
    : undefined
}
