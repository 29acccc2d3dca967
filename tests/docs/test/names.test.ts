import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import plugin from '@stilltime/eslint'
import { expect, test } from 'vitest'
import { PAGES, REPOSITORY } from '../harness/pages.ts'

const read = (file) => readFileSync(join(REPOSITORY, file), 'utf8')

const lines = PAGES.flatMap((page) =>
  read(page)
    .split('\n')
    .map((text, index) => ({ page, place: `${page}:${index + 1}`, text })),
)

test('only the page on installing, and the title of its own README, name a separate package', () => {
  const naming = lines.filter(({ text }) => text.includes('@stilltime/'))
  const stray = naming.filter(
    ({ page, text }) => page !== 'docs/guides/install.md' && !text.startsWith('# @stilltime/'),
  )
  expect(naming).not.toEqual([])
  expect(stray.map(({ place }) => place)).toEqual([])
})

test('every `stilltime/…` is an entry point of the single package, or a lint rule', () => {
  const { exports } = JSON.parse(read('package.json'))
  const named = lines.flatMap(({ place, text }) =>
    [...text.matchAll(/(?<![\w@/.-])stilltime(\/[\w/-]*\w)/g)].map(([, subpath]) => ({ place, subpath })),
  )
  expect(named).not.toEqual([])
  expect(named.filter(({ subpath }) => !(`.${subpath}` in exports || subpath.slice(1) in plugin.rules))).toEqual([])
})
