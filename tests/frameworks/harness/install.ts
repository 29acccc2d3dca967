import { cpSync, mkdirSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { REPOSITORY } from '../../docs/harness/pages.ts'
import { installAll } from '../../matrix/harness/install.ts'
import { folderOf, STACKS } from './stacks.ts'

const PACKAGES = ['clock', 'core', 'adapter-kit', 'jest', 'mocha', 'storybook', 'vitest']

/** Lays the built packages out as the root package does. A link to the workspace would find the workspace's runners. */
export function addStilltime(stack: string): void {
  const modules = join(folderOf(stack), 'node_modules')
  for (const name of ['stilltime', '@stilltime']) {
    rmSync(join(modules, name), { recursive: true, force: true })
    mkdirSync(join(modules, name))
  }
  cpSync(join(REPOSITORY, 'package.json'), join(modules, 'stilltime/package.json'))
  for (const name of PACKAGES) {
    const folder = join(modules, 'stilltime/bundle', name)
    for (const part of ['dist', 'package.json']) {
      cpSync(join(REPOSITORY, 'packages', name, part), join(folder, part), { recursive: true })
    }
    symlinkSync(folder, join(modules, '@stilltime', name))
  }
}

/** Installs each stack that is missing or has changed, and puts the present build of stilltime into it. */
export async function setup(): Promise<void> {
  await installAll(STACKS, folderOf)
  for (const stack of Object.keys(STACKS)) addStilltime(stack)
}
