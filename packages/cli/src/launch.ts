import type { ChildProcess, SpawnOptions } from 'node:child_process'
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join, resolve } from 'node:path'
import {
  type Environment,
  environmentOn,
  keepPreloadIn,
  OTHER_TEMPORARY_FOLDER,
  originOf,
  show,
  type Timeline,
  writingIn,
} from '@stilltime/core/launcher'
import spawn from 'cross-spawn'
import type { Command } from './arguments.ts'
import { Refusal } from './refusal.ts'

const SHELL = process.platform === 'win32' ? 'cmd /c' : 'sh -c'

// A task runner would replay what it cached at another time, or keep our variables from its tasks.
const TASK_RUNNER_DEFAULTS = { TURBO_FORCE: 'true', TURBO_ENV_MODE: 'loose', NX_SKIP_NX_CACHE: 'true' }

function remove(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true })
  } catch {
    // Windows keeps a folder in which a process that is meant to live on has a file open. The exit code must stand.
  }
}

/** A new temporary folder, which lasts until this process exits. */
export function temporaryFolder(): string {
  return writingIn(tmpdir(), OTHER_TEMPORARY_FOLDER, () => {
    const folder = mkdtempSync(resolve(tmpdir(), 'stilltime-'))
    process.once('exit', () => remove(folder))
    // A full disk may still take a folder, and the processes that write there could only fail in silence.
    writeFileSync(join(folder, 'room'), ' ')
    rmSync(join(folder, 'room'))
    return folder
  })
}

/** Lets `-- vitest run` work outside a package script. They come last, so nothing else changes its meaning. */
export function withLocalCommands(env: Environment): Environment {
  const name = Object.keys(env).find((key) => key.toUpperCase() === 'PATH')
  if (!name) return env
  const folders = (env[name] ?? '').split(delimiter)
  for (let folder = process.cwd(), below = ''; folder !== below; below = folder, folder = dirname(folder)) {
    const commands = join(folder, 'node_modules', '.bin')
    if (!folders.includes(commands) && existsSync(commands)) folders.push(commands)
  }
  return { ...env, [name]: folders.join(delimiter) }
}

/** How a command ended: one of the two is null. */
export interface Exit {
  readonly code: number | null
  readonly signal: NodeJS.Signals | null
}

function cannotStart(program: string, error: NodeJS.ErrnoException): Refusal {
  const remedy = /^\w+=/.test(program)
    ? 'set the variable before `stilltime`'
    : /\s/.test(program) && 'give its words apart'
  const wayOut = remedy ? ` No shell reads the command: ${remedy}, or start it with ${SHELL}.` : ''
  const causes: Record<string, string> = {
    ENOENT: `there is no such program.${wayOut}`,
    EACCES: 'it is not an executable file. To run a script, put node before it.',
  }
  return new Refusal(`${show(program)} cannot start: ${causes[error.code ?? ''] ?? error.message}`)
}

/** Starts a command on a timeline, with no shell. `ended` rejects with a {@link Refusal} if it cannot start. */
export function launch(
  [program, ...args]: Command,
  timeline: Timeline,
  { env = process.env, ...options }: SpawnOptions,
): { child: ChildProcess; ended: Promise<Exit> } {
  const base = { ...TASK_RUNNER_DEFAULTS, ...withLocalCommands(env), ...(timeline.tz && { TZ: timeline.tz }) }
  // With this origin, STILLTIME_ variables that were already set lose to the flags.
  const shared = { ...timeline, origin: originOf(env) }
  let child: ChildProcess
  try {
    child = spawn(program, keepPreloadIn(program, args), { ...options, env: environmentOn(shared, base, program) })
  } catch (error) {
    throw cannotStart(program, error as Error)
  }
  const ended = new Promise<Exit>((resolve, reject) => {
    child.on('error', (error) => reject(cannotStart(program, error)))
    child.once('exit', (code, signal) => resolve({ code, signal }))
  })
  return { child, ended }
}
