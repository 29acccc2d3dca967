import { describe, expect, test } from 'vitest'
import { testFailures, typeErrors } from '../harness/check.ts'
import { blocksOf, PAGES } from '../harness/pages.ts'
import { snippetsIn } from '../harness/snippets.ts'

const RUN_ELSEWHERE = ['docs/guides/frameworks.md', 'docs/guides/storybook.md']
const all = PAGES.filter((page) => !RUN_ELSEWHERE.includes(page)).flatMap((page) => snippetsIn(blocksOf(page)))
const tests = all.filter(({ isTest, isFragment }) => isTest && !isFragment)
const places = (snippets) => snippets.map(({ page, line }) => `${page}:${line}`)

test('at most one block in ten is a fragment', () => {
  const fragments = places(all.filter(({ isFragment }) => isFragment))
  expect(fragments.length, fragments.join(', ')).toBeLessThanOrEqual(all.length / 10)
})

test('every test shows its runner by an import', () => {
  expect(tests).not.toEqual([])
  expect(places(tests.filter(({ runner }) => !runner))).toEqual([])
})

describe('types', () => {
  const globalsOf = ({ runner }) => (runner === 'jest' || runner === 'mocha' ? runner : undefined)
  for (const runner of new Set(all.map(globalsOf))) {
    const snippets = all.filter((snippet) => globalsOf(snippet) === runner)
    test(`the ${snippets.length} blocks with ${runner ? `${runner}'s` : 'no'} globals compile`, () => {
      expect(typeErrors(snippets, all, runner)).toEqual([])
    })
  }
})

describe('tests', () => {
  for (const runner of new Set(tests.flatMap(({ runner }) => runner ?? []))) {
    const snippets = tests.filter((snippet) => snippet.runner === runner)
    test(`the ${snippets.length} blocks for ${runner} pass`, () => {
      const failures = testFailures(snippets, all, runner)
      if (failures !== undefined) expect.fail(failures)
    })
  }
})
