import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { createConsumer, tarballOf } from '../harness/consumer.ts'
import { ROOT } from '../harness/manifests.ts'
import { attempt, run } from '../harness/shell.ts'

const bin = (name) => join('node_modules', '.bin', name)
const jest = [bin('jest'), '--rootDir', 'jest']
let folder

beforeAll(async () => {
  folder = createConsumer('old', 'stilltime/', { devDependencies: { jest: '27.5.1', mocha: '9.2.2', vitest: '2.1.9' } })
  await run(folder, ['npm', 'install', '-D', '--prefer-offline', '--no-audit', tarballOf(ROOT)])
})

test('beside runners that are too old, the package installs and the command works', async () => {
  const command = [bin('stilltime'), 'run', '--at', '2030-01-31', '--frozen', '--', 'node', '-p', 'new Date()']
  expect((await run(folder, command)).stdout.trim()).toBe('2030-01-31T00:00:00.000Z')
})

test('the middleware loads with no Playwright', async () => {
  const { stdout } = await run(folder, ['node', '-p', "Object.keys(require('stilltime/playwright/middleware')).length"])
  expect(Number(stdout)).toBeGreaterThan(0)
})

test.each([
  ['Jest 29.7 or later, and this is 27.5.1', [...jest, '--setupFilesAfterEnv', 'stilltime/jest/setup']],
  ['Jest 29.7 or later, and this is 27.5.1', [...jest, '--testEnvironment', 'stilltime/jest/node']],
  ['Jest 29.7 or later, and this is 27.5.1', [...jest, '--testEnvironment', 'stilltime/jest/jsdom']],
  ['Mocha 10 or later, and this is 9.2.2', [bin('mocha'), '--require', 'stilltime/mocha/hooks', 'mocha/*.test.mjs']],
  ['Vitest 3.2 or later', [bin('vitest'), 'run', '--dir', 'vitest', '--config', 'vitest/setup.config.mts']],
])('an adapter says that it needs %s: %j', async (needed, command) => {
  const { code, output } = await attempt(folder, command)
  expect(output).toContain(`stilltime needs ${needed}`)
  expect(code).not.toBe(0)
})
