import { existsSync } from 'node:fs'
import { dirname, join, normalize } from 'node:path'
import { expect, test } from 'vitest'
import { anchorsOf, PAGES, REPOSITORY, relativeLinksOf } from '../harness/pages.ts'

function resolves(page, link) {
  const [path, anchor] = link.split('#')
  const target = path ? join(dirname(page), path) : page
  if (!existsSync(join(REPOSITORY, target))) return false
  return !anchor || !target.endsWith('.md') || anchorsOf(target).includes(anchor)
}

test('every relative link leads to a file, and to its heading', () => {
  const links = PAGES.flatMap((page) => relativeLinksOf(page).map((link) => ({ page, link })))
  expect(links).not.toEqual([])
  expect(links.filter(({ page, link }) => !resolves(page, link))).toEqual([])
})

test('the index lists every page of the manual', () => {
  const index = join('docs', 'README.md')
  const listed = [index, ...relativeLinksOf(index).map((link) => join('docs', link))]
  const pages = PAGES.filter((page) => page.startsWith('docs')).map(normalize)
  expect(pages.filter((page) => !listed.includes(page))).toEqual([])
})
