import type { LostRecord } from '../probe/records.ts'
import { testKey } from '../watch/task.ts'
import { Evidence } from './evidence.ts'
import { MS_PER_MINUTE, type RunMoment } from './moment.ts'
import { type RunRequest, type Runs, requestsFor } from './runs.ts'
import { type Roll, type Subject, tally, WHOLE_COMMAND } from './subjects.ts'
import type { SuiteRun } from './suite-run.ts'
import type { Files } from './survey.ts'
import { diagnoseMachine, type Machines, type MachineVerdict } from './verdicts/machine.ts'
import type { Observation } from './verdicts/observation.ts'

/** A test that failed on another machine. */
export interface MachineCase {
  readonly subject: Subject
  readonly line: number | undefined
  readonly verdict: MachineVerdict
  /** One for each planned machine. */
  readonly observations: readonly Observation[]
  readonly lost: LostRecord | undefined
}

/** Machines with these locales. */
export function inLocales(present: RunMoment, locales: readonly string[]): Machines {
  const planned = locales.map((locale) => ({ ...present, locale, reason: `in the locale ${locale}` }))
  return { kind: 'locale', planned, control: present, lesser: [] }
}

/** Machines up to so many times slower, in whole steps. */
export function slowerUpTo(present: RunMoment, factor: number, runMs: number): Machines {
  const slower = (slow: number) => ({ ...present, slow, reason: `${slow} times slower` })
  // A fast clock gets ahead of file times and databases, so the control starts as far ahead as one can get.
  const aheadMs = Math.ceil((factor * runMs + Date.now() - present.epochMs) / 1000) * 1000 + MS_PER_MINUTE
  return {
    kind: 'slow',
    planned: [slower(factor)],
    control: { ...present, epochMs: present.epochMs + aheadMs, slow: 1, reason: 'at full speed' },
    lesser: Array.from({ length: Math.ceil(factor) - 2 }, (_, index) => slower(index + 2)),
  }
}

/** Looks for tests that pass here and now, and fail on another kind of machine. */
export class MachineHunt {
  readonly evidence: Evidence = new Evidence()
  private readonly runs: Runs
  private readonly roll: Roll
  private readonly machines: Machines
  private readonly lost = new Map<string, LostRecord>()
  /** Tests that fail on the control without the other files, so that only runs of all files tell of them. */
  private readonly needAllFiles = new Set<string>()

  constructor(runs: Runs, roll: Roll, machines: Machines) {
    this.runs = runs
    this.roll = roll
    this.machines = machines
  }

  /** @param isOpen False for a test that is reported for another reason. */
  async start(files: Files, isOpen: (subject: Subject) => boolean): Promise<MachineCase[]> {
    const { kind, planned } = this.machines
    if (files?.size === 0) return []
    this.evidence.plan(planned)
    await this.run(
      planned.map((moment, index) => ({ moment, files, step: `${kind} ${index + 1}/${planned.length}` })),
      true,
    )
    for (;;) {
      const cases = this.evidence
        .suspects()
        .flatMap(({ subject, line }) => (isOpen(subject) && this.caseOf(subject, line)) || [])
      const needs = cases.flatMap(({ subject, verdict: { needs: moment } }) => {
        if (!moment) return []
        return { subject: this.needAllFiles.has(subject.id) ? WHOLE_COMMAND : subject, moment }
      })
      if (needs.length === 0 || this.runs.isStopped) return cases
      // The first run is left as the line to paste will be.
      await this.run(
        requestsFor(needs).map((request) => ({
          ...request,
          explains: kind === 'slow' && request.moment === planned[0],
        })),
      )
    }
  }

  private caseOf(subject: Subject, line: number | undefined): MachineCase | undefined {
    const { planned, control } = this.machines
    const inParts = this.evidence.trialsOf(subject, control).filter((trial) => trial.files)
    if (tally(subject, inParts).errors.length > 0) this.needAllFiles.add(subject.id)
    const seenAt = (moment: RunMoment): Observation => {
      const trials = this.evidence
        .trialsOf(subject, moment)
        .filter(({ files }) => !(files && this.needAllFiles.has(subject.id)))
      return { moment, isPlanned: planned.includes(moment), ...tally(subject, trials) }
    }
    const verdict = diagnoseMachine(this.machines, seenAt)
    return verdict && { subject, line, verdict, observations: planned.map(seenAt), lost: this.lost.get(subject.id) }
  }

  private run(requests: readonly RunRequest[], isBroad = false): Promise<void> {
    return this.runs.all(requests, (run: SuiteRun, { moment, files }) => {
      const outcomes = this.roll.outcomesOf(run)
      this.evidence.add(moment, { ...outcomes, files: this.runs.narrowed(files), isBroad })
      const races = run.records.filter((entry) => entry.type === 'lost')
      for (const { subject, titles, error } of outcomes.byId.values()) {
        if (error === undefined) continue
        const inFile = races.filter(({ file }) => subject.path === undefined || file === subject.path)
        // Failing that, the race was in a hook or as the file loaded.
        const race =
          inFile.findLast((lost) => lost.titles && testKey(lost.titles) === testKey(titles)) ??
          inFile.findLast((lost) => !lost.titles)
        if (race) this.lost.set(subject.id, race)
      }
    })
  }
}
