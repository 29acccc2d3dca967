import { dirname, resolve } from 'node:path'
import type { NodePath } from '@babel/traverse'
import { stringIn } from '../editing/origins.ts'
import type { Source } from '../editing/source.ts'
import { RUNNERS } from '../project/project.ts'
import { exportOf, Settings } from './config-objects.ts'
import { defaultsAt, setNow } from './defaults.ts'
import type { Plan } from './plan.ts'
import { folderFrom, type Projects, projectsIn } from './project-lists.ts'
import { SettingsEdits } from './settings-edits.ts'

const LIST = 'setupFilesAfterEnv'

function wayOut(plan: Plan): string {
  const date = plan.at ? `, testEnvironmentOptions: { stilltime: ${JSON.stringify(defaultsAt(plan.at))} }` : ''
  return `Add to it, or to each of its projects: ${LIST}: ['${plan.line('jest', 'setup').text}']${date}`
}

/** The objects that hold the settings of a run, each with the keys that lead to them, and the projects elsewhere. */
function targetsIn(
  settings: Settings,
  isProject: boolean,
): { targets: Array<[NodePath, string[]]>; others: Projects[] } {
  const { path } = settings.source
  const whole = exportOf(settings.source)
  const config = path.endsWith('package.json') ? settings.find(whole, 'jest') : whole
  if (!config) return { targets: [[whole, ['jest']]], others: [] }
  const others: Projects[] = []
  const objects = settings.objectsOf(config).flatMap((object) => {
    const list = isProject ? undefined : settings.peek(object, 'projects')
    if (!list) return object
    others.push(projectsIn(settings, list, folderFrom(settings, settings.peek(object, 'rootDir'), dirname(path))))
    return (others.at(-1) as Projects).objects
  })
  // A project with a runner of its own, such as ESLint's, has no tests.
  return { targets: objects.filter((one) => !settings.peek(one, 'runner')).map((one) => [one, []]), others }
}

function isAttachedEarlier(settings: Settings, object: NodePath): boolean {
  return ['testEnvironment', 'setupFiles'].some((key) => {
    const value = settings.peek(object, key)
    return value && settings.valuesOf(value).some((one) => /stilltime\/jest\//.test(settings.source.textOf(one)))
  })
}

function addToFile(plan: Plan, path: string, isProject: boolean): void {
  let others: Projects[] = []
  const addLine = (source: Source): void => {
    const settings = new Settings(source, [LIST, 'projects'])
    const found = targetsIn(settings, isProject)
    const edits = new SettingsEdits(settings)
    others = found.others
    for (const [object, keys] of found.targets) {
      if (!isAttachedEarlier(settings, object)) edits.list(object, [...keys, LIST], [plan.line('jest', 'setup')])
    }
  }
  const addDate = (source: Source): void => {
    const { at } = plan
    if (at === undefined) return
    const settings = new Settings(source, ['testEnvironmentOptions', 'stilltime', 'now'])
    const edits = new SettingsEdits(settings)
    const given = new Set<NodePath>()
    for (const [object] of targetsIn(settings, isProject).targets) {
      edits.ensure(object, ['testEnvironmentOptions', 'stilltime'], defaultsAt(at), (old) => {
        for (const defaults of settings.objectsOf(old)) given.add(defaults)
      })
    }
    for (const defaults of given) setNow(settings, defaults, at)
  }
  const keepUnmocked = (source: Source): void => {
    const settings = new Settings(source, [LIST, 'unmockedModulePathPatterns'])
    const edits = new SettingsEdits(settings)
    for (const [object] of targetsIn(settings, isProject).targets) {
      if (!settings.peek(object, 'automock')?.isBooleanLiteral({ value: true })) continue
      edits.list(object, ['unmockedModulePathPatterns'], [{ text: 'stilltime/', pattern: /stilltime/ }])
    }
  }
  plan.edit(path, wayOut(plan), addLine, addDate, keepUnmocked)
  const paths = others.flatMap(({ folders, files }) => [...folders.map((folder) => configIn(plan, folder)), ...files])
  for (const other of paths) if (other) addToFile(plan, other, true)
}

function configIn(plan: Plan, folder: string): string | undefined {
  const path = plan.firstOf(folder, [...RUNNERS.jest.configs, 'package.json'])
  if (!path?.endsWith('package.json')) return path
  // From Jest 30, the key may name a file.
  let named: string | undefined
  plan.edit(path, wayOut(plan), (source) => {
    named = stringIn(new Settings(source, []).find(exportOf(source), 'jest'))
  })
  return named ? resolve(folder, named) : path
}

export function initJest(plan: Plan): void {
  const { project } = plan
  const leave = (advice: string): void => void plan.leftovers.push({ path: project.manifestPath, advice })
  const { text, pattern } = plan.line('jest', 'setup')
  if (project.dependsOn('react-scripts')) {
    leave(`react-scripts refuses ${LIST}. Add to the top of src/setupTests: import '${text}'`)
    return
  }
  if (project.commandsOf('jest').some((command) => command.includes(`--${LIST}`) && !pattern.test(command))) {
    leave(`A script's --${LIST} replaces the configuration's. Put this before it: --${LIST} ${text}`)
  }
  const { paths, usesDefault } = project.configsInScripts('jest')
  const own = usesDefault || 'jest' in project.manifest || plan.firstOf(project.folder, RUNNERS.jest.configs)
  for (const path of new Set([...paths, own ? configIn(plan, project.folder) : undefined])) {
    if (path) addToFile(plan, path, false)
  }
}
