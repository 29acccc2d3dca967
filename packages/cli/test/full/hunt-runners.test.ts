import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { ONE_MOMENT, project } from '../project.ts'

describe('hunt writes no snapshot', () => {
  const INLINE = 'it("inline", () => expect(new Date().getDate()).toMatchInlineSnapshot(`3`))'
  const SOURCE = `${INLINE}\nit("new", () => expect(1).toMatchSnapshot())\n`

  test.for([
    [['jest', '-u', '--watchAll'], {}],
    [
      ['vitest', '--watch', '--update'],
      { 'vitest.config.mjs': 'export default { test: { globals: true, update: true } }' },
    ],
  ])('under %j', async ([command, config]) => {
    const user = project({ 'a.test.js': SOURCE, ...config })
    const { report } = await user.huntJson(['--until', '2027-03-05', '--zones=UTC', '--', ...command], { CI: 'false' })
    expect(report).toMatchObject({ findings: [{ name: 'inline' }], alreadyFailing: [{ name: 'new' }] })
    expect(report.findings[0].reproduce).not.toMatch(/ -u| --update/)
    expect(readFileSync(join(user.cwd, 'a.test.js'), 'utf8')).toBe(SOURCE)
    expect(readdirSync(user.cwd)).not.toContain('__snapshots__')
  })

  test.runIf(process.allowedNodeEnvironmentFlags.has('--test-coverage-lines'))('under node --test', async () => {
    const source = `import test from 'node:test'; test('ok', () => {}); test('new', (t) => t.assert.snapshot(1))`
    const user = project({ 'a.test.mjs': source })
    const { report } = await user.huntJson([...ONE_MOMENT, '--', 'node', '--test', '--test-update-snapshots'])
    expect(report).toMatchObject({ tests: 2, alreadyFailing: [{ name: 'new' }] })
    expect(readdirSync(user.cwd)).not.toContain('a.test.mjs.snapshot')
  })
})

describe('hunt names what fails outside any test', () => {
  const THROW = 'if (new Date().getDate() !== 3 && new Date().getFullYear() === 2027) throw new Error("not today")'
  const loads = (header = '') => `${header}\n${THROW}; it('a', () => {})`
  const hooks = (hook: string, header = '') =>
    `${header}\ndescribe('s', () => { ${hook}(() => { ${THROW} }); it('b', () => {}) })`
  const NODE = `const { before, describe, it } = require('node:test')`

  test.for([
    ['vitest run --globals', loads(), hooks('beforeAll'), ['(the file as a whole)', 's']],
    ['jest -i', loads(), hooks('beforeAll'), ['(the file as a whole)', 's > b']],
    ['node --test --test-reporter=dot', loads(NODE), hooks('before', NODE), ['(the file as a whole)', 's']],
    ['mocha --parallel --jobs 2 *.test.js', 'it("a", () => {})', hooks('before'), ['s > "before all" hook for "b"']],
    ['mocha *.test.js', loads(), 'it("b", () => {})', ['(the command as a whole)']],
  ])('under %s in a package script', async ([script, first, second, names]) => {
    const manifest = JSON.stringify({ scripts: { test: script } })
    const user = project({ 'a.test.js': first, 'b.test.js': second, 'package.json': manifest })
    const { report } = await user.huntJson([...ONE_MOMENT, '--', 'npm', 'test'])
    expect(report.findings.map((entry) => [entry.name, entry.error])).toEqual(
      names.map((name) => [name, expect.stringContaining('not today')]),
    )
  })
})

test("hunt gives the values of a failed expect, which Jest's first line leaves out", async () => {
  const user = project({ 'a.test.js': 'it("day", () => expect(new Date().getDate()).toBe(3))' })
  const { report } = await user.huntJson([...ONE_MOMENT, '--', 'jest', '-i', '--colors'])
  expect(report.findings[0].error).toMatch(/toBe\(expected\): Expected 3, Received \d+$/)
})

test('hunt finds a run that hangs at one moment', async () => {
  const script = `if (new Date().getDate() > 10 && new Date().getMonth() === 2) setInterval(() => {}, 1000)`
  const { report } = await project().huntJson([...ONE_MOMENT, '--timeout', '2s', '--', 'node', '-e', script])
  expect(report.findings).toMatchObject([{ error: 'Did not finish in 2s' }])
})

test.for(['vitest --globals --bail 1', 'jest -i --bail', 'mocha -b *.test.js'])(
  'hunt sees past the first failure of %s',
  async (line) => {
    const source = 'it("broken", () => { throw new Error() }); it("fine", () => {})'
    const user = project({ 'a.test.js': source, 'b.test.js': source })
    expect((await user.huntJson(['--shard', '99/99', '--', 'sh', '-c', line])).report.tests).toBe(4)
  },
)
