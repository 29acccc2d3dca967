import { defineConfig } from 'tsdown'
import { base } from '../../tsdown.base.ts'

// src/files.ts finds these by name at run time.
export default defineConfig([
  {
    ...base,
    dts: false,
    format: 'esm',
    entry: { cli: 'src/cli.ts', 'vitest-reporter': 'src/runners/vitest-reporter.ts' },
  },
  {
    ...base,
    dts: false,
    format: 'cjs',
    entry: {
      guard: 'src/processes/guard-process.ts',
      probe: 'src/probe/probe.ts',
      watcher: 'src/watch/watcher.ts',
      'slow-watcher': 'src/slow/watcher.ts',
      receipt: 'src/probe/receipt.ts',
      'jest-filter': 'src/runners/jest-filter.ts',
      'jest-reporter': 'src/runners/jest-reporter.ts',
      'mocha-reporter': 'src/runners/mocha-reporter.ts',
    },
  },
])
