import { JEST_SETUP, type Setup } from '../../behaviour/harness/setup.ts'
import { inChromium, inFirefox } from './browsers.ts'
import { nodeBinary, packagesOf, TOOLCHAINS } from './toolchains.ts'

function setUp(toolchain: string, node: string, how: string, rest: Partial<Setup> = {}): Setup {
  const runner = toolchain.split('-')[0] as Setup['runner']
  const name = `${runner} ${TOOLCHAINS[toolchain]?.[runner]}, Node ${node}, ${how}`
  return { name, runner, packages: packagesOf(toolchain), node: nodeBinary(node), ...rest }
}

const JSDOM = { testEnvironment: '@stilltime/jest/jsdom' }
const LINE = { setupFilesAfterEnv: [JEST_SETUP] }
const JEST_ESM: Partial<Setup> = { format: 'esm', nodeFlags: ['--experimental-vm-modules'] }
const TRANSFORMED: Partial<Setup> = { format: 'esm', packageType: 'commonjs' }
const BABEL = { '\\.js$': ['babel-jest', { presets: [['@babel/preset-env', { targets: { node: 'current' } }]] }] }
const TSCONFIG = { compilerOptions: { allowJs: true, isolatedModules: true, module: 'commonjs', target: 'es2022' } }

/** Vitest in Node. */
export const VITEST: readonly Setup[] = [
  setUp('vitest-3.2', '20.16', 'forks', { config: { pool: 'forks' } }),
  setUp('vitest-3', '22', 'threads, isolate: false', { config: { pool: 'threads', isolate: false } }),
  setUp('vitest-3', '20', 'vmThreads', { config: { pool: 'vmThreads' } }),
  setUp('vitest-4.0', '22', 'threads', { config: { pool: 'threads' } }),
  setUp('vitest-4', '24', 'forks, isolate: false', { config: { pool: 'forks', isolate: false } }),
  setUp('vitest-4', '22', 'vmForks', { config: { pool: 'vmForks' } }),
  setUp('vitest-5.0', '24', 'threads', { config: { pool: 'threads' } }),
  setUp('vitest-5', '26', 'forks', { config: { pool: 'forks' } }),
  setUp('vitest-5', '26', 'vmThreads', { config: { pool: 'vmThreads' } }),
]

/** The last release before the peer range. */
export const TOO_OLD: Setup = setUp('vitest-too-old', '20', 'forks', { config: { minWorkers: 1 } })

/** Vitest's browser mode. */
export const CHROMIUM: readonly Setup[] = [
  setUp('vitest-3', '20', 'Chromium', inChromium('named')),
  setUp('vitest-4', '22', 'Chromium', inChromium('imported')),
  setUp('vitest-5', '24', 'Chromium', inChromium('imported')),
]

export const FIREFOX: readonly Setup[] = [setUp('vitest-4', '22', 'Firefox', inFirefox())]

export const JEST: readonly Setup[] = [
  setUp('jest-29', '20.16', 'node, CommonJS, workers', { config: { maxWorkers: 2 } }),
  setUp('jest-29', '22', 'jsdom, Babel', { ...TRANSFORMED, config: { ...JSDOM, transform: BABEL } }),
  setUp('jest-29', '20', 'node, ESM', JEST_ESM),
  setUp('jest-30.0', '24', 'jsdom, CommonJS, resetModules', { config: { ...JSDOM, resetModules: true } }),
  setUp('jest-30', '26', 'node, ESM', JEST_ESM),
  setUp('jest-30', '22', 'node, CommonJS, workerThreads', { config: { maxWorkers: 2, workerThreads: true } }),
  setUp('jest-29', '20.16', 'set-up line, jsdom, Babel', {
    ...TRANSFORMED,
    config: { ...LINE, testEnvironment: 'jsdom', transform: BABEL },
  }),
  setUp('jest-30.0', '26', 'set-up line, node, ESM, workers', { ...JEST_ESM, config: { ...LINE, maxWorkers: 2 } }),
  setUp('jest-30', '24', 'node, ts-jest', {
    ...TRANSFORMED,
    extension: 'ts',
    config: { transform: { '\\.[jt]s$': 'ts-jest' } },
    files: { 'tsconfig.json': JSON.stringify(TSCONFIG) },
  }),
]

/** The oldest Jest, for the checks of its configurations. */
export const OLDEST_JEST: Setup = setUp('jest-29', '20.16', 'CommonJS')

/** An environment from outside Jest, whose `global` is not the one that tests see. */
export const HAPPY_DOM: Setup = setUp('jest-30', '22', 'set-up line, happy-dom', {
  config: { ...LINE, testEnvironment: '@happy-dom/jest-environment' },
})

export const MOCHA: readonly Setup[] = [
  setUp('mocha-10.0', '20.16', 'CommonJS', { format: 'cjs' }),
  setUp('mocha-10', '22', 'ESM, --parallel', { config: { parallel: true, jobs: 2 } }),
  setUp('mocha-11.0', '20', 'ESM'),
  setUp('mocha-11', '24', 'CommonJS, --parallel', { format: 'cjs', config: { parallel: true, jobs: 2 } }),
  setUp('mocha-12.0', '22', 'CommonJS', { format: 'cjs' }),
  setUp('mocha-12', '26', 'ESM, --parallel', { config: { parallel: true, jobs: 2 } }),
]

function nodeTest(node: string, how: string, rest: Partial<Setup> = {}): Setup {
  return { name: `node:test, Node ${node}, ${how}`, runner: 'node-test', node: nodeBinary(node), ...rest }
}

/** In CommonJS, the platform's cases take functions from Node's modules before they load stilltime. */
const PRELOADED: Partial<Setup> = { format: 'cjs', flags: ['--require=@stilltime/node-test'] }

export const NODE_TEST: readonly Setup[] = [
  nodeTest('20.16', 'CommonJS, --require', PRELOADED),
  nodeTest('22', 'ESM'),
  nodeTest('24', 'CommonJS, --require', PRELOADED),
  nodeTest('26', 'ESM'),
]

/** Every file under one root. */
export const ONE_PROCESS: Setup = nodeTest('24', 'one process', { flags: ['--test-isolation=none'] })
