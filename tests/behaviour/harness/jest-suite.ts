import { describe } from 'vitest'
import { JEST_SETUP, type Setup } from './setup.ts'
import { describeGroup } from './suite.ts'

const LINE = { setupFilesAfterEnv: [JEST_SETUP] }

/** A package that gives another file under the export condition of the preset's environment. */
const FLAVOUR = {
  'node_modules/flavour/package.json': JSON.stringify({ exports: { phone: './phone.js', default: './plain.js' } }),
  'node_modules/flavour/phone.js': "module.exports = 'phone'",
  'node_modules/flavour/plain.js': "module.exports = 'plain'",
}

const PRESET = { testEnvironment: '<rootDir>/phone-environment.cjs', setupFilesAfterEnv: ['<rootDir>/phone-setup.cjs'] }

/** The ways in which stilltime can meet Jest's environments and a project's other set-up files, under one Jest. */
export function describeJestConfigurations(jest: Setup): void {
  const check = (how: string, folder: string, config: Setup['config'], files: Setup['files'] = {}): void => {
    describe(`${jest.name}, ${how}`, () => describeGroup({ ...jest, config: config ?? {}, files }, { folder }))
  }
  const options = { testEnvironmentOptions: { stilltime: { now: '2020-02-02', zone: 'Asia/Tokyo' } } }

  check(
    'with the set-up line and a preset',
    'jest-setup',
    { ...LINE, ...options, preset: './jest-preset.json' },
    {
      ...FLAVOUR,
      'jest-preset.json': JSON.stringify(PRESET),
    },
  )
  for (const folder of ['jest-earlier-fakes', 'jest-earlier-stub']) {
    check('with the set-up line after fake time', folder, { ...LINE, setupFiles: ['./early.cjs'] })
  }
  check('in our jsdom', 'jest-dom', { testEnvironment: '@stilltime/jest/jsdom' })
  check('in jsdom, with the set-up line', 'jest-dom', { ...LINE, testEnvironment: 'jsdom' })
  check('in jsdom, with the line in setupFiles', 'jest-dom', { setupFiles: [JEST_SETUP], testEnvironment: 'jsdom' })
  check(
    'in jsdom, with the set-up line after an import of stilltime',
    'jest-dom',
    { ...LINE, testEnvironment: 'jsdom', setupFiles: ['./early.cjs'] },
    { 'early.cjs': "require('@stilltime/jest').configure({ timers: 'manual' })" },
  )
}
