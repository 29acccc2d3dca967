import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { NodePath } from '@babel/traverse'
import type { Source } from '../editing/source.ts'
import { foldersUp, RUNNERS, VITE_CONFIGS } from '../project/project.ts'
import { exportOf, Settings } from './config-objects.ts'
import type { Plan } from './plan.ts'
import { folderFrom, projectsIn } from './project-lists.ts'
import { SettingsEdits } from './settings-edits.ts'

const CONFIGS = [...RUNNERS.vitest.configs, ...VITE_CONFIGS]
const WORKSPACES = ['workspace', 'projects'].flatMap((stem) =>
  ['ts', 'mts', 'js', 'mjs', 'json'].map((extension) => `vitest.${stem}.${extension}`),
)

/** Vite's `defineConfig` has no `test` until something brings Vitest's types. */
function addTypes(source: Source): void {
  if (!source.isTypeScript || /['"]vitest(\/config)?['"]/.test(source.text) || !/from ['"]vite['"]/.test(source.text))
    return
  if (source.text.includes('stilltime')) source.insert(0, `/// <reference types="vitest/config" />${source.lineEnd}`)
}

/** One file's edits, and the other projects that it names. */
class VitestFile {
  readonly folders: string[] = []
  readonly files: string[] = []
  private readonly plan: Plan
  private readonly settings: Settings
  private readonly edits: SettingsEdits

  constructor(plan: Plan, source: Source) {
    this.plan = plan
    this.settings = new Settings(source, ['test', 'setupFiles', 'projects'])
    this.edits = new SettingsEdits(this.settings)
  }

  /** The root of a configuration is the working directory, and that of a project its own folder. */
  addToConfig(config: NodePath, root: string, isProject: boolean): void {
    for (const object of this.settings.objectsOf(config)) {
      const list = isProject
        ? undefined
        : (this.testSetting(object, 'projects') ?? this.testSetting(object, 'workspace'))
      if (!list || this.addToProjects(list, root)) this.addLine(object, root)
    }
  }

  /** Gives whether one of them takes its settings from the configuration that lists it. */
  addToProjects(list: NodePath, root: string): boolean {
    const { objects, folders, files } = projectsIn(this.settings, list, root)
    this.folders.push(...folders)
    this.files.push(...files)
    const own = objects.filter((object) => !this.settings.peek(object, 'extends')?.isBooleanLiteral({ value: true }))
    for (const object of own) this.addLine(object, root)
    return own.length < objects.length
  }

  private addLine(object: NodePath, otherwise: string): void {
    const { plan, settings } = this
    const root = plan.at
      ? folderFrom(settings, this.testSetting(object, 'root') ?? settings.peek(object, 'root'), otherwise)
      : otherwise
    this.edits.list(object, ['test', 'setupFiles'], [plan.line('vitest', 'setup'), ...plan.dateFile('vitest', root)])
  }

  private testSetting(object: NodePath, key: string): NodePath | undefined {
    const test = this.settings.peek(object, 'test')
    const objects = test ? this.settings.valuesOf(test).filter((value) => value.isObjectExpression()) : []
    return objects.map((one) => this.settings.peek(one, key)).find(Boolean)
  }
}

function addToFile(plan: Plan, path: string, root: string, kind: 'config' | 'project' | 'workspace'): void {
  const entries = [plan.line('vitest', 'setup'), ...plan.dateFile('vitest', root)].map(({ text }) => `'${text}'`)
  let file: VitestFile | undefined
  const addLine = (source: Source): void => {
    file = new VitestFile(plan, source)
    if (kind === 'workspace') file.addToProjects(exportOf(source), root)
    else file.addToConfig(exportOf(source), root, kind === 'project')
  }
  plan.edit(
    path,
    `Add to it, or to each of its projects: test: { setupFiles: [${entries.join(', ')}] }`,
    addLine,
    addTypes,
  )
  for (const folder of file?.folders ?? []) addToFile(plan, configIn(plan, folder), folder, 'project')
  for (const other of file?.files ?? []) addToFile(plan, other, dirname(other), 'project')
}

function configIn(plan: Plan, folder: string): string {
  const found = plan.firstOf(folder, CONFIGS)
  if (found) return found
  const path = join(folder, `vitest.config.${existsSync(join(folder, 'tsconfig.json')) ? 'mts' : 'mjs'}`)
  plan.create(path, "import { defineConfig } from 'vitest/config'", '', 'export default defineConfig({', '})')
  return path
}

export function initVitest(plan: Plan): void {
  const { folder } = plan.project
  const { paths, usesDefault } = plan.project.configsInScripts('vitest')
  for (const path of paths) addToFile(plan, path, folder, 'config')
  const version = plan.project.installedVersion('vitest') ?? '3'
  const workspace = version.startsWith('3') ? plan.firstOf(folder, WORKSPACES) : undefined
  const own = plan.firstOf(folder, CONFIGS)
  const above = foldersUp(dirname(folder))
    .map((one) => plan.firstOf(one, CONFIGS))
    .find(Boolean)
  if (workspace) addToFile(plan, workspace, folder, 'workspace')
  else if (own ? usesDefault || own.includes('vitest.config') : usesDefault && !above) {
    if (!own || !paths.includes(own)) addToFile(plan, configIn(plan, folder), folder, 'config')
  } else if (usesDefault && above) {
    plan.configs.add(above)
    if (plan.changes.read(above).includes('stilltime')) return
    plan.leftovers.push({
      path: above,
      advice: 'Vitest takes its configuration from there. Run `stilltime init` in that folder.',
    })
  }
}
