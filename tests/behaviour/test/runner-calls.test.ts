import { describe } from 'vitest'
import type { Setup } from '../harness/setup.ts'
import { describeGroup } from '../harness/suite.ts'

const SETUPS: Setup[] = [
  { name: 'Vitest', runner: 'vitest', config: { fakeTimers: { loopLimit: 25 } } },
  { name: 'Jest', runner: 'jest', config: { fakeTimers: { timerLimit: 25 } } },
  {
    name: 'Jest, jsdom',
    runner: 'jest',
    config: { testEnvironment: '@stilltime/jest/jsdom', fakeTimers: { timerLimit: 25 } },
  },
]

describe.each(SETUPS)('$name', (setup) => describeGroup(setup, { folder: 'runner-calls' }))

describe.each(['vitest', 'jest', 'mocha'] as const)('%s', (runner) => {
  describeGroup({ name: runner, runner }, { folder: 'running-default' })
})
