// Writes the tarball of every package, the root's too, to one folder: the argument, or else tarballs/.
import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync } from 'node:fs'
import { join, resolve } from 'node:path'

const root = join(import.meta.dirname, '..')
const pnpm = join(root, 'node_modules/pnpm/bin/pnpm.cjs')
const destination = resolve(process.argv[2] ?? join(root, 'tarballs'))
mkdirSync(destination, { recursive: true })

// Unlike npm, pnpm turns `workspace:` ranges into versions, and adds the workspace's LICENSE.
const filters = ['--filter', './packages/*', '--filter', 'stilltime']
execFileSync(process.execPath, [pnpm, ...filters, 'pack', '--pack-destination', destination], {
  cwd: root,
  stdio: ['ignore', 'pipe', 'inherit'],
  encoding: 'utf8',
})

for (const name of readdirSync(destination)) if (name.endsWith('.tgz')) console.log(join(destination, name))
