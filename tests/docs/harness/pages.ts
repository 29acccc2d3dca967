import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import Slugger from 'github-slugger'
import MarkdownIt from 'markdown-it'

export const REPOSITORY: string = join(import.meta.dirname, '../../..')

/** A fenced block, with the hidden code before it. */
export interface Block {
  page: string
  line: number
  /** The words after the fence. */
  info: string[]
  shown: string
  /** The hidden and the shown code, each on the lines that it has in the page. */
  source: string
}

type Token = ReturnType<MarkdownIt['parse']>[number]

const markdown = new MarkdownIt({ html: true })

function parse(page: string): Token[] {
  return markdown.parse(readFileSync(join(REPOSITORY, page), 'utf8'), {})
}

const inside = (folder: string): string[] => readdirSync(join(REPOSITORY, folder)).map((name) => `${folder}/${name}`)

/** Paths from the top of the repository. */
export const PAGES: string[] = [
  ...['docs', 'docs/guides', 'docs/reference'].flatMap(inside),
  ...['.', 'examples', ...inside('packages'), ...inside('examples')].map((folder) => join(folder, 'README.md')),
].filter((page) => page.endsWith('.md') && existsSync(join(REPOSITORY, page)))

export function blocksOf(page: string): Block[] {
  return parse(page).flatMap((token, index, tokens) => {
    if (token.type !== 'fence') return []
    const line = (token.map?.[0] ?? 0) + 1
    const before = tokens[index - 1]
    const given = before?.type === 'html_block' ? /^<!-- given\n([\s\S]*)-->/.exec(before.content)?.[1] : undefined
    const hidden = given ? '\n'.repeat((before?.map?.[0] ?? 0) + 1) + given : ''
    const source = hidden + '\n'.repeat(line + 1 - hidden.split('\n').length) + token.content
    return { page, line, info: token.info.trim().split(/\s+/), shown: token.content, source }
  })
}

/** The targets of links and images, but for those with a scheme. */
export function relativeLinksOf(page: string): string[] {
  return parse(page)
    .flatMap((token) => token.children ?? [])
    .flatMap((child) => child.attrGet('href') ?? child.attrGet('src') ?? [])
    .filter((target) => !/^[a-z]+:/.test(target))
    .map(decodeURI)
}

/** The anchors that GitHub gives the page's headings. */
export function anchorsOf(page: string): string[] {
  const slugger = new Slugger()
  return parse(page)
    .filter((_, index, tokens) => tokens[index - 1]?.type === 'heading_open')
    .map((token) => slugger.slug((token.children ?? []).map((child) => child.content).join('')))
}
