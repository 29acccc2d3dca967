// Adds and removes the items of arrays, objects, imports and blocks, laid out as their neighbours are.
import type { NodePath } from '@babel/traverse'
import { isJson } from './parse.ts'
import { endOf, type Source, startOf } from './source.ts'

const COMMA = /^(?:\s|\)|\/\*[\s\S]*?\*\/|\/\/.*)*,/
const COMMENTS_ALONE = /^(?:\s|\/\*(?:(?!\*\/).)*\*\/)*(?:\/\/.*)?$/

function startsLine(source: Source, node: NodePath): boolean {
  return source.lineBefore(startOf(node)).trim() === ''
}

/** Just past the comma that follows `item`, if one does. */
function pastComma(source: Source, item: NodePath): number | undefined {
  const comma = COMMA.exec(source.text.slice(endOf(item)))
  return comma ? endOf(item) + comma[0].length : undefined
}

/** Past a comment that ends the line, so that it stays with what it describes. */
export function pastComment(source: Source, position: number): number {
  const rest = source.lineAfter(position)
  return COMMENTS_ALONE.test(rest) ? position + rest.length : position
}

function addOnly(source: Source, list: NodePath, text: string): void {
  const [start, end] = [startOf(list), endOf(list)]
  const isOneLine = !/[\r\n]/.test(source.textOf(list))
  if (!isOneLine) {
    source.insert(
      pastComment(source, start + 1),
      source.lineEnd + source.indentAt(end - 1) + source.indent + text + (isJson(source.path) ? '' : ','),
    )
  } else if (list.isObjectExpression() && /^\{\s*\}$/.test(source.textOf(list)))
    source.replace(list, source.braced(text))
  else source.insert(start + 1, text)
}

export function addFirst(source: Source, list: NodePath, [first]: readonly NodePath[], text: string): void {
  if (!first?.node) addOnly(source, list, text)
  else if (!startsLine(source, first))
    source.insert(startOf(list) + 1 + (/^ /.test(source.lineAfter(startOf(list) + 1)) ? 1 : 0), `${text}, `)
  else
    source.insert(pastComment(source, startOf(list) + 1), `${source.lineEnd}${source.indentAt(startOf(first))}${text},`)
}

export function addAfter(source: Source, item: NodePath, text: string): void {
  if (!startsLine(source, item)) {
    source.insert(endOf(item), `, ${text}`)
    return
  }
  const comma = pastComma(source, item)
  if (comma === undefined) source.insert(endOf(item), ',')
  const line = `${source.lineEnd}${source.indentAt(startOf(item))}${text}${comma === undefined ? '' : ','}`
  source.insert(pastComment(source, comma ?? endOf(item)), line)
}

export function addLast(source: Source, list: NodePath, items: readonly NodePath[], text: string): void {
  const last = items.at(-1)
  if (last) addAfter(source, last, text)
  else addOnly(source, list, text)
}

/** Removes one of several items that commas separate. */
export function removeItem(source: Source, item: NodePath): void {
  const comma = pastComma(source, item)
  const previous = item.getPrevSibling()
  if (comma !== undefined && startsLine(source, item)) removeRange(source, startOf(item), comma)
  else if (item.getNextSibling().node) source.replaceRange(startOf(item), startOf(item.getNextSibling()), '')
  else source.replaceRange(endOf(previous), endOf(item), '')
}

/** Removes a stretch, with its lines if it has them to itself, and a blank line that would then be doubled. */
export function removeRange(source: Source, start: number, end: number): void {
  const [before, after] = [source.lineBefore(start), source.lineAfter(end)]
  if (before.trim() !== '' || after.trim() !== '') {
    source.replaceRange(start, end + (/^ */.exec(after)?.[0].length ?? 0), '')
    return
  }
  let from = start - before.length
  const above = source.text.slice(0, from)
  const [, lineEnd = '', blank = ''] =
    /^(\r\n|\n|\r)?([ \t]*(?:\r\n|\n|\r))?/.exec(source.text.slice(end + after.length)) ?? []
  const blankAbove = /(?<=\n|\r(?!\n))[ \t]*(\r\n|\n|\r)$/.exec(above)?.[0]
  let to = end + after.length + lineEnd.length
  if (blank && (blankAbove || /(^|\{\s*)$/.test(above))) to += blank.length
  else if (blankAbove && /^\s*(\}|$)/.test(source.text.slice(to))) from -= blankAbove.length
  source.replaceRange(from, to, '')
}

/** Puts statements before another, or before the expression that is an arrow function's body. */
export function addStatementsBefore(source: Source, node: NodePath, statements: readonly string[]): void {
  if (node.inList) {
    const gap = startsLine(source, node)
      ? `${source.semicolon}${source.lineEnd}${source.indentAt(startOf(node))}`
      : '; '
    // Without semicolons, a line that begins with a bracket would continue the new one.
    source.wrap(
      node,
      statements.join(gap) + (/^[([`]/.test(source.textOf(node)) && !gap.includes(';') ? ';' : '') + gap,
      '',
    )
  } else source.wrap(node, `{ ${statements.join('; ')}; `, `${node.isExpression() ? source.semicolon : ''} }`)
}
