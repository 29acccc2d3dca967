import type { NodePath } from '@babel/traverse'
import { addStatementsBefore } from '../editing/lists.ts'
import { bindingOf, child, isCall, originOfBinding, outer } from '../editing/origins.ts'
import { endOf, type Source, startOf } from '../editing/source.ts'
import { isHookBody, isInstant, recast } from './syntax.ts'
import type { ClockSpec, Rewriter, Use, Visit } from './uses.ts'

interface Start {
  readonly use: Use
  readonly spec: ClockSpec
  readonly starter: string
  /** The tool's call stays, below the new one. */
  readonly keepsCall: boolean
  /** A statement that goes first. */
  before?: string
}

interface Reach {
  readonly use: Use
  /** The starts whose clock it may mean. */
  readonly starts: readonly Use[]
  readonly maybeNone: boolean
  edit(handle: string, dot: string): void
}

const HANDLE_NAMES = ['time', 'clock', 'fakeTime']

export class FileRewriter implements Rewriter {
  readonly source: Source
  /** What the file has to import, by the name that it is exported under. */
  readonly imports: Map<string, string> = new Map()
  /** The variable that tests and hooks share, if they need one. */
  sharedHandle: string | undefined
  private readonly adapterNames = new Map<string, string>()
  private readonly starts = new Map<Use, Start>()
  private readonly reaches: Reach[] = []

  constructor(source: Source) {
    this.source = source
    for (const [name, binding] of Object.entries(source.program.scope.bindings)) {
      const exported = /^@?stilltime\S* (\w+)$/.exec(originOfBinding(binding) ?? '')?.[1]
      if (exported) this.adapterNames.set(exported, name)
    }
  }

  nameOf(exported: string): string {
    const known = this.adapterNames.get(exported)
    if (known) return known
    const name = this.freeName([exported, `stilltime${exported[0]?.toUpperCase()}${exported.slice(1)}`])
    this.adapterNames.set(exported, name)
    this.imports.set(exported, name)
    return name
  }

  /**
   * In the body of a file or block, a tool's fake time starts at once and is one for all tests, as that of `freeze` is.
   * A test's subtests share its timers in the same way.
   */
  start(use: Use, visits: readonly Visit[], keepsCall = false): void {
    const spec = use.spec ?? {}
    const isShared = visits.some(({ phase, hasSubtests }) => phase === 'body' || hasSubtests)
    const starters = isShared ? ['freeze', 'travel'] : ['useFrozenTime', 'useRunningTime']
    const start: Start = { use, spec, keepsCall, starter: this.nameOf(starters[spec.isRunning ? 1 : 0] as string) }
    this.starts.set(use, start)
    // The tool has one fake time, where clocks would nest.
    if (visits.some(({ clock }) => clock && clock.start.tool === use.tool && clock.start.tool !== 'sinon')) {
      this.reach(use, visits, (handle, dot) => {
        start.before = `${handle}${dot}restore()`
      })
    }
  }

  reach(use: Use, visits: readonly Visit[], edit: Reach['edit']): void {
    const starts = [...new Set(visits.flatMap(({ clock }) => clock?.start ?? []))]
    this.reaches.push({ use, starts, maybeNone: visits.length === 0 || visits.some(({ clock }) => !clock), edit })
  }

  callOnClock(use: Use, visits: readonly Visit[], method: string, spec: ClockSpec = {}): void {
    this.reach(use, visits, (handle, dot) => {
      const [open, close] = dateAround(spec)
      recast(
        this.source,
        use.node,
        `${handle}${method === 'restore' ? dot : '.'}${method}(${open}`,
        spec.when,
        `${close})`,
      )
      if (!isCall(use.node)) this.source.wrap(use.node, '() => ', '')
    })
  }

  finish(): void {
    const handle = this.freeName(HANDLE_NAMES)
    const shared = new Set<Use>()
    const local = new Set<Use>()
    const reachesOf = (start: Use): Reach[] =>
      this.reaches.filter(({ starts }) => starts.length === 0 || starts.includes(start))
    for (const reach of this.reaches) {
      const held = this.heldIn(reach)
      const starts =
        reach.starts.length > 0 ? reach.starts : [...this.starts.keys()].filter(({ tool }) => tool === reach.use.tool)
      const isLocal = starts.every((start) => reachesOf(start).every((other) => this.isBelow(other, start)))
      if (!held) for (const start of starts) (isLocal ? local : shared).add(start)
      if (!held && !isLocal) this.sharedHandle = handle
      reach.edit(held ?? handle, reach.maybeNone && (held || !isLocal) ? '?.' : '.')
    }
    const keyword = /^\s*(const|let) /m.test(this.source.text) || !/^\s*var /m.test(this.source.text) ? 'const' : 'var'
    for (const start of this.starts.values()) {
      this.write(start, shared.has(start.use) ? `${handle} = ` : local.has(start.use) ? `${keyword} ${handle} = ` : '')
    }
  }

  private freeName(wanted: readonly string[]): string {
    const { scope } = this.source.program
    const isFree = (name: string): boolean => !scope.hasReference(name) && !scope.hasGlobal(name)
    let number = 2
    while (!isFree(`${wanted[0]}${number}`)) number++
    return wanted.find(isFree) ?? `${wanted[0]}${number}`
  }

  /** The variable that the file itself gives the clock, if `reach` can see it. */
  private heldIn({ use, starts }: Reach): string | undefined {
    const bindings = starts.map(({ node }) => {
      const parent = outer(node).parentPath as NodePath
      if (parent.isVariableDeclarator()) return bindingOf(child(parent, 'id'))
      return parent.isAssignmentExpression() ? bindingOf(child(parent, 'left')) : undefined
    })
    const [first] = bindings
    const isHeld =
      first && bindings.every((one) => one === first) && use.node.scope.getBinding(first.identifier.name) === first
    return isHeld && use.tool === 'sinon' ? first.identifier.name : undefined
  }

  /** Whether a constant at `start` would serve `reach`. */
  private isBelow({ use, starts }: Reach, start: Use): boolean {
    const statement = start.node.parentPath as NodePath
    if (starts.length !== 1 || !statement.isExpressionStatement() || !statement.inList) return false
    const block = statement.parentPath
    const isAlone = [...this.starts.keys()].every(
      (other) => other === start || other.node.parentPath?.parentPath !== block,
    )
    return isAlone && use.node.isDescendant(block) && startOf(use.node) > endOf(start.node)
  }

  private write({ use: { node }, spec, starter, keepsCall, before }: Start, assignment: string): void {
    const { source } = this
    const line = node.find((one) => one.isStatement() || (one.key === 'body' && one.isExpression())) as NodePath
    if (keepsCall && isCall(node)) {
      addStatementsBefore(source, line, [...(before ? [before] : []), `${assignment}${starter}()`])
      return
    }
    const options = spec.options && Object.keys(spec.options).length > 0 ? `, ${source.literal(spec.options)}` : ''
    const [open, close] = dateAround(spec)
    if (keepsCall) source.wrap(node, `${assignment}${starter}(); `, '()')
    else
      recast(
        source,
        node,
        `${assignment}${starter}(${open}`,
        spec.when ?? (options && 'undefined'),
        `${close}${options})`,
      )
    // A hook may not return a clock.
    if (!isCall(node) || isHookBody(node)) {
      source.wrap(
        outer(node),
        `${isCall(node) ? '' : '() => '}{ ${before ? `${before}; ` : ''}`,
        `${source.semicolon} }`,
      )
      return
    }
    if (assignment && !/Statement$|^Variable|^Assignment/.test(node.parent.type)) source.wrap(node, '(', ')')
    if (before) addStatementsBefore(source, line, [before])
  }
}

export function dateAround({ when, asDate, orZero }: ClockSpec): [open: string, close: string] {
  if (orZero) return ['', ' ?? 0']
  return asDate && typeof when === 'object' && !isInstant(when) ? ['new Date(', ')'] : ['', '']
}
