import { defineConfig } from 'tsdown'
import { base } from '../../tsdown.base.ts'

export default defineConfig({
  ...base,
  // Vitest itself cannot be required.
  format: 'esm',
  // Vite transforms a set-up file and resolves each of its imports, so the work lives in a file that Node loads itself.
  entry: ['src/index.ts', 'src/setup.ts', 'src/vitest-file.ts'],
})
