import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { HOME, NODE_FOLDER, POWERSHELL_FOLDER, PREFIX, PROJECTS, WINE_VARIABLES } from './places.ts'

const PACKAGES = join(HOME, '../../packages')
const OURS = ['clock', 'core', 'adapter-kit', 'vitest', 'jest', 'mocha', 'node-test', 'cli']

/** Native addons do not load under Wine, which rules out Jest 30 and the usual builds of Rollup and esbuild. */
const MANIFEST = {
  private: true,
  dependencies: { 'cross-spawn': '7.0.6', jest: '29.7.0', mocha: '11.8.0', vite: '7.3.8', vitest: '3.2.7' },
  overrides: { rollup: 'npm:@rollup/wasm-node@4', esbuild: 'npm:esbuild-wasm@0.27' },
}

async function run(command: string[], env: NodeJS.ProcessEnv = process.env): Promise<void> {
  // Wine's server would hold a pipe open.
  const child = spawn(command[0] as string, command.slice(1), { env, stdio: ['ignore', 'ignore', 'inherit'] })
  const [code] = await once(child, 'exit')
  if (code !== 0) throw new Error(`${command.join(' ')} exited with ${code}`)
}

/** Calls `install` unless `folder` holds what it made for the same `wanted`. */
async function cached(folder: string, wanted: unknown, install: () => Promise<void>): Promise<void> {
  const receipt = join(folder, 'installed.json')
  if (existsSync(receipt) && readFileSync(receipt, 'utf8') === JSON.stringify(wanted)) return
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(dirname(folder), { recursive: true })
  await install()
  writeFileSync(receipt, JSON.stringify(wanted))
}

function fromCondaForge(folder: string, ...words: string[]): Promise<void> {
  const create = ['micromamba', 'create', '--quiet', '--yes', '--override-channels', '--channel', 'conda-forge']
  return cached(folder, words, () => run([...create, '--prefix', folder, ...words]))
}

async function installWindows(): Promise<void> {
  await cached(PREFIX, 'win10', async () => {
    await run(['wineboot', '--init'], WINE_VARIABLES)
    await run(['wine', 'winecfg', '-v', 'win10'], WINE_VARIABLES)
    mkdirSync(join(PREFIX, 'dosdevices/unc/nas'), { recursive: true })
    symlinkSync(PROJECTS, join(PREFIX, 'dosdevices/unc/nas/work'))
  })
  // micromamba takes no space in a prefix.
  const node = join(PREFIX, '../node')
  await fromCondaForge(node, '--platform', 'win-64', '--no-deps', 'nodejs=22.22.2')
  if (!existsSync(NODE_FOLDER)) symlinkSync(node, NODE_FOLDER)

  await cached(PROJECTS, MANIFEST, async () => {
    mkdirSync(PROJECTS)
    writeFileSync(join(PROJECTS, 'package.json'), JSON.stringify(MANIFEST))
    const flags = ['--os=win32', '--cpu=x64', '--ignore-scripts', '--no-bin-links', '--no-audit', '--no-fund']
    await run(['npm', 'install', '--prefix', PROJECTS, '--prefer-offline', '--loglevel=error', ...flags])
  })
  for (const name of OURS) {
    const folder = join(PROJECTS, 'node_modules/@stilltime', name)
    rmSync(folder, { recursive: true, force: true })
    for (const part of ['package.json', 'dist', ...(name === 'cli' ? ['bin'] : [])]) {
      cpSync(join(PACKAGES, name, part), join(folder, part), { recursive: true })
    }
  }
}

/** Installs what is missing, and our packages afresh. Afterwards it ends whatever still runs in this prefix. */
export async function setup(): Promise<() => Promise<void>> {
  await Promise.all([installWindows(), fromCondaForge(POWERSHELL_FOLDER, 'powershell=7')])
  // Kept up between commands, each of which would wait for it to start.
  await run(['wineserver', '--persistent=120'], WINE_VARIABLES).catch(() => {})
  return () => run(['wineserver', '--kill'], WINE_VARIABLES).catch(() => {})
}
