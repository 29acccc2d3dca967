import { fileURLToPath } from 'node:url'
import { describe } from 'vitest'
import type { Setup } from '../../behaviour/harness/setup.ts'
import { describeBehaviour, describeGroup } from '../../behaviour/harness/suite.ts'

/** Runners load these by another route than the project's own files. */
const DEPENDENCIES = {
  'node_modules/@logs/stamp/package.json': '{}',
  'node_modules/@logs/stamp/index.js': 'exports.stamp = () => Date.now()',
  'node_modules/napper/package.json': JSON.stringify({ exports: { import: './nap.mjs', require: './nap.cjs' } }),
  'node_modules/napper/nap.mjs':
    "import { setTimeout } from 'node:timers/promises'\nexport const nap = (ms) => setTimeout(ms)",
  'node_modules/napper/nap.cjs': "exports.nap = require('node:timers/promises').setTimeout",
}

function casesAt(path: string): { folder: string } {
  return { folder: fileURLToPath(new URL(path, import.meta.url)) }
}

/** The behaviour suite under each set-up, then the cases for its platform, and Testing Library's where it has that. */
export function describeSetups(setups: readonly Setup[]): void {
  for (const setup of setups) {
    describeBehaviour(setup)
    describe(`${setup.name}: platform`, () => {
      describeGroup({ ...setup, files: { ...setup.files, ...DEPENDENCIES } }, casesAt('../cases'))
    })
    if (setup.packages?.motion && setup.lacks?.includes('node')) {
      describe(`${setup.name}: libraries`, () => describeGroup(setup, casesAt('../libraries')))
    }
    if (!setup.packages?.react || !/jsdom|Chromium|Firefox/.test(setup.name)) continue
    describe(`${setup.name}: Testing Library`, () => describeGroup(setup, casesAt('../../testing-library/cases')))
  }
}

/** The `vi` or `jest` timer calls against the runner's own, under the first set-up of each version. */
export function describeRunnerCalls(setups: readonly Setup[]): void {
  const isFirst = (setup: Setup): boolean =>
    setups.find(({ packages }) => packages?.[setup.runner] === setup.packages?.[setup.runner]) === setup
  for (const setup of setups.filter(isFirst)) {
    const fakeTimers = setup.runner === 'jest' ? { timerLimit: 25 } : { loopLimit: 25 }
    describe(`${setup.name}: timer calls`, () =>
      describeGroup({ ...setup, config: { ...setup.config, fakeTimers } }, { folder: 'runner-calls' }))
  }
}
