import { setMaxListeners } from 'node:events'
import { startTimeline } from '@stilltime/core/launcher'
import type { RunRecord } from '../probe/records.ts'
import { Refusal } from '../refusal.ts'
import { commandLine, count, printable } from '../text.ts'
import { diagnose, type Observation, type Verdict } from './diagnose.ts'
import { Evidence, failureOf, type Subject } from './evidence.ts'
import { atText, describeMoment, keyOf, type Moment, MS_PER_HOUR, MS_PER_MINUTE } from './moment.ts'
import type { HuntOptions } from './options.ts'
import { planMoments, startingEarlier } from './plan.ts'
import type { Progress } from './progress.ts'
import { type SuiteRun, SuiteRunner } from './suite-run.ts'

const FIRST_TIMEOUT_MS = MS_PER_HOUR
const MIN_TIMEOUT_MS = 2 * MS_PER_MINUTE
const RUNS_TO_GIVE_UP = 3
const SHOWN_OUTPUT_LINES = 15
const NAMES = { at: 'at', zone: 'zone', speed: 'speed', frozen: 'frozen' }

/** One test that failed at some point. */
export interface Case {
  readonly subject: Subject
  readonly verdict: Verdict
  readonly observations: readonly Observation[]
}

/** All that a hunt learned. */
export interface HuntResult {
  readonly cases: readonly Case[]
  /** What the run at the present recorded. */
  readonly baseline: readonly RunRecord[]
  readonly plannedRuns: number
  readonly runs: number
  readonly isInterrupted: boolean
}

function refusal(problem: string, { outputLines }: SuiteRun): Refusal {
  const output = outputLines.slice(-SHOWN_OUTPUT_LINES).map((line) => `  ${printable(line)}`)
  return new Refusal([problem, ...(output.length > 0 ? ['The command printed:', ...output] : [])].join('\n'))
}

function hasRecord(run: SuiteRun, type: RunRecord['type']): boolean {
  return run.records.some((entry) => entry.type === type)
}

function hasPass(run: SuiteRun): boolean {
  return run.code === 0 || run.records.some((entry) => entry.type === 'test' && entry.error === undefined)
}

/** A runner that took part at the present must do so every time. */
function checkReached(run: SuiteRun, moment: Moment, baseline: SuiteRun | undefined): void {
  if (run.code !== 0 || hasRecord(run, baseline && hasRecord(baseline, 'runner') ? 'runner' : 'reached')) return
  throw new Refusal(
    `The fake time never reached a Node process that could run tests (${describeMoment(moment)}), so the result ` +
      'says nothing. It travels in environment variables: check that the command starts Node on this machine, ' +
      'keeps its environment, and does not replay a cached result.',
  )
}

function checkBaseline(run: SuiteRun): void {
  const failure = failureOf(run)
  if (run.timedOutAfterMs !== undefined) {
    throw refusal(`${failure} at the present. Raise --timeout, or check that the command ends by itself.`, run)
  }
  const tests = run.records.filter((entry) => entry.type === 'test')
  if (tests.some((test) => test.error === undefined)) return
  if (failure) {
    const errors = tests.flatMap((test) => `${test.titles.join(' > ')}: ${test.error}`)
    const problem =
      'The command is already failing at the present, with no test that passes, so there is nothing to hunt.'
    throw refusal(problem, { ...run, outputLines: [...run.outputLines, ...errors] })
  }
  if (hasRecord(run, 'runner')) {
    throw refusal('No test ran at the present, so there is nothing to hunt. Check what the command selects.', run)
  }
}

/** Runs the suite at the present, then at the planned moments, then wherever a verdict still needs it. */
export class Hunt {
  private readonly options: HuntOptions
  private readonly progress: Progress
  private readonly runner: SuiteRunner
  private readonly evidence = new Evidence()
  private readonly stopper = new AbortController()
  private baseline: SuiteRun | undefined
  private timeoutMs: number
  private leadMs = MS_PER_MINUTE
  private runs = 0

  constructor(options: HuntOptions, progress: Progress) {
    this.options = options
    this.progress = progress
    this.runner = new SuiteRunner(options.command)
    this.timeoutMs = options.timeoutMs ?? FIRST_TIMEOUT_MS
    // Each run in progress listens to both.
    setMaxListeners(0, process, this.stopper.signal)
  }

  /** Ends the runs in progress, after which `start` resolves with what is known. */
  interrupt(): void {
    this.stopper.abort()
  }

  async start(): Promise<HuntResult> {
    const { command, present, shard, timeoutMs } = this.options
    const share = planMoments(this.options).filter((_, index) => index % shard.count === shard.index - 1)
    const plannedRuns = share.length + 1
    this.progress.say(
      `Hunting in ${count(plannedRuns, 'run')} of ${commandLine(command)}, and more to check any failure.`,
    )

    this.evidence.plan([present])
    const baseline = await this.runBaseline(`1/${plannedRuns}`)
    if (baseline) {
      checkBaseline(baseline)
      this.baseline = baseline
      this.timeoutMs = timeoutMs ?? Math.max(MIN_TIMEOUT_MS, Math.ceil(baseline.durationMs / 1000) * 10_000)
      const leadMs = Math.ceil((3 * baseline.durationMs) / MS_PER_MINUTE) * MS_PER_MINUTE
      this.leadMs = Math.min(leadMs, 6 * MS_PER_HOUR)
      const moments = share.map((moment) => startingEarlier(moment, this.leadMs))
      this.evidence.plan(moments)
      await this.runAll(moments, (index) => `${index + 2}/${plannedRuns}`)
      await this.investigate()
    }
    const isInterrupted = this.stopper.signal.aborted
    return { cases: this.cases(), baseline: baseline?.records ?? [], plannedRuns, runs: this.runs, isInterrupted }
  }

  /** A run in which nothing passes ends the hunt, so it is repeated first. */
  private async runBaseline(step: string): Promise<SuiteRun | undefined> {
    for (let attempt = 1; ; attempt++) {
      const run = await this.runAt(this.options.present, attempt === 1 ? step : 'again')
      if (!run || hasPass(run) || run.timedOutAfterMs !== undefined || attempt === RUNS_TO_GIVE_UP) return run
    }
  }

  /** Each run tells about every test, so those that need the same moment share it. */
  private async investigate(): Promise<void> {
    let checks = 0
    while (!this.stopper.signal.aborted) {
      const needed = this.cases().flatMap(({ verdict }) => verdict.needs ?? [])
      if (needed.length === 0) return
      const moments = new Map(needed.map((moment) => [keyOf(moment), moment]))
      await this.runAll([...moments.values()], () => `check ${++checks}`)
    }
  }

  private cases(): Case[] {
    const bounds = { horizon: this.options.horizon, leadMs: this.leadMs }
    return [...this.evidence.suspects.values()].flatMap((subject) => {
      const observations = this.evidence.observationsOf(subject)
      const [present, ...elsewhere] = observations
      const verdict = present && diagnose(present, elsewhere, bounds)
      return verdict ? { subject, verdict, observations } : []
    })
  }

  private async runAll(moments: readonly Moment[], stepOf: (index: number) => string): Promise<void> {
    const queue = moments.entries()
    const errors: unknown[] = []
    const work = async () => {
      try {
        for (const [index, moment] of queue) await this.runAt(moment, stepOf(index))
      } catch (error) {
        errors.push(error)
        this.interrupt()
      }
    }
    await Promise.all(moments.slice(0, this.options.jobs).map(work))
    if (errors.length > 0) throw errors[0]
  }

  private async runAt(moment: Moment, step: string): Promise<SuiteRun | undefined> {
    const { signal } = this.stopper
    if (signal.aborted) return undefined
    this.progress.started(step, moment)
    // The present moves on, so that a repeat there agrees with file times and databases as the first run did.
    const at = moment === this.options.present ? undefined : atText(moment)
    const run = await this.runner.run(startTimeline({ at, zone: moment.zone }, NAMES), this.timeoutMs, signal)
    if (signal.aborted) return undefined
    checkReached(run, moment, this.baseline)
    this.runs++
    this.progress.ended(step, moment, this.evidence.add(moment, run))
    return run
  }
}
