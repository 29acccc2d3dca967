import { describeJestConfigurations } from '../../behaviour/harness/jest-suite.ts'
import { describeBehaviour } from '../../behaviour/harness/suite.ts'
import { HAPPY_DOM, JEST, OLDEST_JEST } from '../harness/setups.ts'
import { describeRunnerCalls, describeSetups } from '../harness/suite.ts'

describeSetups(JEST)
describeRunnerCalls(JEST)
describeJestConfigurations(OLDEST_JEST)
describeBehaviour(HAPPY_DOM)
