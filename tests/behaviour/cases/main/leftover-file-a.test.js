// needs: node
import { describe } from './runner.js'
import { leaveAnInterval } from './ticking.js'

// With its twin, which runs before or after it.
describe('an interval that is left running', leaveAnInterval)
