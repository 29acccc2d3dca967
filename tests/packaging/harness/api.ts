import { join } from 'node:path'
import ts from 'typescript'
import { entryPointsOf, type Package, REPOSITORY, typesOf } from './manifests.ts'

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed })

/** The bundler's choices, such as `declare` and the `$1` on a name used twice, are no part of the promise. */
function print(node: ts.Node): string {
  const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node
  return printer
    .printNode(ts.EmitHint.Unspecified, statement, node.getSourceFile())
    .replace(/^declare (?!global|module)/, '')
    .replace(/\$\d+\b/g, '')
    .replace(/^ *private .*\n/gm, '')
}

function fileOf(declaration: ts.Declaration): string {
  return join(declaration.getSourceFile().fileName)
}

function describeModule(checker: ts.TypeChecker, file: ts.SourceFile, { folder }: Package): string {
  const resolve = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  const ownDeclarations = (symbol: ts.Symbol): ts.Declaration[] =>
    (symbol.declarations ?? []).filter(
      (node) =>
        fileOf(node).startsWith(join(folder, 'dist')) &&
        (ts.isSourceFile(node.parent ?? node) || ts.isVariableDeclaration(node)),
    )

  const reached = new Set<ts.Node>(file.statements.filter(ts.isModuleDeclaration))
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(file) as ts.Symbol)
  const names = exported.map((alias) => {
    const symbol = resolve(alias)
    for (const declaration of ownDeclarations(symbol)) reached.add(declaration)
    return `export ${symbol.flags & ts.SymbolFlags.Value ? '' : 'type '}{ ${alias.name} }`
  })

  // A type that an export mentions is promised too, whether or not it can be imported.
  const follow = (node: ts.Node): void => {
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined
    for (const declaration of symbol ? ownDeclarations(resolve(symbol)) : []) reached.add(declaration)
    node.forEachChild(follow)
  }
  for (const node of reached) follow(node)

  return [names.sort().join('\n') || 'export {}', ...[...reached].map(print).sort()].join('\n\n')
}

/** For each package, a page of text: every entry point's exported names, and the declarations behind them. */
export function describeApis(packages: Package[]): Map<Package, string> {
  const entriesOf = (owner: Package) =>
    entryPointsOf(owner).map(({ name, target }) => ({ name, file: join(owner.folder, typesOf(target, 'import')) }))
  const program = ts.createProgram(
    packages.flatMap(entriesOf).map(({ file }) => file),
    { module: ts.ModuleKind.Node16, types: [], rootDir: REPOSITORY },
  )
  const describe = (owner: Package): string =>
    entriesOf(owner)
      .map(({ name, file }) => {
        const source = program.getSourceFile(file)
        if (!source) throw new Error(`${file} is missing. Run \`npm run build\` first.`)
        return `// ${name}\n\n${describeModule(program.getTypeChecker(), source, owner)}\n`
      })
      .join('\n')
  return new Map(packages.map((owner) => [owner, describe(owner)]))
}
