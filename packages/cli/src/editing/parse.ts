import { type ParserOptions, type ParserPlugin, parse, parseExpression } from '@babel/parser'
import babelTraverse, { type NodePath } from '@babel/traverse'
import type * as t from '@babel/types'
import { Uneditable } from './changes.ts'

// The package is CommonJS, whose default export depends on who loads it.
const traverse: typeof babelTraverse = Reflect.get(babelTraverse, 'default') ?? babelTraverse

export const isJson = (path: string): boolean => /\.jsonc?$/.test(path)
export const isTypeScript = (path: string): boolean => /\.[cm]?tsx?$/.test(path)

const LENIENT: ParserOptions = {
  sourceType: 'unambiguous',
  allowAwaitOutsideFunction: true,
  allowReturnOutsideFunction: true,
  allowUndeclaredExports: true,
  allowImportExportEverywhere: true,
}

/** No one set of plugins reads both generations of decorators. */
function dialectsOf(path: string): ParserPlugin[][] {
  const language: ParserPlugin[] = isTypeScript(path) ? ['typescript'] : ['flow']
  if (!/\.[cm]?ts$/.test(path)) language.push('jsx')
  return (['decorators-legacy', 'decorators'] as const).map((decorators) => [
    ...language,
    decorators,
    'decoratorAutoAccessors',
    'deprecatedImportAssert',
    'explicitResourceManagement',
  ])
}

/** JSON, with or without comments, is a program of one expression. */
function parseJson(text: string): t.File {
  const expression = parseExpression(text)
  const body = [{ type: 'ExpressionStatement', expression }]
  return { type: 'File', program: { type: 'Program', body, directives: [], sourceType: 'script' } } as never
}

function withScopes(file: t.File): NodePath<t.Program> {
  let program: NodePath<t.Program> | undefined
  traverse(file, {
    Program(path) {
      program = path
      path.stop()
    },
  })
  return program as NodePath<t.Program>
}

export function parseProgram(path: string, text: string): NodePath<t.Program> {
  const errors: Array<Error & { loc?: { line: number }; pos?: number }> = []
  for (const plugins of dialectsOf(path)) {
    try {
      return withScopes(isJson(path) ? parseJson(text) : parse(text, { ...LENIENT, plugins }))
    } catch (error) {
      errors.push(error as Error)
    }
  }
  const [furthest] = errors.sort((one, other) => (other.pos ?? 0) - (one.pos ?? 0))
  throw new Uneditable(`It does not parse: ${furthest?.message.replace(/\.? \(\d+:\d+\)$/, '')}.`, furthest?.loc?.line)
}
