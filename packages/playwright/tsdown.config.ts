import { defineConfig } from 'tsdown'
import { base } from '../../tsdown.base.ts'

// src/files.ts finds the last by name at run time.
export default defineConfig([
  { ...base, entry: ['src/index.ts'] },
  // Built apart, so that no shared chunk makes it load Playwright.
  { ...base, entry: ['src/middleware.ts'] },
  { ...base, dts: false, format: 'cjs', entry: { preload: 'src/server/preload.ts' } },
])
