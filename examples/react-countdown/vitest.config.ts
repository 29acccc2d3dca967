import { defineConfig } from 'vitest/config'

export default defineConfig({
  // With `globals`, Testing Library unmounts after each test and turns on React's `act` warnings.
  test: { environment: 'jsdom', globals: true, setupFiles: ['stilltime/vitest/setup'] },
})
