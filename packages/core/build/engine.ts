// Builds what `require` gets, and under Node `import` too: the engine as one script, its loader, and an entry point for each.
import type { Rolldown, UserConfig } from 'tsdown'
import { base } from '../../../tsdown.base.ts'

/** What few processes need. It is required where it is first used. */
const PARTS = {
  page: /src[\\/]shims[\\/]page[\\/]/,
  children: /src[\\/]processes[\\/](?!(node|preload)\.ts)/,
}

const ENGINE = 'require("./load.cjs").engineFor("require")'

/** A part's `require` moves from the top of the engine to each use, and a part reaches the engine through the loader. */
const lateParts: Rolldown.Plugin = {
  name: 'late-parts',
  renderChunk(code, { isEntry }) {
    if (!isEntry) return { code: code.replace("require('./engine.cjs')", ENGINE), map: null }
    let late = code
    for (const name of Object.keys(PARTS)) {
      const call = `require('./${name}.cjs')`
      const declaration = `const require_${name} = ${call};`
      if (!late.includes(declaration)) this.error(`The engine does not load ${name}.cjs by: ${declaration}`)
      late = late.replace(declaration, '').replaceAll(`require_${name}.`, `${call}.`)
    }
    return { code: late, map: null }
  },
}

export const engineBuilds: UserConfig[] = [
  {
    ...base,
    dts: false,
    format: 'cjs',
    entry: ['src/loading/engine.ts'],
    plugins: [lateParts, base.plugins],
    inputOptions: { preserveEntrySignatures: 'allow-extension', experimental: { attachDebugInfo: 'none' } },
    // Only variables are renamed: stacks need the names of functions, and Node prints the line of an uncaught error.
    minify: { compress: false, mangle: { keepNames: true }, codegen: { removeWhitespace: false } },
    outputOptions: {
      ...base.outputOptions,
      chunkFileNames: '[name].cjs',
      codeSplitting: {
        includeDependenciesRecursively: false,
        groups: Object.entries(PARTS).map(([name, test]) => ({ name, test })),
      },
    },
  },
  {
    ...base,
    dts: false,
    format: 'cjs',
    entry: ['src/loading/load.ts'],
    inputOptions: { external: './engine.cjs', makeAbsoluteExternalsRelative: false },
  },
]

/** For the build of the entry points: replaces their CommonJS, and adds the modules that Node imports. */
export const throughLoader: Rolldown.Plugin = {
  name: 'through-loader',
  generateBundle({ format }, files) {
    for (const file of Object.values(files)) {
      if (file.type !== 'chunk' || !/\.[cm]js$/.test(file.fileName)) continue
      const { name, exports } = file
      if (format === 'cjs') {
        delete files[`${file.fileName}.map`]
        // Node finds the names of a CommonJS module by reading such lines.
        const lines = exports.map((key) => `exports.${key} = engine.${key};\n`)
        if (file.isEntry) file.code = `"use strict";\nconst engine = ${ENGINE};\n${lines.join('')}`
        else delete files[file.fileName]
      } else if (file.isEntry) {
        const source = `import { engineFor } from "./load.cjs";\nexport const { ${exports.join(', ')} } = engineFor("import");\n`
        this.emitFile({ type: 'asset', fileName: `${name}.node.mjs`, source })
      }
    }
  },
}
