import { defineConfig } from 'tsdown'
import { base } from '../../tsdown.base.ts'

// Built together, the CommonJS index would export the bundler's helpers for the environments to use.
export default defineConfig([
  { ...base, entry: ['src/index.ts'] },
  {
    ...base,
    outputOptions: { ...base.outputOptions, exports: 'named' },
    entry: ['src/node.ts', 'src/jsdom.ts', 'src/environment.ts', 'src/attach.ts'],
  },
  // It runs in the sandbox, where it must load nothing else of ours.
  { ...base, entry: ['src/setup.ts'] },
])
