import { child, children, stringIn } from '../editing/origins.ts'
import { RUNNERS } from '../project/project.ts'
import { exportOf, Settings } from './config-objects.ts'
import type { Plan } from './plan.ts'

export function initNodeTest(plan: Plan): void {
  const { project } = plan
  plan.notes.push(
    `node:test needs no line: import \`test\` from '${project.adapter('node-test')}' where a test needs a clock.`,
  )
  const [entry] = plan.dateFile('node-test', project.folder)
  if (!entry) return
  const flag = `--import ${entry.text}`
  const withFlag = (command: string): string =>
    entry.pattern.test(command) ? command : command.replace(RUNNERS['node-test'].command, `$& ${flag}`)

  plan.edit(project.manifestPath, `Start Node with: ${flag}`, (source) => {
    const scripts = new Settings(source, []).find(exportOf(source), 'scripts')
    for (const property of scripts ? children(scripts, 'properties') : []) {
      const script = stringIn(child(property, 'value')) ?? ''
      const changed = script.replace(/[^&|;]+/g, withFlag)
      if (changed !== script) source.replace(child(property, 'value'), source.literal(changed))
    }
  })
}
