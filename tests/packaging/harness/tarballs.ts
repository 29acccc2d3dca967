import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { TestProject } from 'vitest/node'
import { REPOSITORY } from './manifests.ts'
import { run } from './shell.ts'

declare module 'vitest' {
  interface ProvidedContext {
    /** A folder outside the checkout, with the tarballs in it. */
    scratch: string
  }
}

/** Packs everything once, for all the test files. */
export async function setup(project: TestProject): Promise<() => void> {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'packaging-')))
  await run(REPOSITORY, ['node', 'scripts/pack.mjs', scratch])
  project.provide('scratch', scratch)
  return () => rmSync(scratch, { recursive: true, force: true })
}
