import { defineConfig } from 'vitest/config'

// Each test file starts whole test runners, one at a time.
export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: './harness/install.ts',
    maxWorkers: 2,
    hookTimeout: 300_000,
    testTimeout: 300_000,
  },
})
