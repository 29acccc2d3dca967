import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { type EntryPoint, REPOSITORY, ROOT } from './manifests.ts'
import { attempt, run } from './shell.ts'

/** A project that has installed stilltime in one of the ways. */
export interface Installed {
  folder(): string
  /** What the names of the adapters start with. */
  prefix: string
  entryPoints: EntryPoint[]
}

const TSC = createRequire(join(REPOSITORY, 'package.json')).resolve('typescript/bin/tsc')

const bin = (name: string): string => join('node_modules', '.bin', name)

function runnersOf(prefix: string) {
  return [
    {
      name: 'Vitest',
      bare: [bin('vitest'), 'run', '--dir', 'vitest'],
      setup: ['--config', 'vitest/setup.config.mts'],
      line: `setupFiles: ['${prefix}vitest/setup']`,
      passed: /Tests +3 passed \(3\)/,
    },
    {
      name: 'Jest',
      bare: [bin('jest'), '--rootDir', 'jest'],
      setup: ['--setupFilesAfterEnv', `${prefix}jest/setup`],
      line: `setupFilesAfterEnv: ['${prefix}jest/setup']`,
      passed: /Tests: +3 passed, 3 total/,
    },
    {
      name: 'Mocha',
      bare: [bin('mocha'), '--timeout', '60s', 'mocha/invoice.test.mjs'],
      setup: ['--require', `${prefix}mocha/hooks`],
      line: `--require ${prefix}mocha/hooks`,
      passed: /\b3 passing/,
    },
  ]
}

/** The example of the README under each runner, every entry point, and the command. */
export function checkRuns({ folder, prefix, entryPoints }: Installed): void {
  describe.each(runnersOf(prefix))('under $name', ({ name, bare, setup, line, passed }) => {
    test('the example passes', async () => {
      expect((await run(folder(), [...bare, ...setup])).output).toMatch(passed)
    })

    test('the error for missing configuration names the installed package', async () => {
      expect((await attempt(folder(), bare)).output).toContain(line)
    })

    test('a hunt counts the tests', async () => {
      const hunt = [bin('stilltime'), 'hunt', '--json', '--shard', '1/100', '--', ...bare, ...setup]
      const report = JSON.parse((await run(folder(), hunt)).stdout)
      expect(report).toMatchObject({ status: 'clean', runners: [name], tests: 3, alreadyFailing: [] })
    })
  })

  test.each(['node', 'jsdom'])('the example passes in our %s environment for Jest', async (name) => {
    const command = [bin('jest'), '--rootDir', 'jest', '--testEnvironment', `${prefix}jest/${name}`]
    expect((await run(folder(), command)).output).toMatch(/Tests: +3 passed, 3 total/)
  })

  test('the example passes under node:test', async () => {
    const command = ['node', '--test', '--test-reporter=tap', 'node-test/invoice.test.mjs']
    expect((await run(folder(), command)).output).toMatch(/# pass 3\b/)
  })

  test("the script for Playwright's pages has the engine inside it", () => {
    const entry = createRequire(join(folder(), 'package.json')).resolve(`${prefix}playwright`)
    const remote = /require\("(.*remote.*)"\)/.exec(readFileSync(entry, 'utf8'))?.[1] ?? ''
    expect(readFileSync(createRequire(entry).resolve(remote), 'utf8')).toContain('stilltime.engine.')
  })

  test('import and require give the same names', async () => {
    const names = entryPoints.filter(({ target }) => 'require' in target).map(({ name }) => name)
    const { stdout } = await run(folder(), ['node', 'exported-names.cjs', ...names])
    const { imported, required } = JSON.parse(stdout)
    expect(Object.keys(imported)).toEqual(names)
    expect(required).toEqual(imported)
    expect(required[`${prefix}mocha`]).toEqual(expect.arrayContaining(['freeze', 'useFrozenTime']))
  })

  test('the command knows its version, and runs a program at another time', async () => {
    expect((await run(folder(), [bin('stilltime'), '--version'])).stdout.trim()).toBe(ROOT.manifest.version)
    const command = [bin('stilltime'), 'run', '--at', '2030-01-31', '--frozen', '--', 'node', '-p', 'new Date()']
    expect((await run(folder(), command)).stdout.trim()).toBe('2030-01-31T00:00:00.000Z')
  })
}

/** Each runner is a program of its own, since Jest and Mocha declare the same globals. */
export function checkTypes({ folder }: Installed): void {
  test('the types stand with no @types package and an old `lib`', async () => {
    const command = ['node', TSC, '--project', 'bare', '--skipDefaultLibCheck']
    expect((await attempt(folder(), command)).output).toBe('')
  })

  describe.each([
    { moduleResolution: 'node16', module: 'node16' },
    { moduleResolution: 'bundler', module: 'preserve' },
  ])('with $moduleResolution resolution and skipLibCheck off', ({ moduleResolution, module }) => {
    test.each(['vitest', 'jest', 'mocha', 'node-test'])("`time` has its type on %s's `test`", async (runner) => {
      const options = ['--module', module, '--moduleResolution', moduleResolution, '--skipDefaultLibCheck']
      expect((await attempt(folder(), ['node', TSC, '--project', runner, ...options])).output).toBe('')
    })
  })
}
