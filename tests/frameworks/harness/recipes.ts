import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { blocksOf, REPOSITORY } from '../../docs/harness/pages.ts'

const PAGE = 'docs/guides/frameworks.md'

/** A block of the page: a file of the project that its section describes. */
export interface RecipeFile {
  section: string
  path: string
  source: string
}

/** Every block of code on the page. Its first line is its path, as a comment. */
export function recipeFiles(): RecipeFile[] {
  const lines = readFileSync(join(REPOSITORY, PAGE), 'utf8').split('\n')
  return blocksOf(PAGE).map(({ line, shown }) => {
    const path = /^(?:\/\/|<!--) ([\w./-]+\.\w+)\b/.exec(shown)?.[1]
    if (!path) throw new Error(`${PAGE}:${line} cannot be run. Put its file's path in a comment on its first line.`)
    const section = lines.slice(0, line).findLast((text) => /^#+ /.test(text)) ?? ''
    return { section: section.replace(/^#+ /, ''), path, source: shown }
  })
}
