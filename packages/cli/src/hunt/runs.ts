import { setMaxListeners } from 'node:events'
import { startTimeline } from '@stilltime/core/launcher'
import { withNative } from '../native.ts'
import type { RunRecord } from '../probe/records.ts'
import { Refusal } from '../refusal.ts'
import { slowed } from '../slow/task.ts'
import { atText, describeMoment, keyOf, MS_PER_HOUR, MS_PER_MINUTE, type RunMoment } from './moment.ts'
import type { HuntOptions } from './options.ts'
import type { Progress } from './progress.ts'
import type { Roll, Subject } from './subjects.ts'
import { failureOf, type Instructions, type SuiteRun, SuiteRunner } from './suite-run.ts'
import type { Files } from './survey.ts'

const FIRST_TIMEOUT_MS = MS_PER_HOUR
const MIN_TIMEOUT_MS = 2 * MS_PER_MINUTE
const MAX_LEAD_MS = 6 * MS_PER_HOUR
const NAMES = { at: 'at', zone: 'zone', speed: 'speed', frozen: 'frozen' }

/** One run to make. */
export interface RunRequest extends Pick<Instructions, 'task' | 'offsets'> {
  readonly moment: RunMoment
  readonly files?: Files
  /** Whether a run on a slower machine is to record what lost each race. */
  readonly explains?: boolean
  /** Where in the hunt it is, as in `3/25`. By default it is the next check. */
  readonly step?: string | undefined
}

export function hasRecord(run: SuiteRun, type: RunRecord['type']): boolean {
  return run.records.some((entry) => entry.type === type)
}

/** The files of both. */
export function union(one: Files, other: Files): Files {
  return one && other && new Set([...one, ...other])
}

/** A test that has to be run at a moment. */
export interface Need {
  readonly subject: Subject
  readonly moment: RunMoment
}

/** The least that runs a subject. */
export function filesOf({ path }: Subject): Files {
  return path === undefined ? undefined : new Set([path])
}

/** Each run tells about every test in its files, so those that need the same moment share it. */
export function requestsFor(needs: readonly Need[]): RunRequest[] {
  const requests = new Map<string, RunRequest>()
  for (const { subject, moment } of needs) {
    const others = requests.get(keyOf(moment))
    requests.set(keyOf(moment), { moment, files: others ? union(others.files, filesOf(subject)) : filesOf(subject) })
  }
  return [...requests.values()]
}

/** Makes the runs of one hunt, and counts them. */
export class Runs {
  count = 0
  /** The test files in all runs so far. */
  fileCount = 0
  /** How long before midnight a run must start to end on the same day. */
  leadMs: number = MS_PER_MINUTE
  /** False once a run of some files is known to tell nothing. Every request is then for the whole command. */
  canNarrow = true
  /** Set once a runner has run files that it was told to leave out. */
  ranOtherFiles = false
  /** Set when the runner does not start with the hunt's flags. */
  addsNothing = false
  private readonly options: HuntOptions
  private readonly progress: Progress
  private readonly roll: Roll
  private readonly runner: SuiteRunner
  private readonly stopper = new AbortController()
  private baseline: SuiteRun | undefined
  private timeoutMs: number
  private checks = 0

  constructor(options: HuntOptions, progress: Progress, roll: Roll) {
    this.options = options
    this.progress = progress
    this.roll = roll
    this.runner = new SuiteRunner(options.command)
    this.timeoutMs = options.timeoutMs ?? FIRST_TIMEOUT_MS
    // Each run in progress listens to both.
    setMaxListeners(0, process, this.stopper.signal)
  }

  get isStopped(): boolean {
    return this.stopper.signal.aborted
  }

  /** Ends the runs in progress, and makes no more. */
  stop(): void {
    this.stopper.abort()
  }

  /** Takes the measure of later runs from the one at the present. */
  setBaseline(run: SuiteRun): void {
    this.baseline = run
    this.timeoutMs = this.options.timeoutMs ?? Math.max(MIN_TIMEOUT_MS, Math.ceil(run.durationMs / 1000) * 10_000)
    this.leadMs = Math.min(Math.ceil((3 * run.durationMs) / MS_PER_MINUTE) * MS_PER_MINUTE, MAX_LEAD_MS)
  }

  /** The files that a request for these would run. */
  narrowed(files: Files): Files {
    const hasOthers = this.baseline?.records.some(
      (entry) => entry.type === 'test' && entry.file && !files?.has(entry.file),
    )
    return this.canNarrow && hasOthers ? files : undefined
  }

  /** Makes as many at a time as there are jobs, and tells of each that ends by itself. */
  async all<Request extends RunRequest>(
    requests: readonly Request[],
    onRun: (run: SuiteRun, request: Request) => void,
  ): Promise<void> {
    const queue = requests.values()
    const errors: unknown[] = []
    const work = async () => {
      try {
        for (const request of queue) {
          const run = await this.one(request)
          if (run) onRun(run, request)
        }
      } catch (error) {
        errors.push(error)
        this.stop()
      }
    }
    await Promise.all(requests.slice(0, this.options.jobs).map(work))
    if (errors.length > 0) throw errors[0]
  }

  /** Undefined if the hunt was stopped. */
  async one({
    moment,
    files,
    task,
    offsets,
    explains,
    step = `check ${++this.checks}`,
  }: RunRequest): Promise<SuiteRun | undefined> {
    if (this.isStopped) return undefined
    this.progress.started(step, moment)
    // The present moves on, so that a repeat there agrees with file times and databases as the first run did.
    const at = moment.epochMs === this.options.present.epochMs && !offsets ? undefined : atText(moment)
    const plain = startTimeline({ at, zone: moment.zone, locale: moment.locale }, NAMES)
    const timeline = moment.slow ? slowed(plain, { factor: moment.slow, explains }) : plain
    const native = this.options.native ? withNative(timeline) : undefined
    const orders = this.ordersFor(this.narrowed(files))
    const skipsCoverage = orders.files !== undefined || task?.race !== undefined || explains === true
    const instructions = { orders: { ...orders, skipsCoverage }, task, offsets }
    const run = await this.runner.run(native?.timeline ?? timeline, instructions, this.timeoutMs, this.stopper.signal)
    const reachedPrograms = native?.wasRead() ?? false
    native?.close()
    if (this.isStopped) return undefined
    this.checkReached(run, moment, reachedPrograms)
    const tests = run.records.filter((entry) => entry.type === 'test')
    this.count++
    this.ranOtherFiles ||= tests.some(({ file }) => file !== undefined && orders.files?.includes(file) === false)
    this.fileCount += new Set(tests.flatMap((test) => test.file ?? [])).size
    this.progress.ended(
      step,
      moment,
      tests.filter((test) => test.error !== undefined).length || (failureOf(run) ? 1 : 0),
      this.roll.outcomesOf(run).missing.length,
    )
    return run
  }

  private ordersFor(files: Files): Instructions['orders'] {
    if (!files) return { addsNothing: this.addsNothing }
    const callers: Record<string, string[]> = {}
    for (const entry of this.baseline?.records ?? []) {
      if (entry.type === 'file') callers[entry.caller] = [...(callers[entry.caller] ?? []), entry.file]
    }
    return { files: [...files], callers }
  }

  /** A runner that took part at the present must do so every time. */
  private checkReached(run: SuiteRun, moment: RunMoment, reachedPrograms: boolean): void {
    const sign = this.baseline && hasRecord(this.baseline, 'runner') ? 'runner' : 'reached'
    if (run.code !== 0 || hasRecord(run, sign) || (sign === 'reached' && reachedPrograms)) return
    throw new Refusal(
      `The fake time never reached a Node process that could run tests (${describeMoment(moment)}), so the result ` +
        'says nothing. It travels in environment variables: check that the command starts Node on this machine, ' +
        'keeps its environment, and does not replay a cached result.' +
        (this.options.native ? '' : ' For other programs, add --native.'),
    )
  }
}
