import { defineConfig } from 'vitest/config'

const timeouts = { testTimeout: 600_000, hookTimeout: 900_000 }

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      { test: { ...timeouts, name: 'quick', include: ['test/*.test.ts'] } },
      { test: { ...timeouts, name: 'full', include: ['full/*.test.ts'], globalSetup: 'harness/tarballs.ts' } },
    ],
  },
})
