import { show, type Timeline } from '@stilltime/core/launcher'
import { builtFile } from '../files.ts'
import { Refusal } from '../refusal.ts'

/** Beyond this, a timer of a whole second would be shorter than what starting a test takes. */
const MAX_FACTOR = 100

/** How a run is to differ from a plain one. */
export interface Slowness {
  /** How many times slower the machine is to seem. */
  readonly factor: number
  /** Record what lost each race. */
  readonly explains?: boolean | undefined
}

/** What the watcher of each thread is told. Plain data. */
export interface SlowTask extends Slowness {
  /** The date at which the clocks began to run fast, and `process.hrtime` then, which all processes share. */
  readonly startEpochMs: number
  readonly startMonotonicMs: number
  /** Set for what a test has started: how far that test's clock had been held back. */
  readonly parentLagMs?: number | undefined
}

/** The value of `--slow`, such as `5`, `2.5` or `5x`. */
export function readFactor(text: string): number {
  const factor = /^\s*\+?\d*\.?\d+\s*[x×]?\s*$/i.test(text) ? Number.parseFloat(text) : Number.NaN
  if (factor >= 1 && factor <= MAX_FACTOR) return factor
  throw new Refusal(`--slow: ${show(text)} is not a number from 1 to ${MAX_FACTOR}. 5 is a machine five times slower.`)
}

/** A timeline that has just been started, on which the machine seems slower. */
export function slowed(timeline: Timeline, slowness: Slowness): Timeline {
  const task: SlowTask = {
    ...slowness,
    startEpochMs: timeline.course?.epochMs ?? Date.now(),
    startMonotonicMs: Number(process.hrtime.bigint()) / 1e6,
  }
  return { ...timeline, watcher: { file: builtFile('slow-watcher.cjs'), task } }
}

/** The same for `stilltime run --slow <text>`, given these other options. */
export function slowedFor(timeline: Timeline, text: string, options: object): Timeline {
  const other = ['frozen', 'speed', 'race', 'native', 'shared'].find((name) => name in options)
  if (other)
    throw new Refusal(
      `--slow sets the pace of Node's clocks itself, so it does not go with --${other}. Drop one of them.`,
    )
  return slowed(timeline, { factor: readFactor(text) })
}
