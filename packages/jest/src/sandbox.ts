import { shareWithDom } from '@stilltime/adapter-kit'
import { configure, freeze, install, StilltimeError } from '@stilltime/core'
import { show } from '@stilltime/core/adapter'
import { isMockFunction, protect } from './jest-internals.ts'
import { outerGlobal } from './outside.ts'

/** On Node 20 the symbols behind `using` exist only outside the sandbox. */
function addDisposeSymbols({ Symbol: inner }: typeof globalThis): void {
  for (const name of ['dispose', 'asyncDispose'] as const) {
    const value = Symbol[name] ?? Symbol.for(`Symbol.${name}`)
    if (!inner[name]) Object.defineProperty(inner, name, { value, configurable: true, writable: true })
  }
}

/** The copy of the engine that a test file loads must find this one, whether or not the shims are in place. */
function shareEngine(global: object): void {
  for (const key of Object.getOwnPropertySymbols(globalThis)) {
    if (!key.description?.startsWith('stilltime.')) continue
    const value: unknown = Reflect.get(globalThis, key)
    protect(value)
    if (key.description.startsWith('stilltime.engine.') && !(key in global)) {
      Object.defineProperty(global, key, { value, configurable: true, writable: true })
    }
  }
}

/** Calls `patch`, and gives a shim that covers an earlier set-up file's `jest.fn()` the properties of that mock. */
function keepingMocks(global: typeof globalThis, patch: () => void): void {
  const mocks = [global, global.Date, global.performance].flatMap((holder) =>
    Object.entries(Object.getOwnPropertyDescriptors(holder ?? {}) as PropertyDescriptorMap)
      .filter(([, { value }]) => isMockFunction(value))
      .map(([key, { value }]) => ({ holder, key, mock: value })),
  )
  patch()
  for (const { holder, key, mock } of mocks) {
    const shim = Reflect.get(holder, key)
    for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(mock))) {
      if (!Object.hasOwn(shim, name)) Reflect.defineProperty(shim, name, descriptor)
    }
  }
}

/** What stilltime does to the global object of one test file. */
export class Sandbox {
  private readonly global: typeof globalThis
  private readonly releaseDom: () => void
  private uninstall: (() => void) | undefined
  private closed = false

  constructor(global: typeof globalThis) {
    this.global = global
    addDisposeSymbols(global)
    shareEngine(global)
    this.installShims()
    this.releaseDom = shareWithDom(global, outerGlobal)
  }

  /**
   * Puts the shims in place, unless they are there or another tool's fake time is. On top of that they would hide it
   * from its own tool, and go when it does.
   */
  installShims(): void {
    // Jest turns its fake timers off as it tears the environment down.
    if (this.uninstall || this.closed) return
    const { global } = this
    // The shim copies the mark. Code that outlives the file still reads `Date`, and the engine serves the next file.
    protect(global.Date)
    keepingMocks(global, () => {
      try {
        const trial = freeze(undefined, { global, children: false })
        this.uninstall = install(global)
        trial.restore()
      } catch (error) {
        if (!/^(FOREIGN_FAKE|TEST_ENDED)$/.test((error as StilltimeError).code)) throw error
      }
    })
  }

  close(): void {
    this.closed = true
    this.releaseDom()
    this.uninstall?.()
  }
}

/** Applies `testEnvironmentOptions.stilltime`. */
export function configureSandbox(global: object, defaults: unknown): void {
  if (defaults === undefined) return
  if (typeof defaults !== 'object' || defaults === null || Array.isArray(defaults)) {
    throw new StilltimeError(
      'INVALID_OPTION',
      `testEnvironmentOptions.stilltime is ${show(defaults)}. Give it an object, such as { now: '2020-01-01' }.`,
    )
  }
  configure({ ...defaults, global })
}
