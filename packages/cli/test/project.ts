import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import spawn from 'cross-spawn'
import { afterAll, test } from 'vitest'

export const PACKAGE = join(import.meta.dirname, '..')
export const BIN = join(PACKAGE, 'bin/stilltime.mjs')
export const REGISTER = createRequire(import.meta.url).resolve('@stilltime/core/register')

/** The present of every hunt here: a Wednesday. */
export const PRESENT = '2027-03-03T10:00'

const IS_WINDOWS = process.platform === 'win32'
/** What programs need there in order to start. */
const WINDOWS_VARIABLES = ['SystemRoot', 'ComSpec', 'PATHEXT', 'APPDATA', 'LOCALAPPDATA']

/** For signals, modes of files, `sh` and its tools. tests/windows has their counterparts. */
export const posixTest = test.skipIf(IS_WINDOWS)

/** The command that has the system's shell run a line, which must hold no quotes. */
export const inShell = (line: string) => (IS_WINDOWS ? ['cmd', '/d', '/c', line] : ['sh', '-c', line])

const roots: string[] = []
afterAll(() => {
  for (const root of roots) rmSync(root, { recursive: true, force: true })
})

/** A user's project, at a path with a space in it, with this package's dependencies installed. */
export function project(files: Record<string, string> = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'cli test ')))
  roots.push(root)
  const [cwd, temp, bin] = ['my project', 'te mp', 'bin'].map((name) => join(root, name))
  for (const folder of [cwd, temp, bin]) mkdirSync(folder)
  symlinkSync(join(PACKAGE, 'node_modules'), join(cwd, 'node_modules'), 'junction')
  if (IS_WINDOWS) writeFileSync(join(bin, 'stilltime.cmd'), `@node "${BIN}" %*\r\n`)
  else symlinkSync(BIN, join(bin, 'stilltime'))
  for (const [name, text] of Object.entries({ 'package.json': '{}', ...files })) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true })
    writeFileSync(join(cwd, name), text)
  }
  const baseEnv = {
    PATH: [bin, dirname(process.execPath), join(PACKAGE, 'node_modules/.bin'), process.env.PATH].join(delimiter),
    HOME: root,
    NO_COLOR: '1',
    TMPDIR: temp,
    TEMP: temp,
    ...Object.fromEntries(WINDOWS_VARIABLES.map((name) => [name, process.env[name]])),
    npm_config_update_notifier: 'false',
  }

  function start([program, ...args]: string[], env = {}, shell = false) {
    const child = spawn(program, args, { cwd, shell, env: { ...baseEnv, ...env } })
    const output = { stdout: '', stderr: '' }
    for (const name of ['stdout', 'stderr'] as const) {
      child[name].setEncoding('utf8').on('data', (text) => {
        output[name] += text
      })
    }
    const done = new Promise<typeof output & { code: number | null; signal: string | null }>((resolve) => {
      child.on('close', (code, signal) => resolve({ ...output, code, signal }))
    })
    return Object.assign(done, { child, output })
  }

  function hunt(args: string[], env = {}) {
    return start([process.execPath, '--require', REGISTER, BIN, 'hunt', ...args], { STILLTIME_AT: PRESENT, ...env })
  }

  async function huntJson(args: string[], env = {}) {
    const result = await hunt(['--json', ...args], env)
    return { ...result, report: JSON.parse(result.stdout) }
  }

  const stilltime = (args: string[], env = {}) => start([process.execPath, BIN, ...args], env)
  /** Runs a line as a user who pastes it does. */
  const paste = (line: string) => start([line], {}, true)
  const read = (name: string) => readFileSync(join(cwd, name), 'utf8')
  return { read, cwd, temp, root, start, paste, stilltime, hunt, huntJson }
}

/** Narrows a hunt to the present and one ordinary day, in March 2027. */
export const ONE_MOMENT = ['--shard', '1/99']

/** No planned moment but the present, and the checks that depend on none. */
export const LAST_SHARD = ['--shard', '99/99']

export function isRunning(pid: number) {
  try {
    // An orphan that has ended can linger as a zombie.
    return process.kill(pid, 0) && !(existsSync('/proc') && /\) Z/.test(readFileSync(`/proc/${pid}/stat`, 'utf8')))
  } catch {
    return false
  }
}
