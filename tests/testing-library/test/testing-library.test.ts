import { fileURLToPath } from 'node:url'
import { describe } from 'vitest'
import type { Setup } from '../../behaviour/harness/setup.ts'
import { describeGroup } from '../../behaviour/harness/suite.ts'

const here = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url))
const installed = (...names: string[]) => Object.fromEntries(names.map((name) => [name, here(`node_modules/${name}`)]))

const libraries = installed(
  'framer-motion',
  'lodash',
  'react',
  '@testing-library/dom',
  '@testing-library/react',
  '@testing-library/user-event',
)
const withVitest = { ...libraries, ...installed('vitest') }

const SETUPS: Setup[] = [
  { name: 'Jest, jsdom', runner: 'jest', packages: libraries, config: { testEnvironment: '@stilltime/jest/jsdom' } },
  { name: 'Vitest, jsdom', runner: 'vitest', packages: withVitest, config: { environment: 'jsdom' } },
  { name: 'Vitest, happy-dom', runner: 'vitest', packages: withVitest, config: { environment: 'happy-dom' } },
]

for (const setup of SETUPS) describe(setup.name, () => describeGroup(setup, { folder: here('cases') }))

const MOCHA: Setup = {
  name: 'Mocha, jsdom',
  runner: 'mocha',
  packages: { ...libraries, ...installed('jsdom') },
  nodeFlags: ['--require', './dom.cjs'],
}

for (const setup of [...SETUPS, MOCHA]) describe(setup.name, () => describeGroup(setup, { folder: here('animation') }))
