import type { UserConfig } from 'tsdown'

/** How every package is built: ESM and CommonJS, each with declarations and source maps. */
export const base: UserConfig = {
  format: ['esm', 'cjs'],
  target: 'node20',
  fixedExtension: true,
  dts: true,
  sourcemap: true,
  logLevel: 'warn',
}
