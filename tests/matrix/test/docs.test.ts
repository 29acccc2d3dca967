import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { CHROMIUM, JEST, MOCHA, NODE_TEST, VITEST } from '../harness/setups.ts'

const read = (path: string) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8')
const names = [...VITEST, ...CHROMIUM, ...JEST, ...MOCHA, ...NODE_TEST].map(({ name }) => name)

test('the table in docs/support.md lists exactly the set-ups that run', () => {
  const rows = [...read('docs/support.md').matchAll(/^\| (\w+ [\d.]+|`node:test`) +\| ([\d.]+) +\| (.+?) +\|$/gm)]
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
