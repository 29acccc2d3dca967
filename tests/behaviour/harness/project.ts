import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { canRun, readSource } from './case-file.ts'
import { JEST_SETUP, type Setup } from './setup.ts'

const HOME = fileURLToPath(new URL('..', import.meta.url))

/** A folder of cases that share a configuration, and so a process. */
export interface Group {
  /** Its path, or its name under `cases/`. Files named `*.test.js` are cases, and `setup.js` is a set-up file. */
  readonly folder: string
  /** The case files to run, by name. Default: all. */
  readonly only?: readonly string[]
  /** Leave out stilltime's line of configuration. */
  readonly unconfigured?: boolean
}

/** A scratch project, laid out as a user's would be. */
export interface Project {
  readonly root: string
  /** The source of each case file, by its name without `.test.js`. */
  readonly cases: ReadonlyMap<string, string>
}

/** Where the files of a group are. */
export function groupFolder({ folder }: Group): string {
  return /[\\/]/.test(folder) ? folder : join(HOME, 'cases', folder)
}

/** Whether a case file of the group is to run. The variable `CASES=notes,leaks` picks some. */
export function isChosen({ only }: Group, name: string): boolean {
  return [only, process.env.CASES?.split(',')].every((names) => !names || names.includes(name))
}

/** Keeps every line where it was, so that reports can be checked against the source. */
function toCommonJs(source: string): string {
  return source
    .replace(
      /^import (\{[^}]*\}|\w+) from ('.+')$/gm,
      (_, names, from) => `const ${names.replaceAll(' as ', ': ')} = require(${from})`,
    )
    .replace(/^export (?=\{)/m, 'module.exports = ')
}

/** Mocha resolves `--require` from its own folder, so that has to lie inside the project. Its dependencies need not. */
function moveIn(mocha: string, modules: string): string {
  const copy = join(modules, '.mocha/mocha')
  cpSync(mocha, copy, { recursive: true })
  const dependencies = join(modules, '.mocha/node_modules')
  symlinkSync(dirname(mocha), dependencies, 'junction')
  return copy
}

/** Our packages are copied, not linked: runners treat code outside `node_modules` as the user's own. */
function installPackages(root: string, setup: Setup): void {
  const modules = join(root, 'node_modules')
  for (const name of ['clock', 'core', 'adapter-kit', setup.runner]) {
    for (const part of ['package.json', 'dist']) {
      cpSync(join(HOME, '../../packages', name, part), join(modules, '@stilltime', name, part), { recursive: true })
    }
  }
  const { devDependencies } = JSON.parse(readFileSync(join(HOME, 'package.json'), 'utf8'))
  const own = Object.keys(devDependencies).filter((name) => !name.startsWith('@stilltime/'))
  const links = {
    ...Object.fromEntries(own.map((name) => [name, join(HOME, 'node_modules', name)])),
    ...setup.packages,
  }
  for (const [name, target] of Object.entries(links)) {
    mkdirSync(dirname(join(modules, name)), { recursive: true })
    const real = realpathSync(target)
    symlinkSync(
      name === setup.runner && name === 'mocha' ? moveIn(real, modules) : real,
      join(modules, name),
      'junction',
    )
  }
}

function configuration(setup: Setup, group: Group, setupFiles: string[], extension: string): Record<string, string> {
  const { config = {} } = setup
  const ours = (line: string): string[] => (group.unconfigured ? [] : [line])
  if (setup.runner === 'vitest') {
    const test = { maxWorkers: 1, ...config, setupFiles: [...ours('@stilltime/vitest/setup'), ...setupFiles] }
    // For what JSON cannot say, such as a browser provider.
    const more = setup.files?.['vitest.more.mjs']
      ? "import more from './vitest.more.mjs'"
      : 'const more = (config) => config'
    return { 'vitest.config.mjs': `${more}\nexport default more(${JSON.stringify({ cacheDir: '.vite', test })})\n` }
  }
  if (setup.runner === 'jest') {
    const listed = (key: string): string[] =>
      ((config[key] ?? []) as string[]).flatMap((file) => (file === JEST_SETUP ? ours(file) : file))
    const hasLine = [config.setupFiles, config.setupFilesAfterEnv].flat().includes(JEST_SETUP)
    const environment = (config.testEnvironment ?? (hasLine ? undefined : '@stilltime/jest/node')) as string | undefined
    return {
      'jest.config.json': JSON.stringify({
        maxWorkers: 1,
        transform: {},
        cacheDirectory: '<rootDir>/.jest',
        ...config,
        testEnvironment: group.unconfigured ? environment?.replace('@stilltime/jest/', '') : environment,
        setupFiles: listed('setupFiles'),
        setupFilesAfterEnv: [...listed('setupFilesAfterEnv'), ...setupFiles],
      }),
    }
  }
  if (setup.runner === 'node-test') {
    return { 'reporter.cjs': readFileSync(join(HOME, 'runners/node-test-reporter.cjs'), 'utf8') }
  }
  if (setup.runner === 'playwright') {
    const options = JSON.stringify({ testMatch: `*.test.${extension}`, workers: 1, ...config })
    const lines = [
      "import { withStilltime } from '@stilltime/playwright'",
      ...setupFiles.map((file) => `import '${file}'`),
      `export default ${group.unconfigured ? options : `withStilltime(${options})`}`,
    ]
    return {
      'playwright.config.mjs': lines.join('\n'),
      'reporter.cjs': readFileSync(join(HOME, 'runners/playwright-reporter.cjs'), 'utf8'),
    }
  }
  const required = [...ours('@stilltime/mocha/hooks'), ...setupFiles]
  return {
    '.mocharc.json': JSON.stringify({
      spec: `*.test.${extension}`,
      timeout: 10_000,
      ...config,
      ...(required.length > 0 && { require: required }),
    }),
    'reporter.cjs': readFileSync(join(HOME, 'runners/mocha-reporter.cjs'), 'utf8'),
  }
}

/** Writes out a project that runs the cases of `group` under `setup`. */
export function createProject(setup: Setup, group: Group): Project {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'stilltime-')))
  const { format = setup.runner === 'jest' ? 'cjs' : 'esm', extension = 'js' } = setup
  const adapt = (source: string): string => {
    const forRunner = setup.runner === 'node-test' ? source.replaceAll('.concurrent(', '/*concurrent*/(') : source
    const named = forRunner.replaceAll('@stilltime/adapter', `@stilltime/${setup.runner}`)
    return format === 'cjs' ? toCommonJs(named) : named
  }
  const cases = new Map<string, string>()
  const files: Record<string, string> = {
    'package.json': JSON.stringify({ type: setup.packageType ?? (format === 'cjs' ? 'commonjs' : 'module') }),
    'runner.js': adapt(readSource(join(HOME, 'runners', `${setup.runner}.js`))),
    'support.js': adapt(readSource(join(HOME, 'cases/support.js'))),
  }
  for (const file of readdirSync(groupFolder(group))) {
    const source = readSource(join(groupFolder(group), file))
    const name = /^(.*)\.test\.js$/.exec(file)?.[1]
    if (!canRun(setup, source) || (name && !isChosen(group, name))) continue
    if (name) cases.set(name, source)
    files[name ? `${name}.test.${extension}` : file] = adapt(source)
  }
  Object.assign(files, configuration(setup, group, files['setup.js'] ? ['./setup.js'] : [], extension), setup.files)
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), text)
  }
  installPackages(root, setup)
  return { root, cases }
}
