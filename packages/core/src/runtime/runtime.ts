import { captureNatives, type Natives } from './natives.ts'
import { Settler } from './settler.ts'
import { WorkWatch } from './work-watch.ts'

/** The async context in which a timer was made. */
export interface AsyncContext {
  asyncId(): number
  runInAsyncScope(callback: CallableFunction, thisArg?: unknown, ...args: unknown[]): unknown
}

/** The real platform, as the layers of the engine use it. One serves a whole process. */
export interface Runtime extends Natives {
  readonly settler: Settler
  readonly work: WorkWatch
  /** Undefined outside Node. */
  readonly AsyncContext: (new () => AsyncContext) | undefined
  /** How far a realm's `performance.now()` is ahead of the runtime's, rounded up. */
  leadOf(performance: { now(): number } | undefined): number
  /** Calls `listener` as each promise is made, until the returned function is called. Undefined outside Node. */
  onNewPromise(listener: () => void): (() => void) | undefined
  /** Virtual timers that can be cleared by number. Their numbers start far above any that a runtime gives out. */
  readonly numbered: { lastId: number; readonly timers: Map<number, { readonly kind: string; cancel(): void }> }
}

function asyncContextOf(natives: Natives): Runtime['AsyncContext'] {
  const AsyncResource = natives.builtin('async_hooks')?.AsyncResource
  if (!AsyncResource) return undefined
  return class extends AsyncResource {
    constructor() {
      super('StilltimeTimer')
    }

    /** Without this, the runners' detectors of open handles report every virtual timer. */
    hasRef(): boolean {
      return false
    }
  }
}

export function createRuntime(): Runtime {
  const natives = captureNatives()
  const leads = new WeakMap<object, number>([[natives.performance, 0]])
  return {
    ...natives,
    leadOf(performance) {
      if (typeof performance?.now !== 'function') return 0
      if (!leads.has(performance)) {
        const referenceMs = natives.realMonotonicMs()
        leads.set(performance, Math.ceil(performance.now() - referenceMs))
      }
      return leads.get(performance) as number
    },
    onNewPromise(listener) {
      try {
        return natives.builtin('v8')?.promiseHooks.onInit(listener) as (() => void) | undefined
      } catch {
        // Bun and Deno have the module without its hooks.
        return undefined
      }
    },
    settler: new Settler(natives),
    work: new WorkWatch(natives),
    AsyncContext: asyncContextOf(natives),
    numbered: { lastId: 1_500_000_000, timers: new Map() },
  }
}
