import {
  closeSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { stripVTControlCharacters } from 'node:util'
import type { Timeline } from '@stilltime/core/launcher'
import type { Command } from '../arguments.ts'
import { builtFile } from '../files.ts'
import { type Exit, launch, temporaryFolder } from '../launch.ts'
import { describeText } from '../probe/failure.ts'
import { ORDERS_FILE, type Orders } from '../probe/orders.ts'
import { RECORDS_VARIABLE, type RunRecord } from '../probe/records.ts'
import { Guard } from '../processes/guard.ts'
import { groupOf, signalGroup } from '../processes/process-group.ts'
import { Refusal } from '../refusal.ts'
import { BUN_NOTICE, createRelay, hasStartedBun } from '../relay.ts'
import type { FileOffsets, Task } from '../watch/task.ts'
import { createRoster } from '../windows/roster.ts'

const GRACE_MS = 2000
const OUTPUT_TAIL_BYTES = 16_384
/** More than any one record, so that a folder with room for this has not just refused one. */
const SPARE_BYTES = 65_536

/** What the processes of a run are to do besides running at its time. */
export interface Instructions {
  readonly orders: Orders
  readonly task?: Task | undefined
  /** By test file. */
  readonly offsets?: Readonly<Record<string, FileOffsets>> | undefined
}

/** What one run of the command left. */
export interface SuiteRun extends Exit {
  /** The test files that it was to run. Undefined for all. */
  readonly files: readonly string[] | undefined
  readonly records: readonly RunRecord[]
  /** The limit that it went over, if it did. */
  readonly timedOutAfterMs: number | undefined
  readonly durationMs: number
  /** The end of what it printed, without colours or blank lines. */
  readonly outputLines: readonly string[]
}

/** Leaves a run's instructions in its folder, and returns the part of its timeline that leads to them. */
function instruct(folder: string, { orders, task, offsets }: Instructions): Timeline {
  writeFileSync(join(folder, ORDERS_FILE), JSON.stringify(orders))
  const offsetsFile = offsets && join(folder, 'offsets.json')
  if (offsetsFile) writeFileSync(offsetsFile, JSON.stringify(offsets))
  const watcher = (task ?? offsets) && { file: builtFile('watcher.cjs'), task: { ...task, offsetsFile } }
  return { probeFile: builtFile('probe.cjs'), ...(watcher && { watcher }) }
}

/** Records that could not be written would pass for tests that never were. */
function checkRoomIn(folder: string): void {
  const path = join(folder, 'spare')
  try {
    writeFileSync(path, Buffer.alloc(SPARE_BYTES))
    rmSync(path)
  } catch (error) {
    throw new Refusal(
      `A hunt keeps its results in ${tmpdir()}, and cannot write there (${(error as Error).message}). ` +
        'Make room, keep the tests from emptying that folder, or name another in TMPDIR.',
    )
  }
}

function readRecords(folder: string): RunRecord[] {
  return (
    readdirSync(folder)
      .filter((name) => name.endsWith('.jsonl'))
      .sort((one, other) => Number.parseInt(one, 10) - Number.parseInt(other, 10))
      .flatMap((name) => readFileSync(join(folder, name), 'utf8').split('\n').slice(0, -1))
      .map((line) => JSON.parse(line) as RunRecord)
      // A script that is run by itself is named by its URL.
      .map((entry) =>
        'file' in entry && entry.file?.startsWith('file:') ? { ...entry, file: fileURLToPath(entry.file) } : entry,
      )
  )
}

function readTail(descriptor: number, size: number): string[] {
  const tail = Buffer.alloc(Math.min(size, OUTPUT_TAIL_BYTES))
  readSync(descriptor, tail, 0, tail.length, size - tail.length)
  return stripVTControlCharacters(tail.toString())
    .split(/\r?\n/)
    .filter((line) => line.trim() !== '')
}

/** Why a run failed, going by its ending and what it printed. Undefined if it did not. */
export function failureOf({ timedOutAfterMs, code, signal, outputLines }: SuiteRun): string | undefined {
  if (timedOutAfterMs !== undefined) return `Did not finish in ${timedOutAfterMs / 1000}s`
  if (code === 0) return undefined
  const ending = signal ? `Ended by ${signal}` : `Exited with code ${code}`
  const index = outputLines.findIndex((text) => /(?:^\s*|: )\w*(?:Error|Exception)(?: \[\w+\])?: /.test(text))
  return outputLines.length > 0 ? `${ending}: ${describeText(outputLines.slice(index).join('\n'))}` : ending
}

/** Runs a test command again and again, and ends whatever each run started. */
export class SuiteRunner {
  private readonly command: Command
  private readonly folder = temporaryFolder()
  private readonly relayFolder = createRelay()
  private readonly guard = new Guard([this.folder, ...(this.relayFolder ? [this.relayFolder] : [])])

  constructor(command: Command) {
    this.command = command
  }

  /** One run. An abort ends it early, and it still resolves. */
  async run(timeline: Timeline, instructions: Instructions, timeoutMs: number, abort: AbortSignal): Promise<SuiteRun> {
    checkRoomIn(this.folder)
    const folder = mkdtempSync(join(this.folder, 'run-'))
    // A file, since a process left running would hold a pipe open.
    const outputPath = join(folder, 'output')
    const output = openSync(outputPath, 'a+')
    const startMs = performance.now()
    const env = {
      ...process.env,
      // Under CI, runners that we know nothing of do not watch or write new snapshots either.
      CI: process.env.CI || 'true',
      UPDATE_SNAPSHOT: undefined,
      // Inherited from a node:test run, this would make `node --test` run nothing.
      NODE_TEST_CONTEXT: undefined,
      // At each new date npm would think it time to look for a newer npm.
      npm_config_update_notifier: 'false',
      [RECORDS_VARIABLE]: folder,
    }
    const rosterFolder = createRoster(folder)
    const { child, ended } = launch(
      this.command,
      { ...timeline, relayFolder: this.relayFolder, rosterFolder, ...instruct(folder, instructions) },
      { env, stdio: ['ignore', output, output], detached: !rosterFolder },
    )

    const release = this.guard.watch(groupOf(child, rosterFolder))
    let timedOutAfterMs: number | undefined
    const kill = () => signalGroup(groupOf(child, rosterFolder), 'SIGKILL')
    const timers = [
      setTimeout(() => {
        timedOutAfterMs = timeoutMs
        stop()
      }, timeoutMs),
    ]
    function stop(): void {
      signalGroup(groupOf(child, rosterFolder), 'SIGTERM')
      timers.push(setTimeout(kill, GRACE_MS))
    }
    abort.addEventListener('abort', stop)
    process.once('exit', kill)
    try {
      const ending = await ended
      // A server that a test left behind would answer the next run at this run's time.
      kill()
      checkRoomIn(folder)
      const outputLines = readTail(output, statSync(outputPath).size)
      const durationMs = performance.now() - startMs
      const records = readRecords(folder)
      if (!timeline.native && hasStartedBun(this.command, this.relayFolder))
        records.push({ type: 'remark', text: BUN_NOTICE })
      return { ...ending, files: instructions.orders.files, records, timedOutAfterMs, durationMs, outputLines }
    } finally {
      release()
      timers.forEach(clearTimeout)
      abort.removeEventListener('abort', stop)
      process.off('exit', kill)
      closeSync(output)
      rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
    }
  }
}
