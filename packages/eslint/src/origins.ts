// Where a value comes from, as far as one file's syntax tells.
import type { Rule, Scope, SourceCode } from 'eslint'
import type * as ES from 'estree'

/**
 * A root, and the steps taken from it. `['globalThis', 'Date', 'now']` is a global's property, and
 * `['luxon', 'DateTime', 'now', '()']` the result of calling a module's. A parameter's root is `PARAMETER`.
 */
export interface Origin {
  readonly path: readonly string[]
  readonly parameter?: { readonly node: ES.Node; readonly owner: ES.Function }
}

export const PARAMETER = '(parameter)'

const GLOBAL_OBJECTS = new Set(['globalThis', 'window', 'self', 'global'])
const WRAPPER = /^(ChainExpression|TS(As|Satisfies|NonNull|Instantiation)Expression|TSTypeAssertion)$/

export function parentOf(node: ES.Node): Rule.Node {
  return (node as Rule.Node).parent as Rule.Node
}

/** Whether the node has the same value as the expression in it. */
export function isWrapper(node: ES.Node): boolean {
  return WRAPPER.test(node.type)
}

/** The outermost node that has the same value. */
export function wrapped(node: ES.Node): ES.Node {
  return isWrapper(parentOf(node)) ? wrapped(parentOf(node)) : node
}

function textOf(node: ES.Node | undefined): string | undefined {
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0)
    return node.quasis[0]?.value.cooked ?? undefined
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined
}

export function keyOf(key: ES.Node, computed: boolean): string | undefined {
  return !computed && key.type === 'Identifier' ? key.name : textOf(key)
}

function step(origins: readonly Origin[], name: string | undefined): Origin[] {
  if (name === undefined) return []
  return origins.map((origin) => {
    const isRoot = origin.path.length === 1
    const staysPut = isRoot && (origin.path[0] === 'globalThis' ? GLOBAL_OBJECTS.has(name) : name === 'default')
    return staysPut ? origin : { ...origin, path: [...origin.path, name] }
  })
}

function moduleNamed(source: ES.Node | undefined): Origin[] {
  const name = textOf(source)
  return name === undefined ? [] : [{ path: [name] }]
}

export class Origins {
  private readonly source: SourceCode
  private readonly known = new Map<Scope.Variable, Origin[]>()

  constructor(source: SourceCode) {
    this.source = source
  }

  /** One for each value that the file may give the expression. */
  of(node: ES.Node): Origin[] {
    if (isWrapper(node)) return this.of((node as ES.ChainExpression).expression)
    switch (node.type) {
      case 'Identifier':
        return this.ofName(node)
      case 'MemberExpression':
        return step(this.of(node.object), keyOf(node.property, node.computed))
      case 'AwaitExpression':
        return this.of(node.argument)
      case 'ImportExpression':
        return moduleNamed(node.source)
      case 'CallExpression':
      case 'NewExpression':
        if (node.callee.type === 'Identifier' && node.callee.name === 'require') return moduleNamed(node.arguments[0])
        return step(this.of(node.callee), '()')
      default:
        return []
    }
  }

  /** What a pattern, or a name in one, is given. */
  ofTarget(target: ES.Node): Origin[] {
    const parent = parentOf(target)
    if ('params' in parent && (parent.params as ES.Node[]).includes(target)) {
      return [{ path: [PARAMETER], parameter: { node: target, owner: parent } }]
    }
    switch (parent.type) {
      case 'VariableDeclarator':
        return parent.init ? this.of(parent.init) : []
      case 'AssignmentExpression':
        return this.of(parent.right)
      case 'AssignmentPattern':
        return this.ofTarget(parent)
      case 'Property':
        return step(this.ofTarget(parentOf(parent)), keyOf(parent.key, parent.computed))
      default:
        return []
    }
  }

  variableOf(name: ES.Identifier): Scope.Variable | undefined {
    for (let scope: Scope.Scope | null = this.source.getScope(name); scope; scope = scope.upper) {
      const variable = scope.set.get(name.name)
      if (variable?.defs.some(isRealDefinition)) return variable
    }
    return undefined
  }

  private ofName(name: ES.Identifier): Origin[] {
    const variable = this.variableOf(name)
    if (!variable) return step([{ path: ['globalThis'] }], name.name)
    if (!this.known.has(variable)) {
      // A variable may be given a value that is made from itself.
      this.known.set(variable, [])
      const defined = variable.defs.flatMap((definition) => this.ofDefinition(definition))
      const written = variable.references.flatMap((use) =>
        use.isWrite() ? this.ofTarget(use.identifier as never) : [],
      )
      this.known.set(variable, [...new Set([...defined, ...written])].slice(0, 20))
    }
    return this.known.get(variable) as Origin[]
  }

  private ofDefinition(definition: Scope.Definition): Origin[] {
    if (definition.type === 'Parameter') return this.ofTarget(definition.name)
    if (definition.type !== 'ImportBinding') return []
    const { node, parent } = definition
    // TypeScript's `import moment = require('moment')`.
    if ('moduleReference' in node) return moduleNamed((node.moduleReference as { expression?: ES.Node }).expression)
    const whole = moduleNamed(parent.source)
    return node.type === 'ImportSpecifier' ? step(whole, keyOf(node.imported, false)) : whole
  }
}

/** `interface Date {…}` and `declare const Temporal` describe a global, and do not hide it. */
function isRealDefinition({ type, parent }: Scope.Definition): boolean {
  return (type as string) !== 'Type' && !(parent as { declare?: boolean } | null)?.declare
}
