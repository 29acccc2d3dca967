// The defaults that put an existing suite on a date.
import type { NodePath } from '@babel/traverse'
import { Uneditable } from '../editing/changes.ts'
import { addLast } from '../editing/lists.ts'
import { child, children, isCall, originOf, stringIn } from '../editing/origins.ts'
import type { Source, Value } from '../editing/source.ts'
import { Settings } from './config-objects.ts'

/** Time runs, so that code which waits and then looks at the date goes on working, and in the zone that it had. */
export function defaultsAt(now: string): Record<string, Value> {
  return { now, running: true, zone: 'system' }
}

/** Gives an object of defaults its `now`. One that has a `now` keeps the rest as the user has it. */
export function setNow(settings: Settings, object: NodePath, now: string): void {
  const { source } = settings
  const old = settings.find(object, 'now')
  if (old) {
    const isShorthand = old.parent.type === 'ObjectProperty' && old.parent.shorthand
    if (stringIn(old) !== now) source.replace(old, isShorthand ? source.entry('now', now) : source.literal(now))
    return
  }
  const missing = Object.entries(defaultsAt(now)).filter(([key]) => !settings.find(object, key))
  addLast(source, object, children(object, 'properties'), missing.map((pair) => source.entry(...pair)).join(', '))
}

export function configureCallIn(source: Source): NodePath | undefined {
  return source.nodes.findLast(
    (node) => isCall(node) && /^@?stilltime\S* configure$/.test(originOf(child(node, 'callee')) ?? ''),
  )
}

/** Sets `now` in the file's call of `configure`. */
export function setDefaults(source: Source, now: string): void {
  const call = configureCallIn(source)
  const [defaults] = call ? children(call, 'arguments') : []
  if (!defaults) throw new Uneditable('It does not call `configure`.')
  const settings = new Settings(source, ['now'])
  for (const object of settings.objectsOf(defaults)) setNow(settings, object, now)
}
