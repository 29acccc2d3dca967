import { describe, expect, test } from 'vitest'
import { migrate } from '../src/migrate/command.ts'
import { after, before, type Files, folder, manifest } from './editing.ts'
import { CASES } from './migrate-cases.ts'

const inProject = (runner: string, files: Files) =>
  folder({
    'package.json': manifest(runner, runner === 'node-test' ? { scripts: { test: 'node --test' } } : {}),
    ...files,
  })

function expectEdits(runner: string, name: string, marked: string) {
  const project = inProject(runner, { [name]: before(marked) })
  const { code, output } = project.run(migrate)
  expect([project.read(name), code], output).toEqual([after(marked), 0])
  expect(project.run(migrate).output).toBe('There is nothing to move over.')
}

describe.each(Object.entries(CASES))('%s', (runner, files) => {
  test.each(Object.entries(files))('%s, also as Windows saves it', (name, marked) => {
    expectEdits(runner, name, marked)
    expectEdits(runner, name, `\ufeff${marked.replaceAll('\n', '\r\n')}`)
  })
})

test.each([
  ['TSX', 'a.test.tsx', 'const view = <T,>(a: T) => <p title="x">{a as string}</p>'],
  ['decorators on parameters', 'a.test.ts', '@Module({}) class A { constructor(@Inject(B) private b: B) {} }'],
  ['standard decorators', 'a.test.ts', 'export @sealed class A { @logged accessor b = <number>c }'],
  ['JSX and Flow', 'a.test.js', 'export const view = (a: ?string) => <p>{a}</p>'],
])('reads %s', (_, name, code) => {
  const start = "«jest.useFakeTimers()→useFrozenTime(undefined, { timers: 'manual' })»"
  const marked = `import 'a'\n«import { useFrozenTime } from 'stilltime/jest'\n»${code}\ntest('a', () => { ${start} })\n`
  expectEdits('jest', name, marked)
})

describe('leaves a file alone, with the line and the way out', () => {
  const SINON = "const sinon = require('sinon')\n"
  const start = "it('a', async () => { const clock = sinon.useFakeTimers()\n"
  test.each([
    ["a stub on Sinon's clock", `${start}sinon.stub(clock, 'setTimeout') })`, 3, "sinon.spy(globalThis, 'setTimeout')"],
    [
      'a saved setTimeout',
      `const wait = setTimeout\n${start}await new Promise((r) => wait(r)) })`,
      2,
      'real.sleep(ms)',
    ],
    [
      'a promisified one',
      `const wait = require('util').promisify(setTimeout)\n${start}await wait(1) })`,
      2,
      'real.sleep',
    ],
    ['a saved Date', `const { now } = Date\n${start}now() })`, 2, 'real.now()'],
    ['a clock that goes elsewhere', `${start}require('./a')(clock) })`, 3, 'goes to other code'],
    ['a method that has no match', `${start}clock.jump(5) })`, 3, 'await time.skip(ms)'],
    ['an advance with no await', `${start}clock.tickAsync(5) })`, 3, 'Put `await` before it'],
    ['a tick inside a timer', `${start}setTimeout(() => clock.tick(1)) })`, 3, 'time.shift(ms)'],
    ['a held immediate', `${start}setImmediate(f) })`, 3, 'await time.advance(0)'],
    ['monotonic time from 0', `${start}assert.equal(performance.now(), 0) })`, 3, 'difference of two readings'],
    [
      'fake timers beside a real date',
      "const a = require('./code')\nit('a', () => { sinon.useFakeTimers({ toFake: ['setTimeout'] }) })",
      3,
      'The date stays real',
    ],
    ['a stub of the date', `${start}sinon.stub(Date, 'now') })`, 3, 'time.set(when)'],
    ['options from elsewhere', "it('a', () => { sinon.useFakeTimers(options) })", 2, 'cannot be read'],
    ['time that a test leaves on', `${start}})\nit('b', () => { sinon.clock.tick(1) })`, 4, 'line 2 has left on'],
    [
      "a helper's fake time",
      "const { fake } = require('./helper')\nbeforeEach(fake)\nit('a', () => { sinon.useFakeTimers() })",
      3,
      "'./helper' starts fake time",
    ],
  ])('%s', (_, code, line, wayOut) => {
    const helper = `${SINON}const fake = () => { sinon.useFakeTimers() }\nmodule.exports = { fake }`
    const project = inProject('mocha', { 'a.test.js': SINON + code, 'helper.js': helper, 'code.js': 'Date.now()' })
    const { code: exitCode, output } = project.run(migrate, 'a.test.js')
    expect(
      output.split('\n').find((one) => one.startsWith(`  a.test.js:${line}  `)),
      output,
    ).toContain(wayOut)
    expect([exitCode, project.read('a.test.js')]).toEqual([1, SINON + code])
  })

  test.each([
    ["it('a', () => {\njest.useFakeTimers({ legacyFakeTimers: true }) })", 'legacy timers'],
    ["it('a', () => { vi.useFakeTimers()\nrequire('timers/promises').setTimeout(1) })", 'real.sleep(ms)'],
    ["it('a', () => {})\nvi.hoisted(() => vi.setSystemTime(0))", 'runs before the imports'],
    ["it('a', () => { jest.useFakeTimers()\nrequire('mockdate').set(5) })", "another tool's fake time"],
  ])('%j', (text, wayOut) => {
    const project = inProject('jest vitest', { 'a.test.js': text })
    expect(project.run(migrate).output).toMatch(/a.test.js:2 /)
    expect(project.run(migrate).output).toContain(wayOut)
    expect(project.read('a.test.js')).toBe(text)
  })

  test.each([
    [
      'jest.config.js',
      'module.exports = { fakeTimers: { enableGlobally: true } }',
      'jest.config.js  No clock can start',
    ],
    [
      'jest.config.js',
      "module.exports = { setupFiles: ['<rootDir>/set-up.js'] }",
      'set-up.js:1  This fakes time for every test',
    ],
  ])('all of them, when the project fakes time: %#', (name, config, message) => {
    const text = "test('a', () => { jest.useFakeTimers() })"
    const project = inProject('jest', { [name]: config, 'set-up.js': 'jest.useFakeTimers()', 'a.test.js': text })
    expect(project.run(migrate, 'a.test.js').output).toContain(message)
    expect(project.read('a.test.js')).toBe(text)
  })
})

describe('the command', () => {
  const TEST = "test('a', () => { jest.useFakeTimers() })\n"

  test('names a file that does not parse, and goes on', () => {
    const project = inProject('jest', { 'a.test.js': `${TEST}const = 1`, 'b.test.js': TEST })
    const { code, output } = project.run(migrate)
    expect(output).toMatch(
      /^Changed b.test.js\n\nLeft for you:\n {2}a.test.js:2 {2}It does not parse.*\n\n1 file moved over, and 1 left alone./,
    )
    expect([code, project.read('b.test.js')]).toEqual([1, expect.stringContaining('useFrozenTime')])
  })

  test('takes files, folders and patterns, and never node_modules', () => {
    const names = ['a b.test.js', 'in/b.test.js', 'in/node_modules/c.test.js', 'x/d.spec.js', 'x/e.test.js']
    const project = inProject('jest', Object.fromEntries(names.map((name) => [name, TEST])))
    project.run(migrate, './a b.test.js', 'in/', '**/*.spec.js')
    expect(names.filter((name) => project.read(name) === TEST)).toEqual(['in/node_modules/c.test.js', 'x/e.test.js'])
  })

  test('refuses a path that is not there, before it writes', () => {
    const project = inProject('jest', { 'a.test.js': TEST })
    expect(() => project.run(migrate, 'a.test.js', 'tset')).toThrow("There is no file or folder 'tset'")
    expect(project.read('a.test.js')).toBe(TEST)
  })

  test('--dry-run shows a diff and writes nothing', () => {
    const project = inProject('jest', { 'a.test.js': TEST })
    const { output } = project.run(migrate, '--dry-run')
    expect(output).toContain(`\n-${TEST}+const { useFrozenTime } = require('stilltime/jest')\n`)
    expect(output).toContain('1 file would be moved over.')
    expect(project.read('a.test.js')).toBe(TEST)
  })
})
