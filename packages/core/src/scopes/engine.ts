import type { AsyncLocalStorage } from 'node:async_hooks'
import { createRuntime, type Runtime } from '../runtime/runtime.ts'
import type { Time } from '../virtual/time.ts'
import type { VirtualClock } from '../virtual/virtual-clock.ts'

/** A clock that controls a realm's globals. */
export interface ActiveClock {
  readonly clock: VirtualClock
  readonly time: Time
  readonly realm: Realm
}

/**
 * `block` and `test` scopes are a runner's, and form a tree. `private` (`withTime`) and `real` (`real.run`) scopes
 * hang off that tree, seen by their own async context alone.
 */
export type ScopeKind = 'block' | 'test' | 'private' | 'real'

export interface Scope {
  readonly kind: ScopeKind
  /** Where code goes once this scope has closed. */
  parent: Scope | undefined
  /** Oldest first. */
  readonly clocks: ActiveClock[]
  /** The open scopes below this one that code with no context of its own may fall into. */
  readonly children: Scope[]
  /** The other open scopes below this one. */
  hidden: Set<Scope> | undefined
  /** The one of those that `real.run` uses. */
  real?: Scope
  open: boolean
  /** The test ended before its code did. */
  abandoned: boolean
}

/** One global object, and what stilltime has done to it. */
export interface Realm {
  readonly global: typeof globalThis
  clockCount: number
  /** The current clock, good while `answeredAt` equals the engine's `version`. */
  answer: VirtualClock | undefined
  answeredAt: number
}

/** The state that every copy of the package in a process shares. Data only: each copy brings its own code. */
export interface Engine {
  readonly runtime: Runtime
  readonly root: Scope
  readonly realms: WeakMap<object, Realm>
  readonly tables: Map<string, WeakMap<object, unknown>>
  readonly listeners: Set<() => void>
  /** Undefined in browsers. Costs nothing until a scope is first entered. */
  readonly storage: AsyncLocalStorage<Scope> | undefined
  /** Stands in for `storage` in browsers, for as long as the call that entered a scope lasts. */
  syncScope: Scope | undefined
  /** Goes up whenever a scope or a clock comes or goes. */
  version: number
  /** How many things make the current clock depend on who asks: hidden scopes, and tests that overlap. */
  splits: number
  /** The present as this process would see it with no clock, which under `stilltime run` is not the real time. */
  machineNowMs: () => number
}

/** The number changes with the shape of the shared state, so that copies which disagree on it stay apart. */
export const ENGINE_KEY: symbol = Symbol.for('stilltime.engine.1')

export function createScope(kind: ScopeKind, parent: Scope | undefined): Scope {
  return { kind, parent, clocks: [], children: [], hidden: undefined, open: true, abandoned: false }
}

function createEngine(): Engine {
  const runtime = createRuntime()
  const Storage = runtime.builtin('async_hooks')?.AsyncLocalStorage
  const created: Engine = {
    runtime,
    root: createScope('block', undefined),
    realms: new WeakMap(),
    tables: new Map(),
    listeners: new Set(),
    storage: Storage && new Storage(),
    syncScope: undefined,
    version: 0,
    splits: 0,
    machineNowMs: runtime.realNowMs,
  }
  Reflect.defineProperty(globalThis, ENGINE_KEY, { value: created, configurable: true })
  return created
}

export const engine: Engine = (Reflect.get(globalThis, ENGINE_KEY) as Engine | undefined) ?? createEngine()

/** Where a later layer keeps its own facts about realms or scopes, shared by every copy of the package. */
export function sharedTable<Key extends object, Value>(name: string): WeakMap<Key, Value> {
  if (!engine.tables.has(name)) engine.tables.set(name, new WeakMap())
  return engine.tables.get(name) as WeakMap<Key, Value>
}

/** The object that `vm.createContext` returns lacks the built-ins, which are on the global behind it. */
function globalBehind(object: object): typeof globalThis {
  const vm = object === globalThis ? undefined : engine.runtime.builtin('vm')
  return vm?.isContext(object) ? vm.runInContext('globalThis', object) : (object as typeof globalThis)
}

export function realmOf(object: object = globalThis): Realm {
  let realm = engine.realms.get(object)
  if (realm) return realm
  const global = globalBehind(object)
  realm = engine.realms.get(global) ?? { global, clockCount: 0, answer: undefined, answeredAt: -1 }
  engine.realms.set(object, realm).set(global, realm)
  return realm
}

/** Tells the listeners that a clock started, ended or changed its mode. */
export function announce(): void {
  if (engine.listeners.size > 0) for (const listener of engine.listeners) listener()
}
