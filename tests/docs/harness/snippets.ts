import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Block, REPOSITORY } from './pages.ts'

export type Runner = 'vitest' | 'jest' | 'mocha' | 'node:test'

/** A block of JavaScript or TypeScript. */
export interface Snippet {
  page: string
  line: number
  /** Its path among the generated files, in a folder for its page. */
  file: string
  source: string
  /** The runner that it imports from. */
  runner: Runner | undefined
  isTest: boolean
  isFragment: boolean
  /** Other blocks of the page may import it. */
  isNamed: boolean
}

const EXTENSIONS: Record<string, string> = { typescript: 'ts', javascript: 'js' }
const SCRIPT = /^[cm]?[jt]sx?$/
const SPECIFIER = /(?<=(?:from |import |import\(|require\()['"])[^'"]+/g
const TEST_CALL = /^\s*(?:test|it|describe)(?:\.(?!extend)\w+)*[(`]/m

const RUNNERS: [Runner, RegExp][] = [
  ['vitest', /^(@stilltime\/)?vitest\b/],
  ['jest', /^(@stilltime\/|@)?jest\b/],
  ['mocha', /^(@stilltime\/)?mocha\b/],
  ['node:test', /^(node:test|@stilltime\/node-test)$/],
]

const rootExports: object = JSON.parse(readFileSync(join(REPOSITORY, 'package.json'), 'utf8')).exports

/** The root package is not built in the workspace, but each of its entry points is the same code as one that is. */
function inWorkspace(specifier: string): string {
  const subpath = /^stilltime(\/.*|)$/.exec(specifier)?.[1]
  if (subpath === undefined || !(`.${subpath}` in rootExports)) return specifier
  return subpath === '' || subpath === '/register' ? `@stilltime/core${subpath}` : `@${specifier}`
}

/** The snippets among the blocks of one page. */
export function snippetsIn(blocks: Block[]): Snippet[] {
  const names = new Set<string>()
  const header = blocks.find(({ info }) => info.includes('header'))
  return blocks.flatMap(({ page, line, info: [language = '', ...marks], shown, source: written }) => {
    const extension = EXTENSIONS[language] ?? language
    if (!SCRIPT.test(extension)) return []
    // On the first line, so that the block's own lines keep their numbers.
    const shared = header && header.line < line ? header.shown.replaceAll('\n', ';') : ''
    const source = (shared + written).replace(SPECIFIER, inWorkspace)
    const imports = source.match(SPECIFIER) ?? []
    const name = /^\/\/ (\w[\w./-]*\.[cm]?[jt]sx?)\n/.exec(shown)?.[1]
    const isNamed = name !== undefined && !names.has(name)
    if (isNamed) names.add(name)
    const isCommonJs = extension === 'js' && /\brequire\(|\bmodule\.exports\b/.test(source)
    return {
      page,
      line,
      file: join(page.replace(/\W/g, '-'), isNamed ? name : `line-${line}.${isCommonJs ? 'cjs' : extension}`),
      source,
      runner: RUNNERS.find(([, pattern]) => imports.some((specifier) => pattern.test(specifier)))?.[0],
      isTest: TEST_CALL.test(source),
      isFragment: marks.includes('fragment'),
      isNamed,
    }
  })
}
