import { expect, test } from 'vitest'
import { createProject, runProject } from '../harness/project.ts'

test('a failure inside fakeAsync says that it has its own clock', async () => {
  const folder = createProject('angular', 'notes', {
    'jest.config.js':
      "module.exports = { testEnvironment: 'jsdom', setupFilesAfterEnv: ['stilltime/jest/setup', 'zone.js', 'zone.js/testing'], transform: {} }",
    'late.test.js': `
      const { test, useFrozenTime } = require('stilltime/jest')
      const { fakeAsync } = Zone[Zone.__symbol__('fakeAsyncTest')]
      useFrozenTime('2020-01-01')
      test('inside', fakeAsync(({ time }) => {
        time.advanceSync('1 year')
        expect(new Date().getFullYear()).toBe(2021)
      }))
      test('outside', () => expect(1).toBe(2))`,
  })
  const [inside, outside] = (await runProject(folder, 'jest')).failure.split(/^outside: /m)
  expect(inside).toContain('`tick(…)` moves it, and `time` does not')
  expect(outside).toContain('Time was frozen')
  expect(outside).not.toContain('fakeAsync')
})

test('a job that waits for an earlier test’s date names Bottleneck', async () => {
  const folder = createProject('libraries', 'notes', {
    'vitest.config.mjs': "export default { test: { setupFiles: ['stilltime/vitest/setup'] } }",
    'limiter.test.js': `
      import Bottleneck from 'bottleneck'
      import { useFrozenTime, withTime } from 'stilltime/vitest'
      import { expect, test, vi } from 'vitest'
      const limiter = withTime('2020-01-02', () => new Bottleneck({ minTime: 100 }))
      useFrozenTime('2020-01-01')
      test('runs', async ({ time }) => {
        const job = vi.fn()
        limiter.schedule(job)
        await time.advance('1 minute')
        expect(job).toHaveBeenCalled()
      })`,
  })
  expect((await runProject(folder, 'vitest')).failure).toContain('A Bottleneck limiter that was made outside this test')
})
