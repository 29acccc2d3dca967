// Fake time that a test file gets from another file of the project. That file stays as it is, since it has other users.
import { dirname, resolve } from 'node:path'
import type { NodePath } from '@babel/traverse'
import { moduleNameIn } from '../editing/imports.ts'
import { child, children, stringIn } from '../editing/origins.ts'
import { type Survey, startsFakeTime, type Use, type Visit } from './uses.ts'

/** What a file without tests does with fake time. */
export interface Helper {
  /** Importing it is enough. */
  readonly startsOnLoad: boolean
  /** The exports that may start it. Undefined if they cannot be told. */
  readonly names: readonly string[] | undefined
}

const ENDINGS = ['', '.ts', '.tsx', '.js', '.jsx', '.mjs', '.cjs', '/index.ts', '/index.js']

/** The files that an import may mean. TypeScript has `./a.js` for `./a.ts`. */
export function candidatesFor(name: string, importer: string): string[] {
  const path = resolve(dirname(importer), name)
  const paths = [...ENDINGS.map((ending) => path + ending), path.replace(/js(x?)$/, 'ts$1')]
  return paths.filter((one) => /\.[cm]?[jt]sx?$/.test(one))
}

/** The names of the top-level declarations that have one of `nodes` in them, or use one that has. */
export function namesAround(nodes: readonly NodePath[]): string[] | undefined {
  const names = new Set<string>()
  const waiting = new Set(nodes)
  for (const node of waiting) {
    const statement = node.find((one) => one.parentPath?.isProgram() === true) as NodePath
    const declared = Object.keys(statement.getOuterBindingIdentifiers())
    const isPassedOn = node === statement || node.parentPath?.isExportSpecifier() || node.parentPath?.isObjectProperty()
    if (statement.isExportDefaultDeclaration() || (declared.length === 0 && !isPassedOn)) return undefined
    for (const name of declared) {
      names.add(name)
      for (const use of statement.parentPath?.scope.getBinding(name)?.referencePaths ?? []) waiting.add(use)
    }
  }
  return [...names]
}

export function findHelpers(survey: Survey, helperFor: (name: string) => Helper | undefined): void {
  const { source, callees, uses, refuse } = survey
  const advice = (name: string): string =>
    `'${name}' starts fake time, and no clock can start on top of it. Put useFrozenTime(when) in its place there first.`
  for (const statement of children(source.program, 'body')) {
    const bare = statement.isExpressionStatement() ? child(statement, 'expression') : statement
    const name = stringIn(moduleNameIn(bare))
    if (name && helperFor(name)?.startsOnLoad) refuse(statement, advice(name))
  }
  for (const [node, origin] of callees) {
    const [name = '', exported = ''] = origin.split(' ')
    const helper = helperFor(name)
    if (!helper || !(helper.names?.includes(exported) ?? true)) continue
    const comesFirst = ({ clock, phase, scope }: Visit): boolean => {
      const sharesTest = (use: Use): boolean => survey.visitsOf(use).some((visit) => visit.scope === scope)
      return phase === 'body' || (!clock && (phase !== 'test' || uses.filter(startsFakeTime).some(sharesTest)))
    }
    uses.push({ node, effect: 'watch', rewrite: (_, visits) => visits.some(comesFirst) && refuse(node, advice(name)) })
  }
}
