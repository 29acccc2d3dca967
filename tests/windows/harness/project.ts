import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, mkdirSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { afterAll } from 'vitest'
import { PROJECTS, PROJECTS_ON_WINDOWS, WINE_VARIABLES } from './places.ts'

export const MODULES: string = `${PROJECTS_ON_WINDOWS}\\node_modules`
export const STILLTIME: string = `${MODULES}\\@stilltime\\cli\\bin\\stilltime.mjs`

export interface Outcome {
  readonly code: number | null
  readonly stdout: string
  readonly stderr: string
}

/** A user's project under Wine. */
export interface Project {
  readonly folder: string
  /** Its own name, below {@link PROJECTS_ON_WINDOWS}. */
  readonly name: string
  /** Runs Node for Windows there. */
  node(args: readonly string[], variables?: NodeJS.ProcessEnv): Promise<Outcome>
}

export function project(files: Readonly<Record<string, string>>): Project {
  const folder = mkdtempSync(join(PROJECTS, 'app-'))
  afterAll(() => rmSync(folder, { recursive: true, force: true }))
  for (const [name, text] of Object.entries({ 'package.json': '{}', ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
  let runs = 0

  async function node(args: readonly string[], variables?: NodeJS.ProcessEnv): Promise<Outcome> {
    // Node under Wine cannot write to a Unix pipe.
    const paths = ['out', 'err'].map((name) => join(folder, `${++runs}.${name}`))
    const descriptors = paths.map((path) => openSync(path, 'w'))
    const env = { ...WINE_VARIABLES, NO_COLOR: '1', npm_config_update_notifier: 'false', ...variables }
    const child = spawn('wine', ['node.exe', ...args], { cwd: folder, env, stdio: ['ignore', ...descriptors] })
    const [code] = await once(child, 'exit')
    descriptors.forEach(closeSync)
    const [stdout = '', stderr = ''] = paths.map((path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n'))
    return { code, stdout, stderr }
  }
  return { folder, name: basename(folder), node }
}
