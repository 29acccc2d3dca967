import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { expect, test } from 'vitest'
import { createProject, runProject } from '../harness/project.ts'
import { folderOf } from '../harness/stacks.ts'

const load = createRequire(`${folderOf('compilers')}/`)

const swc = (name, target) => (code) => load(name).transformSync(code, { swcrc: false, jsc: { target } }).code
const typescript = (target) => (code) => load('typescript').transpile(code, { target })
const esbuild = (target) => (code) => load('esbuild').transformSync(code, { target }).code
const babel = (targets) => (code) =>
  load('@babel/core').transformSync(code, { configFile: false, presets: [[load('@babel/preset-env'), { targets }]] })
    .code

const COMPILERS = {
  source: (code) => code,
  'swc-1.10-es5': swc('swc-1.10', 'es5'),
  'swc-1.10-es2015': swc('swc-1.10', 'es2015'),
  'swc-es5': swc('swc', 'es5'),
  'swc-es2015': swc('swc', 'es2015'),
  'typescript-es5': typescript('es5'),
  'typescript-es2015': typescript('es2015'),
  'esbuild-es2015': esbuild('es2015'),
  'babel-es5': babel('ie 11'),
  'babel-es2015': babel('chrome 54'),
}

const MINIFIERS = {
  plain: (code) => code,
  terser: (code) => load('terser').minify_sync(code, { toplevel: true, compress: { passes: 2 } }).code,
  esbuild: (code) => load('esbuild').transformSync(code, { minify: true, format: 'cjs' }).code,
  swc: (code) => load('swc').minifySync(code, { toplevel: true, compress: true, mangle: true }).code,
}

test('fixtures are found after each compiler, with and without each minifier', async () => {
  const source = readFileSync(new URL('../cases/compilers/fixtures.js', import.meta.url), 'utf8')
  const outputs = Object.entries(COMPILERS).flatMap(([compiler, compile]) =>
    Object.entries(MINIFIERS).map(([minifier, minify]) => [`${compiler}.${minifier}.js`, minify(compile(source))]),
  )
  // One test file for all, which is several times as quick.
  const folder = createProject('compilers', 'compilers', {
    ...Object.fromEntries(outputs),
    'all.test.js': outputs.map(([file]) => `describe('${file}', () => { require('./${file}') })`).join('\n'),
    'jest.config.js': "module.exports = { testEnvironment: 'stilltime/jest/node', transform: {} }",
  })
  const { passed, failure } = await runProject(folder, 'jest')
  if (failure !== undefined) expect.fail(failure)
  expect(passed).toEqual(['all.test.js'])
})
