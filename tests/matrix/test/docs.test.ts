import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { CHROMIUM, FIREFOX, JEST, MOCHA, NODE_TEST, VITEST } from '../harness/setups.ts'

const read = (path: string) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8')
const names = [...VITEST, ...CHROMIUM, ...FIREFOX, ...JEST, ...MOCHA, ...NODE_TEST].map(({ name }) => name)

test('the table in docs/reference/support.md lists exactly the set-ups that run', () => {
  const rows = [
    ...read('docs/reference/support.md').matchAll(/^\| (\w+ [\d.]+|`node:test`) +\| ([\d.]+) +\| (.+?) +\|$/gm),
  ]
  const listed = rows.map(
    ([, runner, node, how]) => `${runner.toLowerCase().replaceAll('`', '')}, Node ${node}, ${how.replaceAll('`', '')}`,
  )
  expect(listed.toSorted()).toEqual(names.toSorted())
})

test.for(['vitest', 'jest', 'mocha'])(
  'the peer range of %s starts at the oldest release run of each major',
  (runner) => {
    const versions = names.flatMap((name) => name.match(`^${runner} ([\\d.]+)`)?.[1] ?? [])
    const ascending = versions.toSorted((left, right) => left.localeCompare(right, 'en', { numeric: true }))
    const oldest = ascending.filter(
      (version, at) => Number.parseInt(version, 10) !== Number.parseInt(ascending[at - 1], 10),
    )
    const range = oldest.map((version) => `^${version}`).join(' || ')
    expect(JSON.parse(read(`packages/${runner}/package.json`)).peerDependencies[runner]).toBe(range)
  },
)

test("the table of a browser's sources has the rows that are tried in one", () => {
  const rows = [...read('docs/reference/sources.md').matchAll(/^\| (.+?) \| (Yes|No) \|/gm)].map((row) => row.slice(1))
  const [, following, real] = read('tests/matrix/cases/browser-table.test.js').split(/^const (?:FOLLOWING|REAL) = /m)
  const probes = (text, answer) =>
    [...text.split('\n}\n')[0].matchAll(/^ {2}(?:(['"])(.+?)\1|(\w+):)/gm)].map((key) => [key[2] ?? key[3], answer])
  expect(rows).toEqual([...probes(following, 'Yes'), ...probes(real, 'No')])
})
