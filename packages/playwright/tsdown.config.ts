import { fileURLToPath } from 'node:url'
import { defineConfig } from 'tsdown'
import { base } from '../../tsdown.base.ts'

const sourceOf = (name: string): string => fileURLToPath(new URL(`../${name}/src/index.ts`, import.meta.url))

// src/files.ts finds the last two by name at run time.
export default defineConfig([
  { ...base, entry: ['src/index.ts'] },
  // Built apart, so that no shared chunk makes it load Playwright.
  { ...base, entry: ['src/middleware.ts'] },
  { ...base, dts: false, format: 'cjs', entry: { preload: 'src/server/preload.ts' } },
  // A page can import nothing, so this script has the engine inside it.
  {
    ...base,
    dts: false,
    sourcemap: false,
    minify: true,
    format: 'iife',
    entry: { agent: 'src/pages/agent.ts' },
    alias: { '@stilltime/core': sourceOf('core'), '@stilltime/clock': sourceOf('clock') },
    // The plugins would leave dependencies out.
    inputOptions: (options) => ({ ...options, external: [], plugins: [] }),
  },
])
