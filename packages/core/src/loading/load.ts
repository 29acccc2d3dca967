// How the engine loads under Node. Runners start a process for each test file, and compiling is most of what loading costs.
import type { Script } from 'node:vm'
import { cachedScript, moduleScript } from './code-cache.ts'

type Engine = typeof import('./engine.ts')

/** Undefined where Node did not load this file itself, as in a runner's sandbox or a bundle. */
function ownFolder(): string | undefined {
  const { process } = globalThis
  if (!process?.getBuiltinModule || process.versions.bun || process.versions.deno) return undefined
  const isMainRealm = process.getBuiltinModule('node:vm').Script instanceof Function
  if (!isMainRealm || typeof __filename !== 'string') return undefined
  // A bundler may make up a name for this file.
  const folder = /^(.*[\\/])load\.cjs$/.exec(__filename)?.[1]
  return folder && process.getBuiltinModule('node:fs').existsSync(`${folder}engine.cjs`) ? folder : undefined
}

const folder = ownFolder()
let engineScript: Script | undefined
const copies: { import?: Engine; require?: Engine } = {}

function loadFrom(folder: string): Engine {
  // Taken now: `require` would read a part through a test's mock of this function.
  const { readFileSync } = process.getBuiltinModule('node:fs')
  const engine = {} as Engine
  const modules: Record<string, object> = { './load.cjs': { engineFor: () => engine } }
  const run = (script: Script, exports: object): object => {
    script.runInThisContext()(exports, requirePart)
    return exports
  }
  const requirePart = (id: string): object => {
    const file = folder + id.slice('./'.length)
    modules[id] ??= run(moduleScript(file, readFileSync(file, 'utf8')), {})
    return modules[id]
  }
  const file = `${folder}engine.cjs`
  engineScript ??= cachedScript(file, readFileSync(file))
  return run(engineScript, engine) as Engine
}

/** The engine's exports. Each module system has a copy of its own, as it has where the two load separate builds. */
export function engineFor(system: 'import' | 'require'): Engine {
  copies[system] ??= folder ? loadFrom(folder) : (require('./engine.cjs') as Engine)
  return copies[system]
}
