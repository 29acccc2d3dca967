import { StilltimeError } from '@stilltime/core'
import { loadedCopiesOf } from './jest-internals.ts'
import { outerRequire } from './outside.ts'

/** Refuses a Jest that is too old. The one that counts is the one running, whichever others are installed. */
export function checkJestVersion(): void {
  const [runner] = loadedCopiesOf('jest-runner')
  if (!runner) return
  const { version }: { version: string } = outerRequire(runner)('../package.json')
  const [major = 0, minor = 0] = version.split('.').map(Number)
  if (major > 29 || (major === 29 && minor >= 7)) return
  throw new StilltimeError('UNSUPPORTED', `stilltime needs Jest 29.7 or later, and this is ${version}. Upgrade Jest.`)
}
