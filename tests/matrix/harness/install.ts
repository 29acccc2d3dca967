import { execFile } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { folderOf, TOOLCHAINS, type Versions } from './toolchains.ts'

const INSTALLS_AT_ONCE = 3

/** Peers are all listed, and the Nodes would clash over the name of their command. */
const FLAGS = [
  '--ignore-scripts',
  '--legacy-peer-deps',
  '--no-bin-links',
  '--no-audit',
  '--no-fund',
  '--prefer-offline',
]

async function installToolchain(folder: string, dependencies: Versions): Promise<void> {
  const manifest = JSON.stringify({ private: true, dependencies })
  const receipt = join(folder, 'installed.json')
  if (existsSync(receipt) && readFileSync(receipt, 'utf8') === manifest) return
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, 'package.json'), manifest)
  await promisify(execFile)('npm', ['install', '--prefix', folder, ...FLAGS], { cwd: folder })
  writeFileSync(receipt, manifest)
}

/** Installs each of `toolchains` that is missing or has changed, into the folder that `placeOf` gives it. */
export async function installAll(
  toolchains: Readonly<Record<string, Versions>>,
  placeOf: (name: string) => string,
): Promise<void> {
  const waiting = Object.entries(toolchains)
  const work = async (): Promise<void> => {
    for (let next = waiting.shift(); next; next = waiting.shift()) await installToolchain(placeOf(next[0]), next[1])
  }
  await Promise.all(Array.from({ length: INSTALLS_AT_ONCE }, work))
}

/** Installs the toolchains of the matrix. */
export function setup(): Promise<void> {
  return installAll(TOOLCHAINS, folderOf)
}
