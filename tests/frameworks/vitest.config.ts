import { defineConfig } from 'vitest/config'

// Each test starts a whole test runner.
export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: './harness/install.ts',
    maxWorkers: 2,
    testTimeout: 600_000,
  },
})
