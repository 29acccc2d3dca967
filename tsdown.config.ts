// Builds the root package, `stilltime`, which is what an install from a git URL gets. Each package is built by its own
// configuration into bundle/<name>/dist, so code that looks for its neighbours finds the layout that it knows.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, posix, resolve } from 'node:path'
import { defineConfig, type Rolldown, type UserConfig } from 'tsdown'
import adapterKit from './packages/adapter-kit/tsdown.config.ts'
import cli from './packages/cli/tsdown.config.ts'
import clock from './packages/clock/tsdown.config.ts'
import core from './packages/core/tsdown.config.ts'
import eslint from './packages/eslint/tsdown.config.ts'
import jest from './packages/jest/tsdown.config.ts'
import mocha from './packages/mocha/tsdown.config.ts'
import nodeTest from './packages/node-test/tsdown.config.ts'
import playwright from './packages/playwright/tsdown.config.ts'
import storybook from './packages/storybook/tsdown.config.ts'
import vitest from './packages/vitest/tsdown.config.ts'

const PACKAGES = {
  'adapter-kit': adapterKit,
  cli,
  clock,
  core,
  eslint,
  jest,
  mocha,
  'node-test': nodeTest,
  playwright,
  storybook,
  vitest,
}

function manifestOf(name: string) {
  return JSON.parse(readFileSync(join('packages', name, 'package.json'), 'utf8'))
}

/** `@stilltime/core/adapter` becomes `../../core/dist/adapter.mjs`. */
function toRelative(id: string, condition: 'import' | 'require'): string {
  const [scope, name = '', ...subpath] = id.split('/')
  if (scope !== '@stilltime') return id
  return posix.join('../..', name, manifestOf(name).exports[['.', ...subpath].join('/')][condition].default)
}

/** Messages have to name the package that the user installed. */
const ownNames: Rolldown.Plugin = {
  name: 'own-names',
  load: (id) =>
    id.endsWith('package-name.ts') ? readFileSync(id, 'utf8').replace("'@stilltime/", "'stilltime/") : undefined,
}

/** Node and browsers import different builds of the engine, and `imports` in package.json chooses. Types need no choice. */
function engineByCondition(name: string): Rolldown.Plugin {
  // The command has a package.json of its own, which hides the root's, and runs under Node alone.
  const engine = name === 'cli' ? '"../../core/dist/$1.node.mjs"' : '"#core/$1"'
  return {
    name: 'engine-by-condition',
    renderChunk: (code, { fileName }) =>
      fileName.endsWith('.mjs')
        ? { code: code.replace(/"\.\.\/\.\.\/core\/dist\/(index|adapter)\.mjs"/g, engine), map: null }
        : undefined,
  }
}

function intoBundle(name: string, config: UserConfig): UserConfig {
  return {
    ...config,
    cwd: resolve('packages', name),
    outDir: resolve('bundle', name, 'dist'),
    // Under plain npm the packages' own dependencies are not installed, so no bare name may be resolved.
    deps: { neverBundle: /^(?![A-Za-z]:[\\/])[@\w]/ },
    plugins: [config.plugins, ownNames, engineByCondition(name)],
    outputOptions: (options, format, { cjsDts }) => ({
      ...options,
      ...config.outputOptions,
      paths: (id) => toRelative(id, format === 'cjs' || cjsDts ? 'require' : 'import'),
    }),
  }
}

/** The command's two files that are not built. It reads its version from the second. */
function addCommandFiles(): void {
  mkdirSync('bundle/cli', { recursive: true })
  cpSync('packages/cli/bin', 'bundle/cli/bin', { recursive: true })
  writeFileSync('bundle/cli/package.json', `${JSON.stringify({ version: manifestOf('cli').version })}\n`)
}

export default defineConfig(() => {
  addCommandFiles()
  return Object.entries(PACKAGES).flatMap(([name, configs]) =>
    ([configs].flat() as UserConfig[]).map((config) => intoBundle(name, config)),
  )
})
