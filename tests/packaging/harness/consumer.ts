import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { inject } from 'vitest'
import { type Package, packageAt, REPOSITORY } from './manifests.ts'
import { run } from './shell.ts'

const TOOLS = [
  'vitest',
  'jest',
  'jest-environment-jsdom',
  'mocha',
  '@playwright/test',
  '@types/jest',
  '@types/mocha',
  '@types/node',
]

export function tarballOf({ manifest }: Package): string {
  return join(inject('scratch'), `${manifest.name.replace('@', '').replace('/', '-')}-${manifest.version}.tgz`)
}

/** The version that the workspace has, so that a new release of a runner cannot change the result. */
function versionOf(tool: string): string {
  const folders = [join(import.meta.dirname, '..'), REPOSITORY].map((folder) => join(folder, 'node_modules', tool))
  return packageAt(folders.find(existsSync) as string).manifest.version
}

/** Dependencies on `tools`, for a manifest. */
export function versionsOf(tools: string[]): Record<string, string> {
  return Object.fromEntries(tools.map((tool) => [tool, versionOf(tool)]))
}

/** Copies the project in consumer/ out of the checkout, with `prefix` in the place of `@stilltime/`. */
export function createConsumer(name: string, prefix: string, manifest: object = {}): string {
  // Users' paths have spaces in them.
  const folder = join(inject('scratch'), `${name} project`)
  cpSync(join(import.meta.dirname, '../consumer'), folder, { recursive: true })
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    const file = join(entry.parentPath, entry.name)
    if (entry.isFile()) writeFileSync(file, readFileSync(file, 'utf8').replaceAll('@stilltime/', prefix))
  }
  const devDependencies = versionsOf(TOOLS)
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, devDependencies, ...manifest }))
  return folder
}

/** The URL of a new repository that holds the working tree, so that changes count before they are committed. */
export async function commitWorkingTree(): Promise<string> {
  const folder = join(inject('scratch'), 'repository')
  mkdirSync(folder)
  const { stdout } = await run(REPOSITORY, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard'])
  for (const file of stdout.split('\0')) {
    if (file && existsSync(join(REPOSITORY, file))) cpSync(join(REPOSITORY, file), join(folder, file))
  }
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false']
  await run(folder, ['git', 'init'])
  await run(folder, ['git', 'add', '.'])
  await run(folder, ['git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '-m', 'Working tree'])
  return `git+${pathToFileURL(folder)}`
}
