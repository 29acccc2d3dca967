import { child, children, stringIn } from '../editing/origins.ts'
import { exportOf, Settings } from './config-objects.ts'
import type { Plan } from './plan.ts'

/** Passes each command of each script in package.json through `change`. */
export function editCommands(plan: Plan, wayOut: string, change: (command: string) => string): void {
  plan.edit(plan.project.manifestPath, wayOut, (source) => {
    const scripts = new Settings(source, []).find(exportOf(source), 'scripts')
    for (const property of scripts?.isObjectExpression() ? children(scripts, 'properties') : []) {
      const script = stringIn(child(property, 'value')) ?? ''
      const changed = script.replace(/[^&|;]+/g, (command) => change(command))
      if (changed !== script) source.replace(child(property, 'value'), source.literal(changed))
    }
  })
}
