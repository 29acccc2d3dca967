import type { Builtins } from '../runtime/natives.ts'
import { engine } from '../scopes/engine.ts'
import { StilltimeError } from '../values/errors.ts'

/** Environment variables, as in `process.env`. */
export type Environment = Record<string, string | undefined>

/** One of Node's own modules. Throws `UNSUPPORTED` where there are none. */
export function nodeModule<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  const found = engine.runtime.builtin(name)
  if (found) return found
  throw new StilltimeError(
    'UNSUPPORTED',
    'Sharing time with child processes and worker threads needs Node 20.16 or later, and this is a browser or ' +
      "another runtime. Leave out the option 'children', and send the time to a Web Worker in a message.",
  )
}
