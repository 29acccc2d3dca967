import { isDeepStrictEqual } from 'node:util'
import { isMap, isNode, isSeq, type Node, parseDocument } from 'yaml'
import { Uneditable } from '../editing/changes.ts'
import { lineEndIn } from '../editing/source.ts'
import type { Entry } from './settings-edits.ts'

const insert = (text: string, at: number, added: string, to = at): string => text.slice(0, at) + added + text.slice(to)
const rangeOf = (node: unknown): [number, number, number] => (node as Node).range as [number, number, number]
const lineStart = (text: string, at: number): number => text.lastIndexOf('\n', at - 1) + 1

/** Has `item` be number `index` of the list under `key`. Printing the document anew would change its layout. */
function withItem(text: string, key: string, index: number, item: string): string {
  const root = parseDocument(text).contents
  const lineEnd = lineEndIn(text)
  const step = /^( +)- /m.exec(text)?.[1] ?? (/^- /m.test(text) ? '' : '  ')
  const pair = isMap(root) ? root.items.find((one) => String(one.key) === key) : undefined
  if (!pair) {
    if (isMap(root) && root.flow)
      return insert(text, rangeOf(root)[0] + 1, `${key}: [${item}]${root.items.length > 0 ? ', ' : ''}`)
    const end = isMap(root) ? rangeOf(root)[2] : text.length
    const margin = isMap(root) ? text.slice(lineStart(text, rangeOf(root)[0]), rangeOf(root)[0]) : ''
    const gap = end === 0 || text[end - 1] === '\n' ? '' : lineEnd
    return insert(text, end, `${gap}${margin}${key}:${lineEnd}${margin}${step || margin}- ${item}${lineEnd}`)
  }
  const { value } = pair
  const [start, end] = isNode(value) ? rangeOf(value) : [0, 0]
  if (!isSeq(value)) {
    const old = text.slice(start, end)
    if (old === '' || /^(~|null)$/.test(old))
      return insert(text, start, `${text[start - 1] === ':' ? ' ' : ''}[${item}]`, end)
    return insert(text, start, `[${(index === 0 ? [item, old] : [old, item]).join(', ')}]`, end)
  }
  const previous = value.items[index - 1]
  if (value.flow) {
    if (previous) return insert(text, rangeOf(previous)[1], `, ${item}`)
    return insert(text, start + 1, value.items.length > 0 ? `${item}, ` : item)
  }
  const dash = `${text.slice(lineStart(text, start), start)}- ${item}`
  if (!previous) return insert(text, lineStart(text, start), dash + lineEnd)
  const after = rangeOf(previous)[1]
  return insert(text, after + (/^[^\r\n]*/.exec(text.slice(after))?.[0].length ?? 0), lineEnd + dash)
}

function settingsIn(text: string): Record<string, unknown> {
  const document = parseDocument(text)
  const [error] = document.errors
  if (error)
    throw new Uneditable(`It does not parse: ${error.message.replace(/ at line.*/s, '')}.`, error.linePos?.[0].line)
  return document.toJS() ?? {}
}

/** Has the list under `key` begin with `entries`, but for those that it has anywhere. */
export function withYamlList(original: string, key: string, entries: readonly Entry[]): string {
  const quote = /(?:[-:] +|\[)(['"])/.exec(original)?.[1] ?? ''
  let text = original
  let index = 0
  for (const entry of entries) {
    const before = settingsIn(text)
    const list = [before[key] ?? []].flat()
    const found = list.findIndex((item) => entry.pattern.test(String(item)))
    if (found < 0) {
      const mark = quote || (entry.text.startsWith('@') ? "'" : '')
      text = withItem(text, key, index, mark + entry.text + mark)
      const after = parseDocument(text)
      if (
        after.errors.length > 0 ||
        !isDeepStrictEqual(after.toJS(), { ...before, [key]: list.toSpliced(index, 0, entry.text) })
      ) {
        throw new Uneditable(`Its \`${key}\` is not a plain list.`)
      }
    }
    index = (found < 0 ? index : found) + 1
  }
  return text
}
