// A test file as blocks, hooks, tests and helpers, each with what it does in order.
import type { NodePath } from '@babel/traverse'
import {
  bindingOf,
  child,
  children,
  isCall,
  isMember,
  keyOf,
  originOf,
  outer,
  resolved,
  stringIn,
} from '../editing/origins.ts'
import { endOf, type Source } from '../editing/source.ts'
import type { Use } from './uses.ts'

export type Hook = 'beforeAll' | 'beforeEach' | 'afterEach' | 'afterAll'
export type Role = 'describe' | 'test' | Hook

export type Step =
  | { readonly node: NodePath; readonly use: Use }
  | { readonly node: NodePath; readonly helper: NodePath }
  | { readonly node: NodePath; readonly role: Role; readonly callback: NodePath }

const ROLES: ReadonlyArray<[Role, RegExp]> = [
  ['describe', /^[fx]?(describe|context|suite)$/],
  ['beforeAll', /^(beforeAll|before|suiteSetup)$/],
  ['beforeEach', /^(beforeEach|setup)$/],
  ['afterEach', /^(afterEach|teardown|onTestFinished)$/],
  ['afterAll', /^(afterAll|after|suiteTeardown)$/],
  ['test', /^([fx]?(it|test|specify)|node:test)$/],
]

function namesIn(callee: NodePath): string[] {
  if (callee.isIdentifier()) return [originOf(callee)?.split(' ').at(-1) ?? callee.node.name, callee.node.name]
  if (isCall(callee)) return namesIn(child(callee, 'callee'))
  if (callee.isTaggedTemplateExpression()) return namesIn(child(callee, 'tag'))
  return isMember(callee) ? [...namesIn(child(callee, 'object')), keyOf(callee) ?? ''] : []
}

/** What a call makes of the function that it is given, going by its name. */
export function roleOf(call: NodePath | null): Role | undefined {
  if (!isCall(call) || call.key === 'callee') return undefined
  const callee = child(call, 'callee')
  // A function of the file's own may have any name.
  if (resolved(callee).isFunction()) return undefined
  const names = namesIn(callee)
  const role = ROLES.find(([, pattern]) => names.some((name) => pattern.test(name)))?.[0]
  const isSetUp =
    names.some((name) => /^(setup|teardown)$/.test(name)) && !originOf(callee)?.match(/^(globalThis|mocha) \w+$/)
  return isSetUp || names.includes('extend') ? undefined : role
}

export function isLoopCall(call: NodePath | null): boolean {
  return isCall(call) && /^(forEach|map|each)$/.test(namesIn(child(call, 'callee')).at(-1) ?? '')
}

export class Outline {
  readonly hasTests: boolean
  /** The steps of the file's top, and of each function that does not simply run where it stands. */
  private readonly steps = new Map<NodePath, Step[]>()
  private readonly roles = new Map<NodePath, Role>()
  private readonly program: NodePath

  constructor(source: Source, uses: readonly Use[]) {
    this.program = source.program
    const usedNodes = new Set(uses.map(({ node }) => node))
    const given = new Set<NodePath>()
    for (const call of source.nodes.filter(isCall)) {
      const role = roleOf(call) ?? this.roleOfUnknown(call)
      const argument =
        role && children(call, 'arguments').findLast((one) => resolved(one).isFunction() || usedNodes.has(one))
      if (!role || !argument) continue
      const callback = usedNodes.has(argument) ? argument : resolved(argument)
      given.add(argument)
      this.roles.set(callback, role)
      this.add(this.unitOf(call), { node: call, role, callback })
    }
    for (const use of uses) this.add(given.has(use.node) ? use.node : this.unitOf(use.node), { node: use.node, use })
    for (const node of source.nodes) {
      const helper = bindingOf(node)?.referencePaths.includes(node) && !given.has(node) ? resolved(node) : undefined
      const isExport =
        node.parent.type.startsWith('Export') || node.findParent((one) => /exports\b/.test(assigneeOf(source, one)))
      if (helper?.isFunction() && !isExport)
        this.add(this.unitOf(node), {
          node: outer(node).key === 'callee' ? (outer(node).parentPath as NodePath) : node,
          helper,
        })
    }
    this.hasTests = [...this.roles.values()].includes('test')
    for (const steps of this.steps.values()) steps.sort((one, other) => endOf(one.node) - endOf(other.node))
  }

  stepsOf(unit: NodePath = this.program): readonly Step[] {
    return this.steps.get(unit) ?? []
  }

  private add(unit: NodePath, step: Step): void {
    this.steps.set(unit, [...this.stepsOf(unit), step])
  }

  /** A project's own kind of test: a title and a function, in a block. */
  private roleOfUnknown(call: NodePath): Role | undefined {
    const [title] = children(call, 'arguments')
    const hasTitle = stringIn(title) !== undefined || title?.isTemplateLiteral()
    const isMock = /\b(jest|vi) \w+$/.test(originOf(child(call, 'callee')) ?? '')
    return hasTitle && !isMock && this.isBlock(this.unitOf(call)) ? 'test' : undefined
  }

  private isBlock(unit: NodePath): boolean {
    return unit === this.program || this.roles.get(unit) === 'describe'
  }

  /** A callback in a test is taken to run where it stands. In a block, only that of a loop is. */
  private unitOf(node: NodePath): NodePath {
    const owner = node.getFunctionParent()
    if (!owner) return this.program
    const { listKey, key, parentPath } = outer(owner)
    if (this.roles.has(owner) || !parentPath || (listKey !== 'arguments' && key !== 'callee')) return owner
    const around = this.unitOf(owner)
    return isLoopCall(parentPath) || key === 'callee' || !this.isBlock(around) ? around : owner
  }
}

function assigneeOf(source: Source, node: NodePath): string {
  return node.isAssignmentExpression() ? source.textOf(child(node, 'left')) : ''
}
