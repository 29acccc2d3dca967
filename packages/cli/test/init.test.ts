import { chmodSync, lstatSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { init } from '../src/init/command.ts'
import { after, before, folder, manifest } from './editing.ts'
import { posixTest } from './project.ts'

const V = "'stilltime/vitest/setup'"
const J = "'stilltime/jest/setup'"
const M = 'stilltime/mocha/hooks'
const DEFINE = "import { defineConfig } from 'vitest/config'\n"
const json = (text: string) => text.replaceAll("'", '"')

const mapValues = (files: Record<string, string>, change: (text: string) => string) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, change(text)]))

/** The marked edits are all that happens, also with Windows' line ends and byte-order mark, and only once. */
function expectEdits(runner: string, marked: Record<string, string>, ...args: string[]) {
  const asOnWindows = (text: string) => (text.includes('\n') ? `\ufeff${text.replaceAll('\n', '\r\n')}` : text)
  const creates = Object.values(marked).some((text) => before(text) === '')
  const isMultiline = Object.values(marked).every((text) => before(text).includes('\n') || !after(text).includes('\n'))
  for (const saved of creates || !isMultiline ? [String] : [String, asOnWindows]) {
    const files = { 'package.json': manifest(runner), ...mapValues(marked, saved) }
    const project = folder(Object.fromEntries(Object.entries(mapValues(files, before)).filter(([, text]) => text)))
    const { code, output } = project.run(init, ...args)
    expect(project.all()).toEqual(mapValues(files, after))
    expect(code, output).toBe(0)
    expect(project.run(init, ...args).output).toContain('There is nothing to change.')
  }
}

describe('Vitest', () => {
  test.each([
    [
      'no `test`',
      `${DEFINE}export default defineConfig({\n\tplugins: [], // none\n«\ttest: { setupFiles: [${V}] },\n»})\n`,
    ],
    ['a list', `export default { test: { setupFiles: [«${V}, »'./a.ts'] } }\n`],
    [
      'a list of lines',
      `export default {\n  test: {\n    setupFiles: [\n«      ${V},\n»      // ours\n      'a',\n    ],\n  },\n}\n`,
    ],
    ['a string', `export default { test: { setupFiles: «[${V}, »'./a.ts'«]» } }\n`],
    ['a filtered list', `export default { test: { setupFiles: [«${V}, »a && 'a'].filter(Boolean) } }\n`],
    ['a condition', `export default { test: { setupFiles: ci ? [«${V}, »'a'] : «undefined→[${V}]» } }\n`],
    ['a path', `import path from 'path'\nexport default { test: { setupFiles: «[${V}, »path.resolve('a')«]» } }\n`],
    ['double quotes', json(`export default { test: { environment: 'node'«, setupFiles: [${V}]» } };\n`)],
    [
      'a variable',
      `const test = { globals: true«, setupFiles: [${V}]» }\nconst all = { test } satisfies X\nexport default all\n`,
    ],
    ['a shorthand', `const setupFiles = 'a'\nexport default { test: { «setupFiles: [${V}, »setupFiles«]» } }\n`],
    [
      'an arrow function',
      `${DEFINE}export default defineConfig(({ mode }) => ({ test: «{}→{ setupFiles: [${V}] }» }))\n`,
    ],
    [
      'a function with two results',
      `export default async function (env) {\n  if (env) return { a: 1«, test: { setupFiles: [${V}] }» }\n  return { test: { setupFiles: [«${V}»] } }\n}\n`,
    ],
    [
      'mergeConfig',
      `import { mergeConfig } from 'vitest/config'\nimport base from './vite.config'\nexport default mergeConfig(base, { test: { a: 1«, setupFiles: [${V}]» } })\n`,
    ],
    [
      'a spread of its own',
      `const base = { setupFiles: [«${V}, »'a'] }\nexport default { test: { ...base, globals: true } }\n`,
    ],
    [
      'projects',
      `export default { test: { projects: [{ test: { name: 'a'«, setupFiles: [${V}]» } }, { test: { setupFiles: [«${V}, »'b'] } }] } }\n`,
    ],
    [
      'projects that extend the root',
      `export default { test: { projects: [{ extends: true }]«, setupFiles: [${V}]» } }\n`,
    ],
  ])('%s', (_, text) => expectEdits('vitest', { 'vitest.config.ts': text }))

  test('no file', () =>
    expectEdits('vitest', {
      'vitest.config.mjs': `«${DEFINE}\nexport default defineConfig({\n  test: { setupFiles: [${V}] },\n})\n»`,
    }))

  test("Vite's file gets Vitest's types", () =>
    expectEdits('vitest', {
      'vite.config.ts': `«/// <reference types="vitest/config" />\n»import { defineConfig } from 'vite'\nexport default defineConfig({ base: '/'«, test: { setupFiles: [${V}] }» })\n`,
    }))

  test('projects in folders, and a file that a script names', () =>
    expectEdits('vitest', {
      'package.json': manifest('vitest', { scripts: { test: 'vitest', e2e: 'vitest run -c e2e.mjs' } }),
      'vitest.config.js': "export default { test: { projects: ['packages/*'] } }",
      'packages/a/vite.config.js': `export default «{}→{ test: { setupFiles: [${V}] } }»`,
      'e2e.mjs': `export default { test: { setupFiles: [«${V}»] } }`,
    }))

  test('the separate package', () =>
    expectEdits('vitest', {
      'package.json': '{ "devDependencies": { "vitest": "*", "@stilltime/vitest": "*" } }',
      'vitest.config.js': "export default { test: { setupFiles: [«'@stilltime/vitest/setup'»] } }",
    }))
})

describe('Jest', () => {
  test.each([
    ['jest.config.js', `module.exports = {\n    verbose: true«,\n    setupFilesAfterEnv: [${J}]»\n    // more\n};\n`],
    [
      'jest.config.ts',
      `const config: Config = { setupFilesAfterEnv: [«${J}, »'<rootDir>/a.ts'] }\nexport default config\n`,
    ],
    ['jest.config.ts', `export default {\n«  setupFilesAfterEnv: [${J}],\n»  // verbose: true,\n}\n`],
    ['jest.config.js', `module.exports = Object.assign({}, base, { setupFilesAfterEnv: [«${J}, »'a'] })\n`],
    [
      'jest.config.js',
      `const c = { automock: true«, setupFilesAfterEnv: [${J}], unmockedModulePathPatterns: ['stilltime/']» }\nc.roots[0] = 'a'\nmodule.exports = c\n`,
    ],
    ['jest.config.cts', `export = { a: 1«, setupFilesAfterEnv: [${J}]» }\n`],
    ['jest.config.mjs', `export default async () => ({ a: 1«, setupFilesAfterEnv: [${J}]» })\n`],
    ['jest.config.json', json(`{\n\t'a': 1«,\n\t'setupFilesAfterEnv': [${J}]»\n}\n`)],
    [
      'jest.config.js',
      `const nextJest = require('next/jest')\nconst create = nextJest({ dir: './' })\nconst own = { a: 1«, setupFilesAfterEnv: [${J}]» }\nmodule.exports = create(own)\n`,
    ],
    [
      'jest.config.js',
      `import nextJest from 'next/jest.js'\nconst own = { setupFilesAfterEnv: [«${J}»] }\nexport default async () => ({ ...(await nextJest()(own)()), b: 2 })\n`,
    ],
    [
      'jest.config.js',
      `module.exports = { projects: [{ a: 1«, setupFilesAfterEnv: [${J}]» }, { runner: 'eslint' }] }\n`,
    ],
    [
      'jest.config.js',
      `const base = require('./base')\nmodule.exports = { ...base, setupFilesAfterEnv: [«${J}, »...base.setupFilesAfterEnv] }\n`,
    ],
    [
      'package.json',
      json(
        `{\n  'devDependencies': { 'jest': '*', 'stilltime': '*' }«,\n  'jest': { 'setupFilesAfterEnv': [${J}] }»\n}\n`,
      ),
    ],
    [
      'package.json',
      json(
        `{\n  'jest': {\n    'a': 1«,\n    'setupFilesAfterEnv': [${J}]»\n  },\n  'dependencies': { 'stilltime': '*' }\n}\n`,
      ),
    ],
  ])('%s, case %#', (name, text) => expectEdits('jest', { [name]: text }))

  test('projects in folders', () =>
    expectEdits('jest', {
      'jest.config.js': "module.exports = { projects: ['<rootDir>/apps/*'] }",
      'apps/a/jest.config.js': `module.exports = { a: 1«, setupFilesAfterEnv: [${J}]» }`,
      'apps/b/package.json': json(`{ 'name': 'b'«, 'jest': { 'setupFilesAfterEnv': [${J}] }» }`),
    }))

  test('an environment does instead of the line', () =>
    expectEdits('jest', { 'jest.config.js': "module.exports = { testEnvironment: 'stilltime/jest/node' }" }))
})

describe('Mocha', () => {
  test.each([
    ['.mocharc.cjs', `'use strict';\nmodule.exports = { require: «['${M}', »'tsx'«]» };\n`],
    ['.mocharc.js', `module.exports = { spec: 'a'«, require: ['${M}']» }\n`],
    ['.mocharc.json', `{ "r": «["${M}", »"a"«]» }\n`],
    ['.mocharc.json', `{ "require": [«"${M}", »"a"] }\n`],
    ['.mocharc.jsonc', `// ours\n{\n  "spec": "a"«,» // all\n«  "require": ["${M}"]\n»}\n`],
    ['.mocharc.yml', `# ours\nspec: a\n«require:\n  - ${M}\n»`],
    ['.mocharc.yaml', `require:\n«    - '${M}'\n»    - 'a' # first\nspec: b\n`],
    ['.mocharc.yml', `require: «[${M}, »a«]» # one\n`],
    ['.mocharc.yml', `require: [«${M}, »a, b]\n`],
    ['package.json', `{ "devDependencies": { "mocha": "*", "stilltime": "*" }«, "mocha": { "require": ["${M}"] }» }`],
  ])('%s, case %#', (name, text) => expectEdits('mocha', { [name]: text }))

  test("a script's own file would come first", () =>
    expectEdits('mocha', {
      'package.json': manifest('mocha', {
        scripts: { test: `tsc && mocha «--require ${M} »-r tsx -r ./test/set-up.js` },
      }),
      '.mocharc.yml': `spec: a\n«require:\n  - ${M}\n»`,
    }))

  test('a script that has the line', () =>
    expectEdits('mocha', { 'package.json': manifest('mocha', { scripts: { test: `mocha -r ${M}` } }) }))
})

test('Playwright', () =>
  expectEdits('@playwright/test', {
    'playwright.config.ts': `import { defineConfig } from '@playwright/test';\n«import { withStilltime } from 'stilltime/playwright';\n»\nexport default «withStilltime(»defineConfig({})«)»;\n`,
  }))

describe('--at', () => {
  const defaults = "now: '2030-01-31', running: true, zone: 'system'"
  const dateFile = (runner: string) =>
    `«import { configure } from 'stilltime/${runner}'\n\nconfigure({ ${defaults} })\n»`

  test('reaches each runner', () =>
    expectEdits(
      'vitest jest mocha',
      {
        'package.json': manifest('vitest jest mocha', {
          scripts: { a: 'tsc && node «--import ./stilltime.node.mjs »--test' },
        }),
        'vitest.config.js': `export default { test: { setupFiles: [${V}, «'./stilltime.vitest.mjs', »'a'] } }`,
        'jest.config.js': `module.exports = { a: 1«, setupFilesAfterEnv: [${J}], testEnvironmentOptions: { stilltime: { ${defaults} } }» }`,
        '.mocharc.yml': `require:\n«- ${M}\n- ./stilltime.mocha.mjs\n»- a\n`,
        'stilltime.vitest.mjs': dateFile('vitest'),
        'stilltime.mocha.mjs': dateFile('mocha'),
        'stilltime.node.mjs': dateFile('node-test'),
      },
      '--at',
      '2030-01-31',
    ))

  test('changes the date of an earlier run, and nothing else', () => {
    const project = folder({ 'package.json': manifest('vitest jest') })
    project.run(init, '--at', '2030-01-31')
    const first = project.all()
    project.run(init, '--at', '2031-05-06')
    expect(project.all()).toEqual(mapValues(first, (text) => text.replace('2030-01-31', '2031-05-06')))
  })

  test('refuses what is no time, and writes nothing', () => {
    const project = folder({ 'package.json': manifest('vitest') })
    expect(() => project.run(init, '--at', '01/02/2030')).toThrow('could be 2 January or 1 February')
    expect(Object.keys(project.all())).toEqual(['package.json'])
  })
})

describe('what cannot be edited safely', () => {
  test.each([
    ["module.exports = require('./shared')", ":1  Only running it would tell what `require('./shared')` holds."],
    [
      "const base = require('./base')\nmodule.exports = { ...base }",
      ':2  Only running it would tell what `base` holds.',
    ],
    [
      'const a = {}\na.setupFilesAfterEnv = []\nmodule.exports = a',
      ':2  Code changes the configuration after it is made.',
    ],
    [
      'module.exports = {}\nmodule.exports.setupFilesAfterEnv = []',
      ':2  Code changes the configuration after it is made.',
    ],
    ['module.exports = {\n  a: ,\n}', ':2  It does not parse'],
  ])('is left alone, with the line to add: %s', (text, reason) => {
    const project = folder({ 'package.json': manifest('jest mocha'), 'jest.config.js': text, '.mocharc.json': '{}' })
    const { code, output } = project.run(init)
    expect(output).toContain(`jest.config.js${reason}`)
    expect(output).toContain(`setupFilesAfterEnv: [${J}]`)
    expect([code, project.read('jest.config.js')]).toEqual([1, text])
    expect(project.read('.mocharc.json')).toContain(M)
  })

  test('a runner that is too old', () => {
    const project = folder({
      'package.json': manifest('jest'),
      'node_modules/jest/package.json': '{ "version": "27.5.1" }',
    })
    expect(project.run(init).output).toContain('Jest 27.5.1 is installed, and stilltime needs 29.7 or later.')
    expect(project.read('package.json')).toBe(manifest('jest'))
  })

  test('a project with no runner', () => {
    expect(() => folder({ 'package.json': '{}' }).run(init)).toThrow('has no Vitest, Jest, Mocha')
  })
})

test('--dry-run shows a diff and writes nothing', () => {
  const files = { 'package.json': manifest('mocha'), '.mocharc.yml': 'spec: a\n' }
  const project = folder(files)
  expect(project.run(init, '--dry-run').output).toBe(
    `--- a/.mocharc.yml\n+++ b/.mocharc.yml\n@@ -1,1 +1,3 @@\n spec: a\n+require:\n+  - ${M}\n\nFound Mocha. 1 file would change.`,
  )
  expect(project.all()).toEqual(files)
})

posixTest('a link stays a link, and a file keeps its mode and bytes that are not UTF-8', () => {
  const project = folder({
    'package.json': manifest('mocha'),
    'shared.yml': Buffer.from('# caf\xe9\nspec: a\n', 'latin1'),
  })
  const [link, target] = [join(project.cwd, '.mocharc.yml'), join(project.cwd, 'shared.yml')]
  symlinkSync(target, link)
  chmodSync(target, 0o640)
  project.run(init)
  expect([lstatSync(link).isSymbolicLink(), statSync(target).mode & 0o777]).toEqual([true, 0o640])
  expect(statSync(target).size).toBe(`# cafe\nspec: a\nrequire:\n  - ${M}\n`.length)
})
