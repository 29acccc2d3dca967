import { defineConfig } from 'tsdown'
import { base } from '../../tsdown.base.ts'

// Vitest itself cannot be required.
export default defineConfig({ ...base, format: 'esm', entry: ['src/index.ts', 'src/setup.ts'] })
