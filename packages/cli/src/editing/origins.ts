// Where a value comes from, as far as one file's bindings tell.
import type { Binding, NodePath } from '@babel/traverse'
import type * as t from '@babel/types'

const WRAPPER = /^(TS(As|Satisfies|NonNull|Instantiation)Expression|TSTypeAssertion|TypeCastExpression)$/
const GLOBAL_OBJECTS = new Set(['globalThis', 'window', 'self', 'global'])

export type Call = NodePath<t.CallExpression>
export type Member = NodePath<t.MemberExpression>

export const isCall = (node: NodePath | null): node is Call => /^(Optional)?CallExpression$/.test(node?.type ?? '')
export const isMember = (node: NodePath | null): node is Member =>
  /^(Optional)?MemberExpression$/.test(node?.type ?? '')

export function child(node: NodePath, key: string): NodePath {
  return node.get(key) as NodePath
}

export function children(node: NodePath, key: string): NodePath[] {
  return node.get(key) as NodePath[]
}

/** The expression inside any type assertions. */
export function inner(node: NodePath): NodePath {
  return WRAPPER.test(node.type) ? inner(child(node, 'expression')) : node
}

/** The expression with the type assertions around it. */
export function outer(node: NodePath): NodePath {
  return node.parentPath && WRAPPER.test(node.parentPath.type) ? outer(node.parentPath) : node
}

/** The call of which `node` is the callee. */
export function callOf(node: NodePath): Call | undefined {
  const { key, parentPath } = outer(node)
  return key === 'callee' && isCall(parentPath) ? parentPath : undefined
}

/** The member that is taken from `node`. */
export function memberOf(node: NodePath): Member | undefined {
  const { key, parentPath } = outer(node)
  return key === 'object' && isMember(parentPath) ? parentPath : undefined
}

export function stringIn(wrapped: NodePath | undefined): string | undefined {
  const node = wrapped?.node && inner(wrapped).node
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0) return node.quasis[0]?.value.cooked
  return node?.type === 'StringLiteral' ? node.value : undefined
}

/** The name of a property or a member. */
export function keyOf(node: NodePath): string | undefined {
  const key = child(node, isMember(node) ? 'property' : 'key')
  return !(node.node as t.ObjectProperty).computed && key.isIdentifier() ? key.node.name : stringIn(key)
}

export function bindingOf(node: NodePath): Binding | undefined {
  return node.isIdentifier() ? node.scope.getBinding(node.node.name) : undefined
}

/** The value of a variable that is given just one, followed to its end. Any other expression comes back as it is. */
export function resolved(wrapped: NodePath, depth = 0): NodePath {
  const node = inner(wrapped)
  const binding = bindingOf(node)
  if (!binding?.constant || depth > 20) return node
  const { path } = binding
  if (path.isFunctionDeclaration()) return path
  return path.isVariableDeclarator() && path.node.id.type === 'Identifier' && path.node.init
    ? resolved(child(path, 'init'), depth + 1)
    : node
}

function step(origin: string | undefined, name: string | undefined): string | undefined {
  if (origin === undefined || name === undefined) return undefined
  const staysPut = origin === 'globalThis' ? GLOBAL_OBJECTS.has(name) : name === 'default' && !origin.includes(' ')
  return staysPut ? origin : `${origin} ${name}`
}

function originOfTarget(target: NodePath, seen: Set<Binding>): string | undefined {
  const parent = target.parentPath as NodePath
  if (parent.isVariableDeclarator()) return parent.node.init ? originOf(child(parent, 'init'), seen) : undefined
  if (parent.isAssignmentExpression()) return originOf(child(parent, 'right'), seen)
  return parent.isObjectProperty() ? step(originOfTarget(parent.parentPath, seen), keyOf(parent)) : undefined
}

export function originOfBinding(binding: Binding, seen: Set<Binding> = new Set()): string | undefined {
  if (seen.has(binding)) return undefined
  const { path, identifier } = binding
  if (path.isTSImportEqualsDeclaration()) return stringIn(child(path, 'moduleReference.expression'))
  if (path.parent.type === 'ImportDeclaration') {
    const { value } = path.parent.source
    if (!path.isImportSpecifier()) return value
    const { imported } = path.node
    return step(value, imported.type === 'Identifier' ? imported.name : imported.value)
  }
  // `declare const jest` describes a global.
  if ((path.parent as t.VariableDeclaration).declare) return step('globalThis', identifier.name)
  for (const write of [path, ...binding.constantViolations]) {
    const names = write.isAssignmentExpression() ? child(write, 'left') : write
    const target = (names.getBindingIdentifierPaths() as Record<string, NodePath>)[identifier.name]
    const origin = target && originOfTarget(target, new Set([...seen, binding]))
    if (origin && origin !== 'globalThis undefined') return origin
  }
  return undefined
}

/**
 * A module or `globalThis`, and the steps taken from it, joined by spaces: `sinon createSandbox () restore`, or
 * `globalThis jest`. Undefined for a value that the file makes itself, or is passed.
 */
export function originOf(wrapped: NodePath, seen: Set<Binding> = new Set()): string | undefined {
  const node = inner(wrapped)
  if (node.isIdentifier()) {
    const binding = bindingOf(node)
    return binding ? originOfBinding(binding, seen) : step('globalThis', node.node.name)
  }
  if (isMember(node)) return step(originOf(child(node, 'object'), seen), keyOf(node))
  if (node.isTSQualifiedName()) return step(originOf(child(node, 'left'), seen), node.node.right.name)
  if (node.isAwaitExpression()) return originOf(child(node, 'argument'), seen)
  if (!isCall(node)) return undefined
  const callee = node.node.callee
  const origin = originOf(child(node, 'callee'), seen)
  const loads =
    callee.type === 'Import' ||
    (callee.type === 'Identifier' && callee.name === 'require') ||
    / (require|import)Actual$/.test(origin ?? '')
  return loads ? stringIn(children(node, 'arguments')[0]) : step(origin, '()')
}
