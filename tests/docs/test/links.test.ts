import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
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
