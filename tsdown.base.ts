import type { UserConfig } from 'tsdown'

/** How every package is built: ESM and CommonJS, each with declarations and source maps. */
export const base: UserConfig = {
  format: ['esm', 'cjs'],
  target: 'node20',
  fixedExtension: true,
  dts: true,
  sourcemap: true,
  // The sources are written for strict mode, which the bundler would leave out of the CommonJS build.
  outputOptions: { strict: true },
  logLevel: 'warn',
  checks: { pluginTimings: false },
}
