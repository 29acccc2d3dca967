// Adds and removes imports in a file's own style, be that `import` or `require`.
import type { Binding, NodePath } from '@babel/traverse'
import type * as t from '@babel/types'
import { addAfter, pastComment, removeItem, removeRange } from './lists.ts'
import { child, children, inner, isCall, isMember, stringIn } from './origins.ts'
import { endOf, type Source, startOf } from './source.ts'

/** The text that names the module, in an import or in a variable that is given a `require`. */
export function moduleNameIn(node: NodePath): NodePath | undefined {
  if (node.isImportDeclaration()) return child(node, 'source')
  if (node.isTSImportEqualsDeclaration()) return moduleNameIn(child(node, 'moduleReference'))
  if (node.isTSExternalModuleReference()) return child(node, 'expression')
  if (node.isVariableDeclaration()) return children(node, 'declarations').map(moduleNameIn).find(Boolean)
  if (node.isVariableDeclarator()) return node.node.init ? moduleNameIn(inner(child(node, 'init'))) : undefined
  if (isMember(node)) return moduleNameIn(child(node, 'object'))
  return isCall(node) && child(node, 'callee').isIdentifier({ name: 'require' })
    ? children(node, 'arguments')[0]
    : undefined
}

function importsOf(source: Source): NodePath[] {
  return children(source.program, 'body').filter(moduleNameIn)
}

/** `inModulePackage` decides for a file that shows no sign of either kind. */
function usesImport(source: Source, inModulePackage: boolean): boolean {
  if (children(source.program, 'body').some(({ type }) => /^(Import|Export)/.test(type))) return true
  if (importsOf(source).length > 0 || /\.cjs$/.test(source.path) || source.program.scope.hasGlobal('module'))
    return false
  return source.isTypeScript || source.path.endsWith('.mjs') || inModulePackage
}

/** The last name between the braces of an import from `module`. */
function lastNameFrom(source: Source, module: string): NodePath | undefined {
  return importsOf(source)
    .filter((statement) => stringIn(moduleNameIn(statement)) === module)
    .flatMap((statement) => {
      if (statement.isImportDeclaration())
        return statement.node.importKind === 'type' ? [] : children(statement, 'specifiers')
      const names = statement.isVariableDeclaration() ? child(statement, 'declarations.0.id') : undefined
      return names?.isObjectPattern() && children(statement, 'declarations').length === 1
        ? children(names, 'properties')
        : []
    })
    .findLast((name) => name.isImportSpecifier() || name.isObjectProperty())
}

/** Puts a line below the imports that lead the file, or else above its code. */
export function addAtTop(source: Source, line: string, standsApart: boolean): void {
  const body = children(source.program, 'body')
  const firstCode = body.findIndex((statement) => !moduleNameIn(statement))
  const above = body.slice(0, firstCode < 0 ? undefined : firstCode).at(-1)
  const { lineEnd, semicolon, text } = source
  if (above) {
    const end = pastComment(source, endOf(above))
    const isLineEnd = source.lineAfter(end) === ''
    source.insert(end, `${lineEnd.repeat(standsApart ? 2 : 1)}${line}${isLineEnd ? semicolon : ';'}`)
    return
  }
  // A docblock, a licence or a pragma has to stay first. A comment right above the code is about that code.
  let start = body[0] ? startOf(body[0]) : text.length
  for (const comment of (body[0]?.node.leadingComments ?? []).toReversed()) {
    const isApart = /(\r\n|\n|\r(?!\n))\s*[\r\n]/.test(text.slice(comment.end, start))
    if (isApart || /^[*/!]|@|^\s*(eslint(?!-disable-next)|global)/.test(comment.value)) break
    start = comment.start as number
  }
  source.insert(start, `${line}${semicolon}${lineEnd}${body[0] && moduleNameIn(body[0]) ? '' : lineEnd}`)
}

/** Each of `names` is a name, `name as other`, or `type Name`. */
export function addImport(source: Source, module: string, names: readonly string[], inModulePackage: boolean): void {
  const isImport = usesImport(source, inModulePackage)
  const last = lastNameFrom(source, module)
  const listed = names.map((name) => (last?.isObjectProperty() || !isImport ? name.replace(' as ', ': ') : name))
  if (last) {
    for (const name of listed) addAfter(source, last, name)
    return
  }
  const [list, from] = [source.braced(listed.join(', ')), source.literal(module)]
  const keyword = (importsOf(source)[0]?.node as t.VariableDeclaration | undefined)?.kind ?? 'const'
  addAtTop(source, isImport ? `import ${list} from ${from}` : `${keyword} ${list} = require(${from})`, false)
}

/** Whether types can be among the names given to `addImport`. */
export function importsTypes(source: Source): boolean {
  return source.isTypeScript && usesImport(source, false)
}

function removeDeclarator(source: Source, declarator: NodePath): void {
  const statement = declarator.parentPath as NodePath
  if (children(statement, 'declarations').length > 1) removeItem(source, declarator)
  else removeRange(source, startOf(statement), endOf(statement))
}

export function removeImport(source: Source, { path, identifier }: Binding): void {
  if (path.isVariableDeclarator()) {
    const names = path.node.id.type === 'ObjectPattern' ? children(child(path, 'id'), 'properties') : []
    const own = names.find(({ node }) => (node as t.ObjectProperty).value === identifier)
    if (own && names.length > 1) removeItem(source, own)
    else if (own || path.node.id === identifier) removeDeclarator(source, path)
    return
  }
  const statement = path.isTSImportEqualsDeclaration() ? path : (path.parentPath as NodePath)
  const all = statement.isImportDeclaration() ? children(statement, 'specifiers') : [path]
  const named = all.filter((name) => name.isImportSpecifier())
  if (all.length === 1) removeRange(source, startOf(statement), endOf(statement))
  else if (!path.isImportSpecifier()) {
    const comma = /^\s*,\s*/.exec(source.text.slice(endOf(path)))?.[0]
    source.replaceRange(comma ? startOf(path) : endOf(all[0] as NodePath), endOf(path) + (comma?.length ?? 0), '')
  } else if (named.length > 1) removeItem(source, path)
  else source.replaceRange(endOf(all[0] as NodePath), source.text.indexOf('}', endOf(path)) + 1, '')
}

export function isImported({ path }: Binding): boolean {
  return path.parent.type === 'ImportDeclaration' || moduleNameIn(path) !== undefined
}

/** Babel's bindings leave out most uses in types. */
function isUsed(source: Source, name: string): boolean {
  const binding = source.program.scope.getBinding(name)
  const isInType = (node: NodePath): boolean =>
    node.isIdentifier({ name }) &&
    /^(typeName|exprName|left|expression)$/.test(String(node.key)) &&
    /^TS/.test(node.parent.type)
  return binding !== undefined && (binding.referenced || source.nodes.some(isInType))
}

/** `source` without the imports that the original used and it does not. */
export function withoutUnusedImports(original: Source, source: Source): Source {
  const unused = Object.entries(source.program.scope.bindings).find(
    ([name, binding]) => isImported(binding) && !isUsed(source, name) && isUsed(original, name),
  )
  if (!unused) return source
  removeImport(source, unused[1])
  const without = source.edited()
  return without === source ? source : withoutUnusedImports(original, without)
}
