import { Uneditable } from '../editing/changes.ts'
import { addAtTop, addImport } from '../editing/imports.ts'
import { child, isCall, originOf } from '../editing/origins.ts'
import { lineOf, type Source } from '../editing/source.ts'
import { RUNNERS } from '../project/project.ts'
import { exportOf } from './config-objects.ts'
import { configureCallIn, defaultsAt, setDefaults } from './defaults.ts'
import type { Plan } from './plan.ts'

export function initPlaywright(plan: Plan): void {
  const { project, at } = plan
  const adapter = project.adapter('playwright')
  const need = (source: Source, name: string): void => {
    const taken = source.program.scope.getBinding(name)
    if (taken) throw new Uneditable(`It has another \`${name}\`.`, lineOf(taken.path))
    addImport(source, adapter, [name], project.manifest.type === 'module')
  }
  const wrap = (source: Source): void => {
    if (
      source.nodes.some(
        (node) => isCall(node) && /stilltime\/playwright withStilltime$/.test(originOf(child(node, 'callee')) ?? ''),
      )
    )
      return
    source.wrap(exportOf(source), 'withStilltime(', ')')
    need(source, 'withStilltime')
  }
  const addDate = (source: Source): void => {
    if (at === undefined) return
    if (configureCallIn(source)) setDefaults(source, at)
    else {
      need(source, 'configure')
      // A zone here would stand in the way of Playwright's own `timezoneId`.
      const { zone, ...inOwnZone } = defaultsAt(at)
      addAtTop(
        source,
        `configure(${source.literal(source.text.includes('timezoneId') ? inOwnZone : defaultsAt(at))})`,
        true,
      )
    }
  }

  const own = plan.firstOf(project.folder, RUNNERS.playwright.configs)
  const paths = new Set([...project.configsInScripts('playwright').paths, ...(own ? [own] : [])])
  for (const path of paths)
    plan.edit(path, `Wrap its configuration in withStilltime(…), from '${adapter}'.`, wrap, addDate)
  if (paths.size > 0)
    plan.notes.push(`Playwright: import \`test\` from '${adapter}' in the tests that are to have a clock.`)
}
