import { runInThisContext } from 'node:vm'

/** The global object of Jest itself, around the sandboxes of the test files. */
export const outerGlobal: typeof globalThis = runInThisContext('globalThis')

/** Node's own `require` for the file `from`, even where this code runs in a sandbox. */
export function outerRequire(from: string): NodeJS.Require {
  return outerGlobal.process.getBuiltinModule('node:module').createRequire(from)
}
