import { constants } from 'node:os'
import { isatty } from 'node:tty'
import { startTimeline } from '@stilltime/core/launcher'
import { readArguments } from './arguments.ts'
import { RUN_HELP } from './help.ts'
import { createRelay, launch } from './launch.ts'
import { Refusal } from './refusal.ts'

const EXAMPLE = 'stilltime run --at 2030-01-31 -- npm test'
const OPTIONS = { at: 'string', zone: 'string', speed: 'string', frozen: 'boolean' } as const
const FLAGS = { at: '--at', zone: '--zone', speed: '--speed', frozen: '--frozen' }
const PASSED_ON = ['SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGHUP', 'SIGUSR1', 'SIGUSR2'] as const

/** A terminal sends these to the command too, and many programs take a second one for "stop at once". */
function cameFromKeyboard(signal: NodeJS.Signals): boolean {
  return (signal === 'SIGINT' || signal === 'SIGQUIT') && [0, 1, 2].some((descriptor) => isatty(descriptor))
}

/** `stilltime run`. Returns the exit code. */
export async function run(args: readonly string[]): Promise<number> {
  const call = readArguments(args, OPTIONS, EXAMPLE)
  if (!call) {
    process.stdout.write(RUN_HELP)
    return 0
  }
  if (Object.keys(call.options).length === 0) throw new Refusal(`Say when with --at: ${EXAMPLE}`)
  const timeline = startTimeline(call.options, FLAGS)

  const signals = PASSED_ON.filter((signal) => signal in constants.signals)
  const passOn = (signal: NodeJS.Signals) => cameFromKeyboard(signal) || child.kill(signal)
  for (const signal of signals) process.on(signal, passOn)
  const { child, ended } = launch(call.command, { ...timeline, relayFolder: createRelay() }, { stdio: 'inherit' })
  const { code, signal } = await ended
  if (!signal) return code ?? 1

  // Ends the same way, once the other exit listeners have tidied up. Node survives SIGPIPE, hence the code too.
  process.once('exit', () => {
    process.off(signal, passOn)
    process.kill(process.pid, signal)
  })
  return 128 + constants.signals[signal]
}
