import { defineConfig } from 'tsdown'
import { base } from '../../tsdown.base.ts'

// src/files.ts finds these by name at run time.
export default defineConfig([
  {
    ...base,
    dts: false,
    format: 'esm',
    entry: { cli: 'src/cli.ts', 'vitest-reporter': 'src/probe/vitest-reporter.ts' },
  },
  {
    ...base,
    dts: false,
    format: 'cjs',
    entry: {
      probe: 'src/probe/probe.ts',
      'jest-reporter': 'src/probe/jest-reporter.ts',
      'mocha-reporter': 'src/probe/mocha-reporter.ts',
    },
  },
])
