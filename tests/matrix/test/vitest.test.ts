import { expect, test } from 'vitest'
import { runGroup } from '../../behaviour/harness/run.ts'
import { TOO_OLD, VITEST } from '../harness/setups.ts'
import { describeRunnerCalls, describeSetups } from '../harness/suite.ts'

describeSetups(VITEST)
describeRunnerCalls(VITEST)

test('a Vitest older than the peer range is refused', async () => {
  const { output, results } = await runGroup(TOO_OLD, { folder: 'defaults' })
  expect(output).toContain('stilltime needs Vitest 3.2 or later')
  expect(results).toEqual([])
})
