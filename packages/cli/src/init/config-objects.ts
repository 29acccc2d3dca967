// Finds the objects that a configuration file stands for, without running it.
import type { NodePath } from '@babel/traverse'
import { Uneditable } from '../editing/changes.ts'
import {
  bindingOf,
  child,
  children,
  inner,
  isCall,
  isMember,
  keyOf,
  memberOf,
  originOf,
  outer,
  resolved,
} from '../editing/origins.ts'
import { isJson } from '../editing/parse.ts'
import { lineOf, type Source } from '../editing/source.ts'

/** The calls that pass their first argument's settings on. */
const PASSES_ON =
  /(?: (?:define\w*(?:Config|Project|Workspace)|getViteConfig|freeze)|^next\/jest(?:\.js)? \(\)|^@nuxt\S+ defineVitest\w+)$/

/** What is spread from these has none of the settings that we add. */
const HARMLESS = /^(?:ts-jest|jest-config|vitest\/config|@vitest\/\S+)[ /]/

export function cannotTell(source: Source, node: NodePath): Uneditable {
  const text = source.textOf(node).replace(/\s+/g, ' ')
  return new Uneditable(
    `Only running it would tell what \`${text.length > 50 ? `${text.slice(0, 40)}…` : text}\` holds.`,
    lineOf(node),
  )
}

function isModuleExports(node: NodePath): boolean {
  return isMember(node) && /^globalThis (module exports|exports default)$/.test(originOf(node) ?? '')
}

export function exportOf(source: Source): NodePath {
  const body = children(source.program, 'body')
  const exported = body.flatMap((statement) => {
    if (isJson(source.path) || statement.isTSExportAssignment()) return child(statement, 'expression')
    if (statement.isExportDefaultDeclaration()) return child(statement, 'declaration')
    if (statement.isExportNamedDeclaration() && !statement.node.source) {
      const names = children(statement, 'specifiers')
      return names
        .filter((one) => child(one, 'exported').isIdentifier({ name: 'default' }))
        .map((one) => child(one, 'local'))
    }
    return []
  })
  const assigned = source.nodes
    .filter((node) => node.isAssignmentExpression() && isModuleExports(child(node, 'left')))
    .map((node) => child(node, 'right'))
  const [only, ...others] = [...exported, ...assigned]
  if (only && others.length === 0) return only
  throw new Uneditable(only ? 'It exports more than one configuration.' : 'It exports no configuration of its own.')
}

/** Whether a call of an array's method leaves its first items first. */
function keepsOrder(callee: NodePath, [first]: readonly NodePath[]): boolean {
  if (!isMember(callee) || !inner(child(callee, 'object')).isArrayExpression()) return false
  return keyOf(callee) === 'concat' || (keyOf(callee) === 'filter' && first?.isIdentifier({ name: 'Boolean' }) === true)
}

function resultsOf(source: Source, callee: NodePath): NodePath[] {
  const body = child(callee, 'body')
  if (!body.isBlockStatement()) return [body]
  return source.nodes
    .filter((node) => node.isReturnStatement() && node.node.argument && node.getFunctionParent() === callee)
    .map((node) => child(node, 'argument'))
}

/** Edits one of a file's settings. It refuses where code could change that setting after the object that has it. */
export class Settings {
  readonly source: Source
  private readonly keys: readonly string[]

  /** `keys` lead to the setting. */
  constructor(source: Source, keys: readonly string[]) {
    this.source = source
    this.keys = keys
  }

  /** Each expression that `start` may come to, through variables, functions, conditions and helpers. */
  valuesOf(start: NodePath, depth = 0): NodePath[] {
    this.checkIsNotChanged(inner(start))
    const node = resolved(start)
    const each = (nodes: NodePath[]): NodePath[] => [...new Set(nodes.flatMap((one) => this.valuesOf(one, depth + 1)))]
    if (depth > 20) return [node]
    if (node.isAwaitExpression()) return each([child(node, 'argument')])
    if (node.isConditionalExpression()) return each([child(node, 'consequent'), child(node, 'alternate')])
    if (node.isFunction()) return each(resultsOf(this.source, node))
    if (!isCall(node)) return [node]
    const [callee, args] = [resolved(child(node, 'callee')), children(node, 'arguments')]
    const origin = originOf(child(node, 'callee')) ?? ''
    if (args[0] && PASSES_ON.test(origin)) return each([args[0]])
    if (/^vite(st\/config)? mergeConfig$/.test(origin))
      return each([this.sideToMergeInto(args.slice(0, 2)) ?? node].filter((one) => one !== node))
    if (keepsOrder(callee, args)) return each([child(callee, 'object')])
    const last = origin === 'globalThis Object assign' ? args.at(-1) : undefined
    if (last?.isObjectExpression() && this.peek(last, this.keys[0] ?? '')) return [last]
    // next/jest gives a function, which some configurations call themselves.
    return callee.isFunction() || (isCall(callee) && args.length === 0) ? each([callee]) : [node]
  }

  objectsOf(start: NodePath): NodePath[] {
    const values = this.valuesOf(start)
    const other = values.length === 0 ? start : values.find((value) => !value.isObjectExpression())
    if (other) throw cannotTell(this.source, other)
    return values
  }

  /** The value that `object` has under `key`, its own or from a spread. */
  find(object: NodePath, key: string): NodePath | undefined {
    for (const property of children(object, 'properties').toReversed()) {
      if (property.isSpreadElement()) {
        const found = this.findInSpread(child(property, 'argument'), key)
        if (found) return found
      } else if (keyOf(property) === key && property.isObjectProperty()) return child(property, 'value')
      else if ([key, undefined].includes(keyOf(property))) throw cannotTell(this.source, property)
    }
    return undefined
  }

  /** As `find`, for a setting that is only looked at. One that cannot be seen counts as absent. */
  peek(object: NodePath, key: string): NodePath | undefined {
    try {
      return this.find(object, key)
    } catch (error) {
      if (!(error instanceof Uneditable)) throw error
      const own = children(object, 'properties').findLast((one) => one.isObjectProperty() && keyOf(one) === key)
      return own && child(own, 'value')
    }
  }

  private findInSpread(spread: NodePath, key: string): NodePath | undefined {
    if (HARMLESS.test(originOf(spread) ?? '')) return undefined
    const node = inner(spread)
    const values = this.valuesOf(node.isLogicalExpression({ operator: '&&' }) ? child(node, 'right') : node)
    const objects = values.filter((value) => !value.isNullLiteral() && !value.isIdentifier({ name: 'undefined' }))
    if (objects.some((value) => !value.isObjectExpression())) throw cannotTell(this.source, spread)
    const found = objects.flatMap((object) => this.find(object, key) ?? [])
    // It is there only under some condition.
    if (found.length > 0 && (values.length > 1 || node.isLogicalExpression())) throw cannotTell(this.source, spread)
    return found[0]
  }

  /** Vite joins the lists of the two sides, so the first that has settings for tests will do. */
  private sideToMergeInto(sides: NodePath[]): NodePath | undefined {
    const known = sides.filter((side) => this.valuesOf(side).every((value) => value.isObjectExpression()))
    return known.find((side) => this.valuesOf(side).some((object) => this.peek(object, 'test'))) ?? known.at(-1)
  }

  private checkIsNotChanged(name: NodePath): void {
    const { key, parentPath } = outer(name)
    const isExport = key === 'right' && parentPath && isModuleExports(child(parentPath, 'left'))
    const exports = isExport ? this.source.nodes.filter((node) => isModuleExports(node) && node.key !== 'left') : []
    const change = [...(bindingOf(name)?.referencePaths ?? []), ...exports].find((use) => this.changesSetting(use))
    if (change) throw new Uneditable('Code changes the configuration after it is made.', lineOf(change))
  }

  private changesSetting(use: NodePath): boolean {
    let target = use
    const steps: Array<string | undefined> = []
    for (let member = memberOf(use); member; member = memberOf(member)) {
      steps.push(keyOf(member))
      target = member
    }
    const { key, parentPath } = outer(target)
    const isSet = key === 'left' && parentPath?.isAssignmentExpression() === true && target !== use
    const isMerged =
      key === 0 && isCall(parentPath) && originOf(child(parentPath, 'callee')) === 'globalThis Object assign'
    return (isSet || isMerged) && steps.every((step) => step === undefined || this.keys.includes(step))
  }
}
