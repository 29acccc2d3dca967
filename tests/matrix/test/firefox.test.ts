import { FIREFOX } from '../harness/setups.ts'
import { describeSetups } from '../harness/suite.ts'

describeSetups(FIREFOX)
