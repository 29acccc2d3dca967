import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { delimiter } from 'node:path'

export interface Outcome {
  code: number | null
  stdout: string
  /** Both streams. */
  output: string
}

/** What the package manager and the runner of these tests add. NODE_PATH would hide a missing dependency. */
const INHERITED = /^(NODE_PATH$|NODE_ENV$|FORCE_COLOR$|VITEST|npm_(?!config_)|npm_config_(local_prefix|user_agent))/

/** Runs a command as from a user's own terminal. */
export async function attempt(cwd: string, command: string[], extra: NodeJS.ProcessEnv = {}): Promise<Outcome> {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)))
  const path = (env.PATH ?? '').split(delimiter).filter((folder) => !/node_modules[\\/]\.bin/.test(folder))
  const child = spawn(command[0] as string, command.slice(1), {
    cwd,
    env: { ...env, PATH: path.join(delimiter), NO_COLOR: '1', ...extra },
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  let stdout = ''
  let output = ''
  child.stdout.setEncoding('utf8').on('data', (text) => {
    stdout += text
    output += text
  })
  child.stderr.setEncoding('utf8').on('data', (text) => {
    output += text
  })
  const [code] = await once(child, 'close')
  return { code, stdout, output }
}

/** As `attempt`, but a failure throws, with all that the command printed. */
export async function run(cwd: string, command: string[], extra?: NodeJS.ProcessEnv): Promise<Outcome> {
  const outcome = await attempt(cwd, command, extra)
  if (outcome.code !== 0) throw new Error(`${command.join(' ')} exited with ${outcome.code}:\n${outcome.output}`)
  return outcome
}
