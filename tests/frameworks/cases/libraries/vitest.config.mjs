export default { test: { setupFiles: ['stilltime/vitest/setup'] } }
