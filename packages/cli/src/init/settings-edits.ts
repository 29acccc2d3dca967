import type { NodePath } from '@babel/traverse'
import { addAfter, addFirst, addLast } from '../editing/lists.ts'
import { children, inner, isCall, originOf, stringIn } from '../editing/origins.ts'
import type { Value } from '../editing/source.ts'
import { cannotTell, type Settings } from './config-objects.ts'

/** An entry of a list of set-up files. */
export interface Entry {
  readonly text: string
  /** Recognises it however it is spelt. */
  readonly pattern: RegExp
}

const GIVES_PATH = /^(?:(?:node:)?(?:path|url)|pathe) (?:join|resolve|fileURLToPath)$|^globalThis require resolve$/

function nested([key, ...keys]: readonly string[], value: Value): Value {
  return key === undefined ? value : { [key]: nested(keys, value) }
}

/** Changes settings, each of them once however many configurations in the file share it. */
export class SettingsEdits {
  private readonly settings: Settings
  private readonly done = new Set<NodePath>()

  constructor(settings: Settings) {
    this.settings = settings
  }

  /** Gives `object` the value at `keys`, or passes the one that it has to `change`. */
  ensure(
    object: NodePath,
    [key = '', ...keys]: readonly string[],
    value: Value,
    change: (old: NodePath) => void,
  ): void {
    const { settings } = this
    const old = settings.find(object, key)
    if (old && keys.length > 0) for (const within of settings.objectsOf(old)) this.ensure(within, keys, value, change)
    else if (old) change(old)
    else if (this.isFirstVisit(object)) {
      addLast(settings.source, object, children(object, 'properties'), settings.source.entry(key, nested(keys, value)))
    }
  }

  /** Has the list at `keys` begin with `entries`, but for those that it has anywhere. */
  list(object: NodePath, keys: readonly string[], entries: readonly Entry[]): void {
    const texts = entries.map(({ text }) => text)
    this.ensure(object, keys, texts, (old) => {
      for (const list of this.settings.valuesOf(old)) if (this.isFirstVisit(list)) this.addTo(list, old, entries)
    })
  }

  private addTo(list: NodePath, written: NodePath, entries: readonly Entry[]): void {
    const { source } = this.settings
    const items = list.isArrayExpression() ? children(list, 'elements').filter(({ node }) => node) : [list]
    const isEntry =
      ({ pattern }: Entry) =>
      (item: NodePath) =>
        pattern.test(this.spelling(item))
    const missing = entries.filter((entry) => !items.some(isEntry(entry))).map(({ text }) => source.literal(text))
    if (missing.length === 0) return
    const present = items.find(isEntry(entries[0] as Entry))
    if (list.isArrayExpression()) {
      if (present) for (const text of missing) addAfter(source, present, text)
      else if (items.length === 0) addFirst(source, list, items, missing.join(', '))
      else for (const text of missing) addFirst(source, list, items, text)
      return
    }
    if (list.isIdentifier({ name: 'undefined' })) {
      source.replace(list, `[${missing.join(', ')}]`)
      return
    }
    const isPath =
      list.isStringLiteral() ||
      list.isTemplateLiteral() ||
      (isCall(list) && GIVES_PATH.test(originOf(list.get('callee')) ?? ''))
    if (!isPath) throw cannotTell(source, list)
    // A variable may have other uses, so the list goes around the name.
    const path = inner(written).isIdentifier() ? written : list
    const key = path.parent.type === 'ObjectProperty' && path.parent.shorthand ? `${source.textOf(path)}: ` : ''
    const added = missing.join(', ')
    source.wrap(path, present ? `${key}[` : `${key}[${added}, `, present ? `, ${added}]` : ']')
  }

  private spelling(item: NodePath): string {
    const { settings } = this
    const values = settings.valuesOf(item.isSpreadElement() ? item.get('argument') : item)
    return values.map((value) => stringIn(value) ?? settings.source.textOf(value)).join()
  }

  private isFirstVisit(node: NodePath): boolean {
    return !this.done.has(node) && Boolean(this.done.add(node))
  }
}
