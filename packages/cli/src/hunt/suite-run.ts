import { type ChildProcess, spawnSync } from 'node:child_process'
import { closeSync, mkdtempSync, openSync, readdirSync, readFileSync, readSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import type { Timeline } from '@stilltime/core/launcher'
import type { Command } from '../arguments.ts'
import { builtFile } from '../files.ts'
import { createRelay, type Ending, launch, temporaryFolder } from '../launch.ts'
import { RECORDS_VARIABLE, type RunRecord } from '../probe/records.ts'

const GRACE_MS = 2000
const OUTPUT_TAIL_BYTES = 16_384

/** What one run of the command left. */
export interface SuiteRun extends Ending {
  readonly records: readonly RunRecord[]
  /** The limit that it went over, if it did. */
  readonly timedOutAfterMs: number | undefined
  readonly durationMs: number
  /** The end of what it printed, without colours or blank lines. */
  readonly outputLines: readonly string[]
}

function signalGroup({ pid }: ChildProcess, signal: NodeJS.Signals): void {
  if (pid === undefined) return
  try {
    if (process.platform === 'win32') spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore' })
    else process.kill(-pid, signal)
  } catch {
    // The whole group has ended already.
  }
}

function readRecords(folder: string): RunRecord[] {
  return readdirSync(folder)
    .filter((name) => name.endsWith('.jsonl'))
    .sort((one, other) => Number.parseInt(one, 10) - Number.parseInt(other, 10))
    .flatMap((name) => readFileSync(join(folder, name), 'utf8').split('\n').slice(0, -1))
    .map((line) => JSON.parse(line) as RunRecord)
}

function readTail(descriptor: number, size: number): string[] {
  const tail = Buffer.alloc(Math.min(size, OUTPUT_TAIL_BYTES))
  readSync(descriptor, tail, 0, tail.length, size - tail.length)
  return stripVTControlCharacters(tail.toString())
    .split(/\r?\n/)
    .filter((line) => line.trim() !== '')
}

/** Runs a test command again and again, and ends whatever each run started. */
export class SuiteRunner {
  private readonly command: Command
  private readonly folder = temporaryFolder()
  private readonly relayFolder = createRelay()

  constructor(command: Command) {
    this.command = command
  }

  /** One run. An abort ends it early, and it still resolves. */
  async run(timeline: Timeline, timeoutMs: number, abort: AbortSignal): Promise<SuiteRun> {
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
    const { child, ended } = launch(
      this.command,
      { ...timeline, relayFolder: this.relayFolder, probeFile: builtFile('probe.cjs') },
      { env, stdio: ['ignore', output, output], detached: process.platform !== 'win32' },
    )

    let timedOutAfterMs: number | undefined
    const kill = () => signalGroup(child, 'SIGKILL')
    const timers = [
      setTimeout(() => {
        timedOutAfterMs = timeoutMs
        stop()
      }, timeoutMs),
    ]
    function stop(): void {
      signalGroup(child, 'SIGTERM')
      timers.push(setTimeout(kill, GRACE_MS))
    }
    abort.addEventListener('abort', stop)
    process.once('exit', kill)
    try {
      const ending = await ended
      // A server that a test left behind would answer the next run at this run's time.
      if (process.platform !== 'win32') kill()
      const outputLines = readTail(output, statSync(outputPath).size)
      const durationMs = performance.now() - startMs
      return { ...ending, records: readRecords(folder), timedOutAfterMs, durationMs, outputLines }
    } finally {
      timers.forEach(clearTimeout)
      abort.removeEventListener('abort', stop)
      process.off('exit', kill)
      closeSync(output)
      rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
    }
  }
}
