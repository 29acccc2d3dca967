import { captureFrames } from '../runtime/call-stack.ts'
import { fileOf } from '../runtime/scripts.ts'
import { StilltimeError } from '../values/errors.ts'
import { nodeModule } from './node.ts'

let found: string | undefined

function findPreload(): string {
  const path = nodeModule('path')
  // `import.meta` and `__filename` each fail in some build or runner. The stack names this file in all of them.
  const ownFile = path.resolve(fileOf(captureFrames(captureFrames)[0]))
  const sibling = path.join(path.dirname(ownFile), 'register.cjs')
  if (nodeModule('fs').existsSync(sibling)) return sibling
  for (const name of ['@stilltime/core/register', 'stilltime/register']) {
    try {
      return nodeModule('module').createRequire(ownFile).resolve(name)
    } catch {
      // Only one of the two packages need be installed.
    }
  }
  throw new StilltimeError(
    'UNSUPPORTED',
    `Child processes need stilltime's register.cjs, which cannot be found from ${ownFile}. If stilltime is in a ` +
      'bundle, mark it as external.',
  )
}

/** The path of the CommonJS build of `register`: beside this code, or else in the installed package. */
export function preloadFile(): string {
  found ??= findPreload()
  return found
}

/** Loads the code of a shared clock, which lies beside the preload, so that only those who use it pay for it. */
export function loadBesidePreload<Exports>(name: 'leader' | 'follower'): Exports {
  return nodeModule('module').createRequire(preloadFile())(`./${name}.cjs`)
}

/** The words for NODE_OPTIONS that load {@link preloadFile}. */
export function preloadOption(): string {
  return `--require "${preloadFile().replace(/["\\]/g, '\\$&')}"`
}
