/** The Node modules that the engine may use. It imports none, so that it also loads in browsers. */
export interface Builtins {
  async_hooks: typeof import('node:async_hooks')
  child_process: typeof import('node:child_process')
  crypto: typeof import('node:crypto')
  diagnostics_channel: typeof import('node:diagnostics_channel')
  events: typeof import('node:events')
  fs: typeof import('node:fs')
  http: typeof import('node:http')
  module: typeof import('node:module')
  net: typeof import('node:net')
  os: typeof import('node:os')
  path: typeof import('node:path')
  perf_hooks: typeof import('node:perf_hooks')
  process: NodeJS.Process
  timers: typeof import('node:timers')
  'timers/promises': typeof import('node:timers/promises')
  url: typeof import('node:url')
  v8: typeof import('node:v8')
  vm: typeof import('node:vm')
  worker_threads: typeof import('node:worker_threads')
}

/** A timer of the real clock: an object in Node, a number in browsers. */
export type RealTimer = NodeJS.Timeout | number

/** The platform's own sources of time, taken before any shim is in place. */
export interface Natives {
  /** Undefined outside Node. */
  readonly process: NodeJS.Process | undefined
  readonly performance: object
  builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] | undefined
  realNowMs(): number
  realMonotonicMs(): number
  /** Waits at most the 24.8 days that runtimes allow, rather than firing at once beyond them. */
  setTimeout(callback: () => void, delayMs: number): RealTimer
  clearTimeout(timer: RealTimer | undefined): void
  /** Gives Node's own warning, if this version has one, for a delay that it cannot use. */
  warnOfDelay(delayMs: number): void
  /** Calls back in a task of its own: an immediate in Node, which it returns, and a message elsewhere. */
  nextTask(callback: () => void): unknown
}

/** The longest delay that a runtime's timer takes. */
export const MAX_DELAY_MS = 2_147_483_647

/** Says whether a real timer keeps the process alive. Browsers have no such thing. */
export function setRealRef(timer: RealTimer | undefined, refed: boolean): void {
  if (typeof timer !== 'object') return
  if (refed) timer.ref()
  else timer.unref()
}

function messageTasks(): (callback: () => void) => void {
  const callbacks: Array<() => void> = []
  // The shim would count ours with the page's. The ports of a polyfill have none.
  const ports = globalThis.MessagePort?.prototype
  const nativePost = ports?.postMessage
  let post: ((message: unknown) => void) | undefined
  return (callback) => {
    if (!post) {
      const { port1, port2 } = new MessageChannel()
      Object.assign(port1, { onmessage: () => callbacks.shift()?.() })
      post = (Object.getPrototypeOf(port2) === ports ? nativePost : port2.postMessage).bind(port2)
    }
    callbacks.push(callback)
    post(0)
  }
}

export function captureNatives(): Natives {
  const process = typeof globalThis.process?.getBuiltinModule === 'function' ? globalThis.process : undefined
  const builtin: Natives['builtin'] = (name) => process?.getBuiltinModule(`node:${name}`) as never
  // A jsdom global has no immediates and numbers its timers, while Node's modules are the same everywhere.
  const timers = builtin('timers')
  const { setTimeout, clearTimeout } = timers ?? globalThis
  const performance = builtin('perf_hooks')?.performance ?? globalThis.performance
  return {
    process,
    performance,
    builtin,
    realNowMs: Date.now,
    realMonotonicMs: performance.now.bind(performance),
    setTimeout: (callback, delayMs) => setTimeout(callback, Math.min(delayMs, MAX_DELAY_MS)),
    clearTimeout: (timer) => clearTimeout(timer),
    warnOfDelay: (delayMs) => clearTimeout(setTimeout(() => {}, delayMs)),
    nextTask: timers?.setImmediate ?? messageTasks(),
  }
}
