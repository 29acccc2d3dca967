// Builds the root package, from whichever of `prepare` and `prepack` suits the package manager that installed this
// folder. npm offers a git dependency only `prepare`. pnpm runs both, but `prepare` also on every install of the
// workspace, which has no use for the root package.
import { existsSync } from 'node:fs'

const rightScript = existsSync('node_modules/.pnpm') ? 'prepack' : 'prepare'

if (process.argv[2] === rightScript) {
  const { build } = await import('tsdown')
  await build()
}
