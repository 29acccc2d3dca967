// Runs inside a test file's sandbox, as one of `setupFilesAfterEnv`. The work is done from outside it, as an
// environment's is, so that one engine serves every file and no mock or transform of the project's can reach it.
import { createRequire } from 'node:module'
import { outerGlobal, outerRequire } from './outside.ts'

/** An earlier set-up file that imported stilltime has made an engine in the sandbox, and there may be only one. */
function hasOwnEngine(): boolean {
  return Object.getOwnPropertySymbols(globalThis).some(
    (key) =>
      key.description?.startsWith('stilltime.engine.') &&
      Reflect.get(globalThis, key) !== Reflect.get(outerGlobal, key),
  )
}

if (outerGlobal !== globalThis) {
  const innerRequire = createRequire(import.meta.url)
  const load = hasOwnEngine() ? innerRequire : outerRequire(import.meta.url)
  const { attach }: typeof import('./attach.ts') = load('./attach.cjs')
  attach(innerRequire)
}
