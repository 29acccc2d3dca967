import { describe } from 'vitest'
import { describeGroup } from '../harness/suite.ts'

describe('Jest, with a custom environment and no globals', () => {
  const config = {
    testEnvironment: './environment.cjs',
    testEnvironmentOptions: { stilltime: { now: '2020-02-02', zone: 'Asia/Tokyo', timers: 'manual' } },
    setupFiles: ['./early.cjs'],
    injectGlobals: false,
  }
  describeGroup({ name: 'Jest', runner: 'jest', config }, { folder: 'jest-options' })
})

describe.each(['vitest', 'jest'] as const)('%s, with restoreMocks', (runner) => {
  describeGroup({ name: runner, runner, config: { restoreMocks: true } }, { folder: 'restored-mocks' })
})

describe('Mocha, with several files in one process', () => {
  const config = { ui: 'tdd', 'check-leaks': true }
  describeGroup({ name: 'Mocha', runner: 'mocha', config }, { folder: 'mocha-files' })
})
