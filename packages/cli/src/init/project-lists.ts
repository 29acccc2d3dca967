// The `projects` of Vitest and Jest: objects, and patterns for other folders and configuration files.
import { statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import type { NodePath } from '@babel/traverse'
import { globSync } from 'tinyglobby'
import { child, children, stringIn } from '../editing/origins.ts'
import { cannotTell, type Settings } from './config-objects.ts'

export interface Projects {
  readonly objects: NodePath[]
  readonly folders: string[]
  readonly files: string[]
}

function itemsOf(settings: Settings, list: NodePath): NodePath[] {
  return settings.valuesOf(list).flatMap((value) => {
    if (!value.isArrayExpression()) throw cannotTell(settings.source, value)
    return children(value, 'elements')
      .filter(({ node }) => node)
      .flatMap((item) =>
        item.isSpreadElement() ? itemsOf(settings, child(item, 'argument')) : settings.valuesOf(item),
      )
  })
}

export function projectsIn(settings: Settings, list: NodePath, root: string): Projects {
  const items = itemsOf(settings, list)
  const patterns = items.flatMap((item) => stringIn(item)?.replace('<rootDir>', '.').replace(/\/$/, '') ?? [])
  const options = { cwd: root, absolute: true, dot: true, onlyFiles: false, expandDirectories: false }
  const matched = globSync(patterns, { ...options, ignore: ['**/node_modules/**'] }).map((path) => resolve(path))
  const paths = [...(patterns.includes('.') ? [root] : []), ...matched.sort()]
  const folders = paths.filter((path) => statSync(path).isDirectory())
  return {
    objects: items.filter((item) => stringIn(item) === undefined).flatMap((item) => settings.objectsOf(item)),
    folders,
    files: paths.filter((path) => !folders.includes(path) && /\.([cm]?[jt]s|json)$/.test(path)),
  }
}

/** The folder that a setting such as `root` names, or `otherwise` without one. */
export function folderFrom(settings: Settings, value: NodePath | undefined, otherwise: string): string {
  if (!value) return otherwise
  const { source } = settings
  const [only = value] = settings.valuesOf(value)
  const text = stringIn(only)
  if (text !== undefined) return resolve(dirname(source.path), text)
  const isOwnFolder =
    /^(__dirname|import\.meta\.dirname)$|\(new URL\(.\.\/?., import\.meta\.url\)\)$|dirname\(fileURLToPath\(import\.meta\.url\)\)$/
  if (isOwnFolder.test(source.textOf(only))) return dirname(source.path)
  throw cannotTell(source, only)
}
