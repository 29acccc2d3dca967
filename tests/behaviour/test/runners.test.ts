import { JEST_SETUP } from '../harness/setup.ts'
import { describeBehaviour } from '../harness/suite.ts'

describeBehaviour({ name: 'Vitest', runner: 'vitest' })
describeBehaviour({ name: 'Jest', runner: 'jest' })
describeBehaviour({ name: 'Jest, with the set-up line', runner: 'jest', config: { setupFilesAfterEnv: [JEST_SETUP] } })
describeBehaviour({ name: 'Mocha', runner: 'mocha' })
describeBehaviour({ name: 'node:test', runner: 'node-test' })
