import { defineConfig } from 'vitest/config'

const test = { testTimeout: 600_000, hookTimeout: 600_000 }

export default defineConfig({
  test: {
    maxWorkers: 1,
    projects: [
      { test: { ...test, name: 'quick', include: ['test/*.test.ts'] } },
      { test: { ...test, name: 'full', include: ['test/full/*.test.ts'] } },
    ],
  },
})
