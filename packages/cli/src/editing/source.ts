import type { NodePath } from '@babel/traverse'
import type * as t from '@babel/types'
import MagicString from 'magic-string'
import { Uneditable } from './changes.ts'
import { isJson, isTypeScript, parseProgram } from './parse.ts'

export const startOf = ({ node }: NodePath): number => node.start as number
export const endOf = ({ node }: NodePath): number => node.end as number
export const lineOf = ({ node }: NodePath): number | undefined => node.loc?.start.line

/** What `literal` can write. */
export type Value = string | number | boolean | readonly Value[] | { readonly [key: string]: Value }

export function lineEndIn(text: string): string {
  return /\r\n|\n|\r/.exec(text)?.[0] ?? '\n'
}

function isUsual(votes: readonly boolean[], otherwise: boolean): boolean {
  return votes.length === 0 ? otherwise : votes.filter(Boolean).length * 2 >= votes.length
}

/** A script or a JSON file: its syntax, its style, and the edits made so far. */
export class Source {
  readonly path: string
  readonly text: string
  readonly program: NodePath<t.Program>
  /** Every node, outer before inner. */
  readonly nodes: NodePath[] = []
  readonly lineEnd: string
  readonly indent: string
  /** `;`, or nothing in a file that does without. */
  readonly semicolon: string
  private readonly quote: string
  private readonly padding: string
  private readonly edits: MagicString

  constructor(path: string, text: string) {
    this.path = path
    this.text = text
    this.program = parseProgram(path, text)
    this.program.traverse({ enter: (node) => void this.nodes.push(node) })
    this.edits = new MagicString(text)
    this.lineEnd = lineEndIn(text)
    this.indent = /^([ \t]+)[^\s*]/m.exec(text)?.[1] ?? '  '

    const textsOf = (types: RegExp): string[] =>
      this.nodes
        .filter((node) => types.test(node.type) && !node.parentPath?.isJSXAttribute())
        .map((node) => this.textOf(node))
    const statements = textsOf(/^(ExpressionStatement|(Import|Variable|ExportDefault)Declaration)$/)
    const braces = textsOf(/^(Object(Expression|Pattern)|ImportDeclaration)$/).flatMap(
      (one) => /\{[^}\r\n]/.exec(one) ?? [],
    )
    const usesSingle = isUsual(
      textsOf(/^StringLiteral$/).map((one) => one.startsWith("'")),
      true,
    )
    this.quote = usesSingle && !isJson(path) ? "'" : '"'
    this.semicolon = isUsual(
      statements.map((one) => one.endsWith(';')),
      false,
    )
      ? ';'
      : ''
    this.padding = isUsual(
      braces.map((one) => one === '{ '),
      true,
    )
      ? ' '
      : ''
  }

  get isTypeScript(): boolean {
    return isTypeScript(this.path)
  }

  textOf(node: NodePath): string {
    return this.text.slice(startOf(node), endOf(node))
  }

  /** What stands before `position` on its line. */
  lineBefore(position: number): string {
    let start = position
    while (start > 0 && !'\r\n'.includes(this.text[start - 1] as string)) start--
    return this.text.slice(start, position)
  }

  /** What stands after `position` on its line. */
  lineAfter(position: number): string {
    return /[^\r\n]*/.exec(this.text.slice(position))?.[0] ?? ''
  }

  indentAt(position: number): string {
    return /^[ \t]*/.exec(this.lineBefore(position))?.[0] ?? ''
  }

  braced(inner: string): string {
    return `{${this.padding}${inner}${this.padding}}`
  }

  entry(key: string, value: Value): string {
    return `${isJson(this.path) ? this.literal(key) : key}: ${this.literal(value)}`
  }

  literal(value: Value): string {
    if (Array.isArray(value)) return `[${value.map((item) => this.literal(item)).join(', ')}]`
    if (typeof value === 'object')
      return this.braced(
        Object.entries(value)
          .map((pair) => this.entry(...pair))
          .join(', '),
      )
    const json = JSON.stringify(value)
    return typeof value === 'string' && this.quote === "'" ? `'${json.slice(1, -1).replaceAll("'", "\\'")}'` : json
  }

  /** Goes after what was inserted there before. */
  insert(position: number, text: string): void {
    this.edits.appendLeft(position, text)
  }

  wrap(node: NodePath, before: string, after: string): void {
    this.edits.prependRight(startOf(node), before)
    this.edits.appendLeft(endOf(node), after)
  }

  /** What was inserted at either end stays. */
  replaceRange(start: number, end: number, text: string): void {
    if (start === end) this.insert(start, text)
    else this.edits.update(start, end, text)
  }

  replace(node: NodePath, text: string): void {
    this.replaceRange(startOf(node), endOf(node), text)
  }

  /** The file with the edits made, ready for more. It is this one if there are none. */
  edited(): Source {
    const text = this.edits.toString()
    try {
      return text === this.text ? this : new Source(this.path, text)
    } catch {
      throw new Uneditable('The edit would break its syntax.')
    }
  }
}
