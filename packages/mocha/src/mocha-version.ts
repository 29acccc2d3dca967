import { StilltimeError } from '@stilltime/core'

/** Refuses a Mocha that is too old. */
export function checkMochaVersion({ prototype }: { prototype: object }): void {
  const version: string | undefined = Reflect.get(prototype, 'version')
  if (version !== undefined && Number.parseInt(version, 10) >= 10) return
  throw new StilltimeError(
    'UNSUPPORTED',
    `stilltime needs Mocha 10 or later, and this is ${version ?? 'older'}. Upgrade Mocha.`,
  )
}
