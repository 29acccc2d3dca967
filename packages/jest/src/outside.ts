import { isContext, runInContext, runInThisContext } from 'node:vm'
import type { JestEnvironment } from '@jest/environment'

/** The global object of Jest itself, around the sandboxes of the test files. */
export const outerGlobal: typeof globalThis = runInThisContext('globalThis')

/** Node's own `require` for the file `from`, even where this code runs in a sandbox. */
export function outerRequire(from: string): NodeJS.Require {
  return outerGlobal.process.getBuiltinModule('node:module').createRequire(from)
}

/** The global object that tests see. Some environments give the object that it was made from, which lacks parts of it. */
export function innerGlobalOf({ global }: JestEnvironment): typeof globalThis {
  return isContext(global) ? runInContext('globalThis', global) : (global as unknown as typeof globalThis)
}
