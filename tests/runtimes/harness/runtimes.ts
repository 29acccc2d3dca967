import { execFile } from 'node:child_process'
import { cpSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { installAll } from '../../matrix/harness/install.ts'

const { platform, arch } = process

const VERSIONS = { bun: '1.5.0', deno: '2.9.6' }

/** The packages that hold the binaries. `bun` and `deno` themselves only find them, in an install script. */
const PACKAGES = {
  bun: `@oven/bun-${platform}-${arch === 'arm64' ? 'aarch64' : arch}`,
  deno: `@deno/${platform}-${arch}${platform === 'linux' ? '-glibc' : ''}`,
}

const ROOT = fileURLToPath(new URL('..', import.meta.url))
const TOOLS = join(ROOT, '.installed/tools')
const PROJECT = join(ROOT, '.installed/project')

const BINARIES = {
  node: process.execPath,
  bun: join(TOOLS, 'node_modules', PACKAGES.bun, 'bin/bun'),
  deno: join(TOOLS, 'node_modules', PACKAGES.deno, 'deno'),
}

const QUIET = { DO_NOT_TRACK: '1', DENO_NO_UPDATE_CHECK: '1', NO_COLOR: '1', DENO_DIR: join(TOOLS, 'deno-cache') }

const run = promisify(execFile)

/** Installs both runtimes apart from the workspace, and makes a project of the cases and the built engine. */
export async function prepare() {
  await installAll({ tools: { [PACKAGES.bun]: VERSIONS.bun, [PACKAGES.deno]: VERSIONS.deno } }, () => TOOLS)
  rmSync(PROJECT, { recursive: true, force: true })
  cpSync(join(ROOT, 'cases'), PROJECT, { recursive: true })
  writeFileSync(join(PROJECT, 'package.json'), '{ "private": true, "type": "module" }')
  cpSync(join(ROOT, 'cases/library.cjs'), join(PROJECT, 'node_modules/library/index.js'))
  writeFileSync(join(PROJECT, 'node_modules/library/package.json'), '{ "name": "library", "main": "index.js" }')
  cpSync(join(ROOT, 'cases/library.cjs'), join(PROJECT, 'cache/npm/registry.test/@shop/cached/1.2.3/index.cjs'))
  for (const name of ['clock', 'core']) {
    for (const part of ['package.json', 'dist']) {
      const to = join(PROJECT, 'node_modules/@stilltime', name, part)
      cpSync(join(ROOT, '../../packages', name, part), to, { recursive: true })
    }
  }
}

/** Runs a runtime's command in the project. */
export async function runIn(runtime, args, env = {}) {
  const options = { cwd: PROJECT, env: { ...process.env, ...QUIET, TZ: 'America/Denver', ...env } }
  const { stdout, stderr, code = 0 } = await run(BINARIES[runtime], args, options).catch((error) => error)
  return { code, stdout, output: stdout + stderr }
}
