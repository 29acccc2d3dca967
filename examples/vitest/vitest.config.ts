import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: { setupFiles: ['stilltime/vitest/setup'] },
})
