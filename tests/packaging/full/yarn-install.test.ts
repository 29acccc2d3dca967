import { writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { createConsumer, tarballOf, versionsOf } from '../harness/consumer.ts'
import { ROOT } from '../harness/manifests.ts'
import { run } from '../harness/shell.ts'

const YARN = createRequire(import.meta.url).resolve('@yarnpkg/cli-dist/bin/yarn.js')

let folder
const yarn = (...args) => run(folder, ['node', YARN, ...args])

beforeAll(async () => {
  const devDependencies = { ...versionsOf(['jest', 'jest-environment-jsdom']), stilltime: `file:${tarballOf(ROOT)}` }
  folder = createConsumer('yarn', 'stilltime/', { devDependencies })
  const settings = {
    nodeLinker: 'pnp',
    // Without its fallback, Plug'n'Play shows a package only what it has declared.
    pnpFallbackMode: 'none',
    enableTelemetry: false,
    enableImmutableInstalls: false,
    enableScripts: false,
    npmRegistryServer: (await run(folder, ['npm', 'config', 'get', 'registry'])).stdout.trim(),
  }
  writeFileSync(join(folder, '.yarnrc.yml'), JSON.stringify(settings))
  writeFileSync(join(folder, 'yarn.lock'), '')
  await yarn('install')
})

test.each([
  ['--setupFilesAfterEnv', 'stilltime/jest/setup'],
  ['--testEnvironment', 'stilltime/jest/node'],
  ['--testEnvironment', 'stilltime/jest/jsdom'],
])("under Plug'n'Play the example passes in Jest with %s %s", async (...line) => {
  expect((await yarn('jest', '--rootDir', 'jest', ...line)).output).toMatch(/Tests: +3 passed, 3 total/)
})
