import { describeJestConfigurations } from '../../behaviour/harness/jest-suite.ts'
import { JEST, OLDEST_JEST } from '../harness/setups.ts'
import { describeSetups } from '../harness/suite.ts'

describeSetups(JEST)
describeJestConfigurations(OLDEST_JEST)
