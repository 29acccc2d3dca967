import { describeBehaviour } from '../harness/suite.ts'

describeBehaviour({ name: 'Vitest', runner: 'vitest' })
describeBehaviour({ name: 'Jest', runner: 'jest' })
describeBehaviour({ name: 'Mocha', runner: 'mocha' })
