import type { AsyncLocalStorage } from 'node:async_hooks'
import { createRuntime, type Runtime } from '../runtime/runtime.ts'
import type { Furthest } from '../virtual/now.ts'
import type { Ending } from '../virtual/settings.ts'
import type { Time } from '../virtual/time.ts'
import type { VirtualClock } from '../virtual/virtual-clock.ts'

/** A clock that controls a realm's globals. */
export interface ActiveClock {
  readonly clock: VirtualClock
  readonly time: Time
  readonly realm: Realm
  end(ending: Ending): void
}

/**
 * `block` and `test` scopes are a runner's, and form a tree. `private` (`withTime`) and `real` (`real.run`) scopes
 * hang off that tree, seen by their own async context alone. A `leftover` scope marks what a leftover timer started.
 */
export type ScopeKind = 'block' | 'test' | 'private' | 'real' | 'leftover'

/** A clock that has ended. Once it is set aside only its timers and their code hold it, as nothing else can need it. */
export interface EndedClock {
  readonly ref: WeakRef<VirtualClock>
  held: VirtualClock | undefined
  /** Whether it ran in a scope below the one that lists it. */
  isFromBelow: boolean
}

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
  /** The test's own function is done, and its clean-ups are running. */
  bodyIsOver?: boolean
  /** The ended clocks that may have left timers. */
  leftovers?: EndedClock[] | undefined
  /** In a `leftover` scope, the clock that left the timer. */
  leftBy?: VirtualClock
  /** Set on the scope of a `withRealTimers` while it lasts. */
  hasRealTimers?: boolean
  /** What async contexts hold. Node shows that on promises, timers and sockets, and of a function it shows nothing. */
  readonly token: () => Scope
}

/** One global object, and what stilltime has done to it. */
export interface Realm {
  readonly global: typeof globalThis
  readonly furthest: Furthest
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
  readonly storage: AsyncLocalStorage<Scope['token']> | undefined
  /** Stands in for `storage` in browsers, for as long as the call that entered a scope lasts. */
  syncScope: Scope | undefined
  /** Goes up whenever a scope or a clock comes or goes. */
  version: number
  /** How many things make the current clock depend on who asks: hidden scopes, and tests that overlap. */
  callerDependentCount: number
  /** Whether any `leftover` scope has been entered. */
  hasLeftovers: boolean
  /** Set for the turn in which a leftover timer has fired. Moves the calling code into its scope, if it belongs there. */
  joinLeftover: (() => void) | undefined
  /** How many calls of `withRealTimers` are under way. */
  realTimerCalls: number
  /** The present as this process would see it with no clock, which under `stilltime run` is not the real time. */
  machineNowMs: () => number
  /** The locale that such a command has put in the place of the machine's. */
  machineLocale?: () => string | undefined
}

/** The number changes with the shape of the shared state, so that copies which disagree on it stay apart. */
export const ENGINE_KEY: symbol = Symbol.for('stilltime.engine.4')

export function createScope(kind: ScopeKind, parent: Scope | undefined): Scope {
  const token = (): Scope => scope
  const scope: Scope = {
    kind,
    parent,
    clocks: [],
    children: [],
    hidden: undefined,
    open: true,
    abandoned: false,
    token,
  }
  return scope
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
    callerDependentCount: 0,
    hasLeftovers: false,
    joinLeftover: undefined,
    realTimerCalls: 0,
    machineNowMs: runtime.realNowMs,
  }
  Reflect.defineProperty(globalThis, ENGINE_KEY, { value: created, configurable: true })
  return created
}

export const engine: Engine = (Reflect.get(globalThis, ENGINE_KEY) as Engine | undefined) ?? createEngine()

const { storage } = engine

/** The scope that the calling async context last entered, open or not. */
export function enteredScope(): Scope | undefined {
  return storage ? storage.getStore()?.() : engine.syncScope
}

export function runIn<Result>(scope: Scope, body: () => Result): Result {
  if (storage) return storage.run(scope.token, body)
  const outer = engine.syncScope
  engine.syncScope = scope
  try {
    return body()
  } finally {
    engine.syncScope = outer
  }
}

/** `body`, to be called later in the async context of the present caller. */
export function inThisContext<Result>(body: () => Result): () => Result {
  const { AsyncContext } = engine.runtime
  const context = AsyncContext && new AsyncContext()
  const scope = enteredScope() ?? engine.root
  return context ? () => context.runInAsyncScope(body) as Result : () => runIn(scope, body)
}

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
  realm = engine.realms.get(global) ?? {
    global,
    furthest: { monotonicMs: 0 },
    clockCount: 0,
    answer: undefined,
    answeredAt: -1,
  }
  engine.realms.set(object, realm).set(global, realm)
  return realm
}

/** Tells the listeners that a clock started, ended or changed its mode. */
export function announce(): void {
  if (engine.listeners.size > 0) for (const listener of engine.listeners) listener()
}
