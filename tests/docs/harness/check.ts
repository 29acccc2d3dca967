import { spawnSync } from 'node:child_process'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import ts from 'typescript'
import type { Runner, Snippet } from './snippets.ts'

// Inside this package, so that snippets find its dependencies.
const GENERATED = join(import.meta.dirname, '../generated')

const LANGUAGE = { target: ts.ScriptTarget.ES2022, jsx: ts.JsxEmit.ReactJSX }

/** TypeScript numbers its complaints about an implicit `any` from 7000. Plain JavaScript cannot answer them. */
const isImplicitAny = ({ code }: ts.Diagnostic): boolean => code >= 7000 && code < 8000

/** Not the commands in `.bin`, which on Windows need a shell. */
const node = (script: string): string[] => [process.execPath, join(import.meta.dirname, '../node_modules', script)]

const COMMANDS: Record<Runner, (files: string[]) => string[]> = {
  vitest: () => [...node('vitest/vitest.mjs'), 'run'],
  jest: () => [...node('jest/bin/jest.js'), '--runInBand'],
  mocha: (files) => [
    ...node('mocha/bin/mocha.js'),
    '--require',
    '@stilltime/mocha/hooks',
    '--timeout',
    '60s',
    '--fail-zero',
    ...files,
  ],
  'node:test': (files) => [process.execPath, '--test', ...files],
}

function writeFolder(name: string, files: [path: string, text: string][]): string {
  const folder = join(GENERATED, name.replace(':', '-'))
  rmSync(folder, { recursive: true, force: true })
  for (const [path, text] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text)
  }
  return folder
}

/** `wanted`, and the named blocks of their pages. */
function withImports(wanted: Snippet[], all: Snippet[]): Snippet[] {
  return all.filter((one) => wanted.includes(one) || (one.isNamed && wanted.some(({ page }) => page === one.page)))
}

/** One line for each error in `wanted`, which see the globals of `runner`. */
export function typeErrors(wanted: Snippet[], all: Snippet[], runner: 'jest' | 'mocha' | undefined): string[] {
  const folder = writeFolder(
    `types-${runner ?? 'plain'}`,
    withImports(wanted, all).map(({ file, source }) => [file, source]),
  )
  const program = ts.createProgram(
    wanted.map(({ file }) => join(folder, file)),
    {
      ...LANGUAGE,
      lib: ['lib.esnext.d.ts', 'lib.dom.d.ts'],
      module: ts.ModuleKind.Preserve,
      moduleDetection: ts.ModuleDetectionKind.Force,
      types: runner ? ['node', runner] : ['node'],
      configFilePath: join(folder, 'tsconfig.json'),
      strict: true,
      allowJs: true,
      checkJs: true,
      allowImportingTsExtensions: true,
      noEmit: true,
    },
  )
  return wanted.flatMap(({ page, file, isFragment }) => {
    const source = program.getSourceFile(join(folder, file)) as ts.SourceFile
    return [...program.getSyntacticDiagnostics(source), ...(isFragment ? [] : program.getSemanticDiagnostics(source))]
      .filter((error) => !(/jsx?$/.test(file) && isImplicitAny(error)))
      .map(({ start = 0, messageText }) => {
        const line = source.getLineAndCharacterOfPosition(start).line + 1
        return `${page}:${line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`
      })
  })
}

/** Only Vitest reads TypeScript by itself, and Jest reads no ES modules. */
function runnable({ file, source }: Snippet, runner: Runner): [path: string, text: string] {
  if (runner === 'vitest' || file.endsWith('.cjs')) return [file, source]
  const module = runner === 'jest' ? ts.ModuleKind.CommonJS : ts.ModuleKind.ES2022
  const { outputText } = ts.transpileModule(source, {
    fileName: file,
    compilerOptions: { ...LANGUAGE, module, rewriteRelativeImportExtensions: true },
  })
  const docblock = /^\s*\/\*\*[\s\S]*?\*\//.exec(source)?.[0] ?? ''
  return [file.replace(/[jt]sx?$/, 'js'), docblock + outputText]
}

/** Runs `tests` in one process of `runner`. Gives its output if it fails. */
export function testFailures(tests: Snippet[], all: Snippet[], runner: Runner): string | undefined {
  const files = tests.map((test) => runnable(test, runner)[0])
  const vitest = { include: files, setupFiles: ['@stilltime/vitest/setup'], testTimeout: 60_000, maxWorkers: 2 }
  const jest = { testRegex: files, setupFilesAfterEnv: ['@stilltime/jest/setup'], testTimeout: 60_000, transform: {} }
  const cwd = writeFolder(`run-${runner}`, [
    ...withImports(tests, all).map((snippet) => runnable(snippet, runner)),
    ['package.json', JSON.stringify({ type: runner === 'jest' ? 'commonjs' : 'module', jest })],
    ['vitest.config.js', `export default ${JSON.stringify({ test: vitest })}`],
  ])
  const [command = '', ...args] = COMMANDS[runner](files)
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, encoding: 'utf8', timeout: 280_000 })
  return status === 0 ? undefined : `${error ?? ''}${stdout}${stderr}`
}
