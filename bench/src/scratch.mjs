// Scratch projects with stilltime installed.
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

const SCRATCH = join(import.meta.dirname, '../.suites')

const require = createRequire(import.meta.url)
let isInstalled = false

export const binOf = (name, path) => join(dirname(require.resolve(`${name}/package.json`)), path)

/** Copies, as users have them. Runners treat a linked package as the project's own source, and transform it. */
function installPackages() {
  for (const name of ['clock', 'core', 'adapter-kit', 'vitest', 'jest', 'mocha']) {
    for (const part of ['package.json', 'dist']) {
      const from = join(import.meta.dirname, '../../packages', name, part)
      cpSync(from, join(SCRATCH, 'node_modules/@stilltime', name, part), { recursive: true })
    }
  }
  isInstalled = true
}

/** Makes an empty project, and gives its folder. */
export function makeProject(name) {
  if (!isInstalled) installPackages()
  const folder = join(SCRATCH, name.replaceAll(' ', '-'))
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, 'package.json'), '{}')
  return folder
}

export function removeProjects() {
  rmSync(SCRATCH, { recursive: true, force: true })
  isInstalled = false
}
