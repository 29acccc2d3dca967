import { createRequire } from 'node:module'
import { StilltimeError } from '@stilltime/core'

const OLDEST = { major: 1, minor: 53 }

function installedVersion(): string {
  return createRequire(import.meta.url)('@playwright/test/package.json').version
}

/** Throws for a Playwright that lacks the private parts on which this folder leans. */
export function checkVersion(): void {
  const version = installedVersion()
  const [major = 0, minor = 0] = version.split('.').map(Number)
  if (major > OLDEST.major || (major === OLDEST.major && minor >= OLDEST.minor)) return
  throw new StilltimeError(
    'UNSUPPORTED',
    `stilltime needs @playwright/test ${OLDEST.major}.${OLDEST.minor} or later, and found ${version}. Upgrade it.`,
  )
}

/** Throws unless a private part is as expected. */
export function expectPart(isThere: unknown, part: string): asserts isThere {
  if (isThere) return
  throw new StilltimeError(
    'UNSUPPORTED',
    `stilltime does not know @playwright/test ${installedVersion()}, which has changed its \`${part}\`. ` +
      'Upgrade stilltime, or go back to an earlier Playwright.',
  )
}
