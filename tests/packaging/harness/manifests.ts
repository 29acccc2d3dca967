import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** The files of one entry point. One that cannot be required has no conditions. */
export type Target = { types: string; default: string } | { import: Target; require: Target }

export interface Manifest {
  name: string
  version: string
  engines?: Record<string, string>
  exports: Record<string, Target | string>
  typesVersions?: Record<string, Record<string, string[]>>
  dependencies?: Record<string, string>
  peerDependencies?: Record<string, string>
  peerDependenciesMeta?: Record<string, { optional?: boolean }>
}

export interface Package {
  folder: string
  manifest: Manifest
}

export const REPOSITORY: string = join(import.meta.dirname, '../../..')

export function packageAt(folder: string): Package {
  return { folder, manifest: JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) }
}

export const ROOT: Package = packageAt(REPOSITORY)

export const PACKAGES: Package[] = readdirSync(join(REPOSITORY, 'packages')).map((name) =>
  packageAt(join(REPOSITORY, 'packages', name)),
)

export interface EntryPoint {
  /** As a user imports it. */
  name: string
  subpath: string
  target: Target
}

export function entryPointsOf({ manifest }: Package): EntryPoint[] {
  return Object.entries(manifest.exports).flatMap(([subpath, target]) =>
    typeof target === 'string' ? [] : { name: manifest.name + subpath.slice(1), subpath, target },
  )
}

export function typesOf(target: Target, condition: 'import' | 'require'): string {
  return 'types' in target ? target.types : typesOf(target[condition], condition)
}
