import { configure, install, StilltimeError } from '@stilltime/core'
import { show } from '@stilltime/core/adapter'

/** After each file, Jest 30 strips the properties from whatever was put on its global object, unless it has this mark. */
const PROTECTED = Symbol.for('$$jest-protect-from-deletion')

function protect(value: unknown): void {
  if (Object(value) !== value) return
  Reflect.defineProperty(value as object, PROTECTED, { value: [], configurable: true, writable: true })
}

/** Puts the shims into a test file's global object, until the returned function is called. */
export function installInSandbox(global: typeof globalThis): () => void {
  // The shim copies the mark. Code that outlives the file still reads `Date`, and the engine serves the next file.
  protect(global.Date)
  const uninstall = install(global)
  for (const key of Object.getOwnPropertySymbols(globalThis)) {
    if (key.description?.startsWith('stilltime.')) protect(Reflect.get(globalThis, key))
  }
  return uninstall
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
