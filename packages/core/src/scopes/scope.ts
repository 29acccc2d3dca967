import type { Ending } from '../virtual/settings.ts'
import type { VirtualClock } from '../virtual/virtual-clock.ts'
import {
  type ActiveClock,
  createScope,
  engine,
  enteredScope,
  type Realm,
  type Scope,
  type ScopeKind,
} from './engine.ts'
import { passLeftoversOn } from './leftovers.ts'

const { storage } = engine

export function holdsClock(scope: Scope): boolean {
  return scope.clocks.length > 0 || scope.children.some(holdsClock)
}

/**
 * The innermost open scope of the calling context. From a block, and for code with no context such as a server's
 * handler, the way leads on down to the one test now running.
 */
export function scopeHere(): Scope {
  let scope = enteredScope() ?? engine.root
  while (!scope.open) scope = scope.parent as Scope
  for (;;) {
    const { children } = scope
    // Browsers allow overlapping tests only one clock, which must stay in sight of the test that started it.
    const child = children.length === 1 ? children[0] : storage ? undefined : children.find(holdsClock)
    if (!child) return scope
    scope = child
  }
}

/** The newest clock for `realm` in `from`, else in the scopes around it. */
export function clockFrom(from: Scope, realm: Realm): ActiveClock | undefined {
  for (let scope: Scope | undefined = from; scope && scope.kind !== 'real'; scope = scope.parent) {
    for (let index = scope.clocks.length - 1; index >= 0; index--) {
      if (scope.clocks[index]?.realm === realm) return scope.clocks[index]
    }
  }
  return undefined
}

function lookUp(realm: Realm): VirtualClock | undefined {
  const clock = realm.clockCount === 0 ? undefined : clockFrom(scopeHere(), realm)?.clock
  if (engine.callerDependentCount === 0 || realm.clockCount === 0) {
    realm.answer = clock
    realm.answeredAt = engine.version
  }
  return clock
}

/** The caller's clock. Every shim asks on every call, so the answer is kept while it is the same for all callers. */
export function currentClock(realm: Realm): VirtualClock | undefined {
  return realm.answeredAt === engine.version ? realm.answer : lookUp(realm)
}

/** Whether the caller is inside `real.run`. */
export function inRealScope(): boolean {
  return engine.callerDependentCount > 0 && scopeHere().kind === 'real'
}

export function open(kind: ScopeKind, parent: Scope): Scope {
  const scope = createScope(kind, parent)
  // With no async context to follow, `withTime` can only be seen by everyone.
  if (kind === 'real' || (kind === 'private' && storage)) {
    parent.hidden ??= new Set()
    parent.hidden.add(scope)
    engine.callerDependentCount++
  } else if (parent.children.push(scope) > 1) engine.callerDependentCount++
  engine.version++
  return scope
}

/** Where `real.run` goes from `scope`. Its work may outlast the call, so one scope stays open and serves every call. */
export function realScopeOf(scope: Scope): Scope {
  if (scope.kind === 'real') return scope
  scope.real ??= open('real', scope)
  return scope.real
}

/** As `close`, for the scope of a `withTime`. What `real.run` started in it stays on real time. */
export function closePrivate(scope: Scope): unknown[] {
  const errors = close(scope, 'restored')
  if (scope.real && scope.parent?.open) scope.real.parent = realScopeOf(scope.parent)
  return errors
}

/** Ends every clock in and below `scope`, newest first. Returns what they threw. */
export function close(scope: Scope, ending: Ending, abandoned = false): unknown[] {
  const { parent } = scope
  if (!scope.open || !parent) return []
  const errors: unknown[] = []
  if (scope.hidden || scope.children.length > 0) {
    for (const below of [...(scope.hidden ?? []), ...scope.children]) errors.push(...close(below, ending, abandoned))
  }
  for (let active = scope.clocks.at(-1); active; active = scope.clocks.at(-1)) {
    try {
      active.end(ending)
    } catch (error) {
      errors.push(error)
    }
  }
  passLeftoversOn(scope, parent)
  scope.open = false
  scope.abandoned = abandoned
  if (parent.hidden?.delete(scope)) engine.callerDependentCount--
  else {
    parent.children.splice(parent.children.indexOf(scope), 1)
    if (parent.children.length > 0) engine.callerDependentCount--
  }
  engine.version++
  return errors
}
