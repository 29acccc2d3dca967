import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['test/*.test.ts'],
    globalSetup: 'test/start-shop.ts',
    setupFiles: ['stilltime/vitest/setup'],
    testTimeout: 60_000,
  },
})
