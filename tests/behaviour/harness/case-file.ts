// What a case file says of itself, in its comments and titles. tests/README.md explains the conventions.
import { readFileSync } from 'node:fs'
import { canMeet, NEEDS, type Need, type Setup } from './setup.ts'

/** A test whose title is written out. */
export interface WrittenTest {
  readonly title: string
  /** What its failure must contain. */
  readonly says: readonly string[]
  /** What its failure must not contain. */
  readonly omits: readonly string[]
}

const WRITTEN_TEST =
  /((?:^ *\/\/ (?:says|omits): .*\n)*)^ *(?:\w*[tT]est\w*|it)(?:\.\w+)*\((?:[\d_]+, )?(['"])(.+?)\2,/gm
/** A line that is meant as one of the three comments, however it is spelt. */
const INSTRUCTION = /^\s*\/\/\s*(need|say|omit)s?\s*:.*/gim

/** A file's text as every checkout has it: with no byte order mark, and with `\n` for its line ends. */
export function readSource(path: string): string {
  return readFileSync(path, 'utf8')
    .replace(/^\uFEFF/, '')
    .replaceAll('\r\n', '\n')
}

function needsOf(source: string): Need[] {
  const lines = [...source.matchAll(INSTRUCTION)].filter(([, word]) => word?.toLowerCase() === 'need')
  const stray = lines.find(({ index, 0: line }) => index > 0 || !line.startsWith('// needs: '))
  if (stray) throw new Error(`'${stray[0].trim()}' is not read. Write '// needs: …' on the file's first line.`)
  const names = lines[0]?.[0].slice('// needs: '.length).split(',') ?? []
  const needs = names.map((name) => name.trim() as Need)
  const unknown = needs.find((need) => !NEEDS.includes(need))
  if (unknown !== undefined) throw new Error(`No set-up has the need '${unknown}'. Use one of: ${NEEDS.join(', ')}.`)
  return source.includes('testRetried') ? [...needs, 'retries'] : needs
}

/** Whether `setup` can run a case file with this source. Throws if the file asks for what no set-up has. */
export function canRun(setup: Setup, source: string): boolean {
  return needsOf(source).every((need) => canMeet(setup, need))
}

/** Throws if a comment stands above no test, or if a test that FAILS does not say how. */
export function writtenTests(source: string): WrittenTest[] {
  const stray = source
    .replace(WRITTEN_TEST, '')
    .match(INSTRUCTION)
    ?.find((line) => !line.startsWith('// needs: '))
  if (stray) throw new Error(`'${stray.trim()}' is not read. Put it right above a test whose title is in plain quotes.`)
  return [...source.matchAll(WRITTEN_TEST)].map(([, comments = '', , title = '']) => {
    const texts = (word: string): string[] =>
      [...comments.matchAll(new RegExp(`// ${word}: (.*)`, 'g'))].map(([, text = '']) => text)
    const says = texts('says')
    if (title.includes('FAILS') === (says.length === 0)) {
      throw new Error(`'${title}': a test has a '// says: …' line above it if, and only if, its title has FAILS.`)
    }
    return { title, says, omits: texts('omits') }
  })
}
