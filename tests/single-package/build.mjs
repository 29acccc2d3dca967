// The root package takes a build of its own, and finds no runner from where it stands. So in the workspace the examples
// get this one under its name. Each entry point passes on that of the separate package.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'))

function write(file, text) {
  mkdirSync(dirname(join('dist', file)), { recursive: true })
  writeFileSync(join('dist', file), `${text}\n`)
}

rmSync('dist', { recursive: true, force: true })
for (const name of Object.keys(dependencies)) {
  const folder = join('node_modules', name)
  for (const [subpath, target] of Object.entries(JSON.parse(readFileSync(join(folder, 'package.json'))).exports)) {
    if (typeof target === 'string') continue
    const specifier = posix.join(name, subpath)
    const entry = specifier.replace(/^@stilltime\/(core\b\/?)?/, '') || 'index'
    const hasDefault = /\bas default\b/.test(readFileSync(join(folder, (target.import ?? target).default), 'utf8'))
    const forward = `export * from '${specifier}'${hasDefault ? `\nexport { default } from '${specifier}'` : ''}`
    for (const extension of ['mjs', 'd.mts', 'd.cts']) write(`${entry}.${extension}`, forward)
    write(`${entry}.cjs`, `module.exports = require('${specifier}')`)
  }
}
