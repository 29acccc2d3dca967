import { defineConfig, type ViteUserConfig } from 'vitest/config'

const config: ViteUserConfig = defineConfig({
  test: { include: ['test/*.test.ts'], globalSetup: 'harness/install.ts', testTimeout: 300_000, maxWorkers: 2 },
})

export default config
