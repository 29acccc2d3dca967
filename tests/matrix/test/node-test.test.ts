import { describe } from 'vitest'
import { describeNodeTestFiles } from '../../behaviour/harness/node-test-suite.ts'
import { describeGroup } from '../../behaviour/harness/suite.ts'
import { NODE_TEST, ONE_PROCESS } from '../harness/setups.ts'
import { describeSetups } from '../harness/suite.ts'

describeSetups(NODE_TEST)
for (const setup of NODE_TEST)
  describeNodeTestFiles({ ...setup, name: `${setup.name}: files`, format: 'esm', flags: [] })

describe(ONE_PROCESS.name, () => describeGroup(ONE_PROCESS, { folder: 'node-test-one-process' }))
