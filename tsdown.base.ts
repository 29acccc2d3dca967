import type { Rolldown, UserConfig } from 'tsdown'

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`

/** One character beyond ASCII makes Node decode the whole file the slow way, and V8 hold it at two bytes a character. */
const asciiOnly: Rolldown.Plugin = {
  name: 'ascii-only',
  // Any earlier, and the bundler would print the characters again.
  generateBundle(_, files) {
    for (const file of Object.values(files)) {
      if (file.type === 'chunk' && /\.[cm]?js$/.test(file.fileName))
        file.code = file.code.replace(/[\x80-\uffff]/g, escaped)
    }
  },
}

/** How every package is built: ESM and CommonJS, each with declarations and source maps. */
export const base: UserConfig = {
  format: ['esm', 'cjs'],
  target: 'node20',
  fixedExtension: true,
  dts: true,
  sourcemap: true,
  plugins: [asciiOnly],
  // The sources are written for strict mode, which the bundler would leave out of the CommonJS build.
  outputOptions: { strict: true, comments: { jsdoc: false } },
  logLevel: 'warn',
  checks: { pluginTimings: false },
}
