import { describe } from 'vitest'
import { JEST_SETUP, type Setup } from '../harness/setup.ts'
import { describeBehaviour, describeGroup } from '../harness/suite.ts'

describeBehaviour({ name: 'Vitest', runner: 'vitest' })
describeBehaviour({ name: 'Jest', runner: 'jest' })
describeBehaviour({ name: 'Mocha', runner: 'mocha' })
describeBehaviour({ name: 'node:test', runner: 'node-test' })

// The matrix runs every case under these two. Playwright starts a new worker after each failure, which takes long.
const SHORTENED: Array<[Setup, string[]]> = [
  [
    { name: 'Jest, with the set-up line', runner: 'jest', config: { setupFilesAfterEnv: [JEST_SETUP] } },
    ['places', 'leaks', 'notes', 'fixtures', 'concurrent', 'runner-timers', 'only-jest'],
  ],
  [{ name: 'Playwright', runner: 'playwright' }, ['places', 'leftover-timers', 'leftover-file-a', 'leftover-file-b']],
]
for (const [setup, only] of SHORTENED) {
  describe(setup.name, () => {
    describeGroup(setup, { folder: 'main', only })
    if (setup.runner !== 'jest') return
    describeGroup(setup, { folder: 'defaults' })
    describeGroup(setup, { folder: 'unconfigured', unconfigured: true })
  })
}
