import { existsSync } from 'node:fs'
import { constants } from 'node:os'
import { join } from 'node:path'
import { isatty } from 'node:tty'
import {
  findFaketime,
  prepareFolder,
  readingOf,
  resolveZone,
  serveFolder,
  show,
  startTimeline,
  type Timeline,
} from '@stilltime/core/launcher'
import { type OptionValues, readArguments } from './arguments.ts'
import { builtFile } from './files.ts'
import { RUN_HELP } from './help.ts'
import { launch } from './launch.ts'
import { withNative } from './native.ts'
import { Guard } from './processes/guard.ts'
import { groupOf, signalGroup } from './processes/process-group.ts'
import { Refusal } from './refusal.ts'
import { BUN_NOTICE, createRelay, hasStartedBun } from './relay.ts'
import { slowedFor } from './slow/task.ts'
import type { Race } from './watch/task.ts'
import { asClockText } from './when.ts'
import { createRoster } from './windows/roster.ts'

const EXAMPLE = 'stilltime run --at 2030-01-31 -- npm test'
const OPTIONS = {
  at: 'string',
  zone: 'string',
  locale: 'string',
  speed: 'string',
  frozen: 'boolean',
  race: 'string',
  slow: 'string',
  native: 'boolean',
  shared: 'string',
} as const
const FLAGS = { at: '--at', zone: '--zone', locale: '--locale', speed: '--speed', frozen: '--frozen' }
const BEYOND_NODE = 'Only Node takes it by itself. For Bun and other programs, add --native.'
const DROPPED_PRELOAD =
  'A batch file that sets NODE_OPTIONS must keep %NODE_OPTIONS% in it, and only Node takes the time.'
const BEYOND_NATIVE = 'libfaketime cannot reach a static binary, a setuid program or a container.'
const PASSED_ON = ['SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGHUP', 'SIGUSR1', 'SIGUSR2'] as const

/** A terminal sends these to the command too, and many programs take a second one for "stop at once". */
function cameFromKeyboard(signal: NodeJS.Signals): boolean {
  return (signal === 'SIGINT' || signal === 'SIGQUIT') && [0, 1, 2].some((descriptor) => isatty(descriptor))
}

function timelineOf(options: OptionValues<typeof OPTIONS>): Timeline {
  const { at: typed, zone = 'system', race } = options
  readingOf(FLAGS.zone, () => resolveZone(zone))
  const at = typed === undefined ? undefined : readingOf(FLAGS.at, () => asClockText(typed, zone))
  // 'tomorrow 09:00' is by the user's own calendar and clock, as 'tomorrow' is.
  const isLocal = at !== typed && /^[\d-]{10} /.test(at ?? '')
  const timeline = startTimeline({ ...options, at, ...(isLocal && { zone }) }, FLAGS)
  if (options.slow !== undefined) return slowedFor(timeline, options.slow, options)
  if (race === undefined) return timeline

  const [, setup, reads] = /^\s*(setup:)?(\d{1,3})\s*$/i.exec(race) ?? []
  if (reads === undefined) {
    throw new Refusal(`--race: ${show(race)} is not a count of reads. Write 1 for a turn after each test's first.`)
  }
  if (at === undefined || timeline.course?.speed !== 1) {
    throw new Refusal('--race needs the moment of the turn in --at, and goes with neither --frozen nor --speed.')
  }
  const turn: Race = {
    phase: setup ? 'setup' : 'test',
    afterReads: Number(reads),
    turnMs: timeline.course.epochMs,
    steps: 'each',
  }
  return { ...timeline, watcher: { file: builtFile('watcher.cjs'), task: { race: turn } } }
}

/** `stilltime run`. Returns the exit code. */
export async function run(args: readonly string[]): Promise<number> {
  const call = readArguments(args, OPTIONS, EXAMPLE)
  if (!call) {
    process.stdout.write(RUN_HELP)
    return 0
  }
  const { native: isNative, ...request } = call.options
  if (Object.keys(request).length === 0) throw new Refusal(`Say when with --at: ${EXAMPLE}`)
  const asked = timelineOf(call.options)
  if (isNative) readingOf('--native', () => findFaketime(asked.course as NonNullable<Timeline['course']>))
  const { shared: given } = request
  const shared = given && readingOf('--shared', () => prepareFolder(given))
  const own = shared ? { ...asked, shared } : asked
  const native = isNative && readingOf('--native', () => withNative(own))
  if (shared) serveFolder(shared, native ? native.timeline : own)
  const relayFolder = createRelay()
  // A zone alone reaches every program, through TZ.
  const isZoneAlone = Object.keys(request).length === 1 && own.tz !== undefined && request.at === undefined
  const receiptFile = relayFolder && !isZoneAlone ? join(relayFolder, 'receipt') : undefined
  const receipt = receiptFile ? { receiptFile, probeFile: builtFile('receipt.cjs') } : {}
  // On Windows a signal would reach only the shell of a `.cmd` file, and no handler runs in a process that is killed.
  const rosterFolder = relayFolder && createRoster(relayFolder)
  const release = rosterFolder ? new Guard([relayFolder]).watch({ rosterFolder }) : undefined
  const timeline = { ...(native ? native.timeline : own), relayFolder, rosterFolder, ...receipt }

  const signals = PASSED_ON.filter((signal) => signal in constants.signals)
  function passOn(signal: NodeJS.Signals): void {
    if (cameFromKeyboard(signal)) return
    if (rosterFolder) signalGroup(groupOf(child, rosterFolder), signal)
    else child.kill(signal)
  }
  for (const signal of signals) process.on(signal, passOn)
  const { child, ended } = launch(call.command, timeline, { stdio: 'inherit' })
  const { code, signal } = await ended
  release?.()
  // A program that fails with the library may have failed to load it, and never run at all.
  const isTakenNatively = native !== undefined && (code !== 0 || native.wasRead())
  if (receiptFile && !existsSync(receiptFile) && !isTakenNatively) {
    const wayOut = native ? BEYOND_NATIVE : rosterFolder ? DROPPED_PRELOAD : BEYOND_NODE
    console.error(`stilltime: no process took the time, so ${show(call.command[0])} ran at the real one. ${wayOut}`)
  } else if (receiptFile && !native && hasStartedBun(call.command, relayFolder))
    console.error(`stilltime: ${BUN_NOTICE}`)
  if (!signal) return code ?? 1

  // Ends the same way, once the other exit listeners have tidied up. Node survives SIGPIPE, hence the code too.
  process.once('exit', () => {
    process.off(signal, passOn)
    process.kill(process.pid, signal)
  })
  return 128 + constants.signals[signal]
}
