import { RUNNERS } from '../project/project.ts'
import { exportOf, Settings } from './config-objects.ts'
import type { Plan } from './plan.ts'
import { editCommands } from './scripts.ts'
import { SettingsEdits } from './settings-edits.ts'
import { withYamlList } from './yaml-list.ts'

const OWN_FILE = /\s(?:-r|--require)[= ]\s*['"]?(?:\.|(?:tests?|spec|src)\/|\S+\.[cm]?[jt]s\b)/

export function initMocha(plan: Plan): void {
  const { project } = plan
  const line = plan.line('mocha', 'hooks')
  // Mocha loads what a script requires before what its configuration does.
  const isLate = (flags: string): boolean => OWN_FILE.test(flags) && !line.pattern.test(flags)
  if (project.commandsOf('mocha').some(isLate)) {
    editCommands(plan, `Start Mocha with: --require ${line.text}`, (command) =>
      command.replace(new RegExp(`(${RUNNERS.mocha.command.source})(.*)`), (all, program, flags) =>
        isLate(flags) ? `${program} --require ${line.text}${flags}` : all,
      ),
    )
  }
  const commands = project.commandsOf('mocha')
  const isInScripts = commands.length > 0 && commands.every((command) => line.pattern.test(command))
  const entries = [...(isInScripts ? [] : [line]), ...plan.dateFile('mocha', project.folder)]
  if (entries.length === 0) return
  const flags = entries.map(({ text }) => `--require ${text}`).join(' ')
  const wayOut = `Add to it: require: [${entries.map(({ text }) => `'${text}'`).join(', ')}]`

  const { paths, usesDefault } = project.configsInScripts('mocha')
  // Mocha adds the key in package.json to whichever file it finds, in this folder or above it.
  const own = plan.firstOf(project.folder, RUNNERS.mocha.configs) ?? (usesDefault ? project.manifestPath : undefined)
  const isInManifest = entries.every(({ pattern }) => pattern.test(JSON.stringify(project.manifest.mocha ?? {})))
  const skipped = own === project.manifestPath ? '--no-package' : '--no-config'
  if (commands.some((command) => command.includes(skipped) && !isLate(command) && !line.pattern.test(command))) {
    plan.leftovers.push({
      path: project.manifestPath,
      advice: `A script starts Mocha with ${skipped}. Add to it: ${flags}`,
    })
  }
  for (const path of isInManifest ? [project.manifestPath] : new Set([...paths, own])) {
    if (path === undefined) continue
    if (/\.ya?ml$/.test(path)) plan.rewrite(path, wayOut, (text) => withYamlList(text, 'require', entries))
    else {
      plan.edit(path, wayOut, (source) => {
        const settings = new Settings(source, ['require'])
        const edits = new SettingsEdits(settings)
        for (const object of settings.objectsOf(exportOf(source))) {
          const keys =
            path === project.manifestPath ? ['mocha', 'require'] : [settings.peek(object, 'r') ? 'r' : 'require']
          edits.list(object, keys, entries)
        }
      })
    }
  }
}
