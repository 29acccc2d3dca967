import { describe } from 'vitest'
import { describeJestConfigurations } from '../harness/jest-suite.ts'
import { describeNodeTestFiles } from '../harness/node-test-suite.ts'
import { describeGroup } from '../harness/suite.ts'

describeNodeTestFiles({ name: 'node:test', runner: 'node-test' })
describeJestConfigurations({ name: 'Jest', runner: 'jest' })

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
