import { execFile } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { folderOf, TOOLCHAINS } from './toolchains.ts'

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

async function installToolchain(name: string): Promise<void> {
  const folder = folderOf(name)
  const manifest = JSON.stringify({ private: true, dependencies: TOOLCHAINS[name] })
  const receipt = join(folder, 'installed.json')
  if (existsSync(receipt) && readFileSync(receipt, 'utf8') === manifest) return
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, 'package.json'), manifest)
  await promisify(execFile)('npm', ['install', '--prefix', folder, ...FLAGS], { cwd: folder })
  writeFileSync(receipt, manifest)
}

/** Installs each toolchain that is missing or has changed. */
export async function setup(): Promise<void> {
  const waiting = Object.keys(TOOLCHAINS)
  const work = async (): Promise<void> => {
    for (let name = waiting.shift(); name; name = waiting.shift()) await installToolchain(name)
  }
  await Promise.all(Array.from({ length: INSTALLS_AT_ONCE }, work))
}
