import { loadedCopiesOf } from './jest-internals.ts'
import { checkJestVersion } from './jest-version.ts'
import { outerRequire } from './outside.ts'

/**
 * Loads one of Jest's packages: the project's own copy, else the one that came with the Jest that is running. Yarn's
 * Plug'n'Play shows us only what the project itself lists.
 */
export function requireJests<Exports>(name: string): Exports {
  checkJestVersion()
  const ours = outerRequire(import.meta.url)
  const jests = loadedCopiesOf('jest-runner').map(outerRequire)
  const finds = ({ resolve }: NodeJS.Require): boolean => {
    try {
      return Boolean(resolve(name))
    } catch {
      return false
    }
  }
  return ([ours, ...jests].find(finds) ?? ours)(name)
}
