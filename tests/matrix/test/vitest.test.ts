import { describe, expect, test } from 'vitest'
import { runGroup } from '../../behaviour/harness/run.ts'
import type { Setup } from '../../behaviour/harness/setup.ts'
import { describeGroup } from '../../behaviour/harness/suite.ts'
import { TOO_OLD, VITEST } from '../harness/setups.ts'
import { describeRunnerCalls, describeSetups } from '../harness/suite.ts'

describeSetups(VITEST)
describeRunnerCalls(VITEST)

test('a Vitest older than the peer range is refused', async () => {
  const { output, results } = await runGroup(TOO_OLD, { folder: 'defaults' })
  expect(output).toContain('stilltime needs Vitest 3.2 or later')
  expect(results).toEqual([])
})

describe('in a vm pool, jsdom', () => {
  const setup = VITEST.find(({ name }) => name.endsWith('vmForks')) as Setup
  const config = { ...setup.config, environment: 'jsdom' }
  describeGroup({ ...setup, config }, { folder: 'jest-dom', only: ['dom', 'timers'] })
})
