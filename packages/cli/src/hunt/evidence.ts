import { keyOf, type RunMoment } from './moment.ts'
import { type Outcomes, type Subject, tally, WHOLE_COMMAND } from './subjects.ts'
import type { Files } from './survey.ts'
import type { Observation } from './verdicts/observation.ts'

/** One run with an ordinary clock. */
export interface Trial extends Outcomes {
  readonly files: Files
  /** Whether it left out only files that have no use for its time. */
  readonly isBroad: boolean
}

/** The outcome of every test in every run with an ordinary clock. The first moment planned is the present. */
export class Evidence {
  /** Set when a run of some files exits otherwise than the whole would, as under a threshold of coverage. */
  ignoresExitOfParts = false
  private readonly byMoment = new Map<string, { moment: RunMoment; isPlanned: boolean; trials: Trial[] }>()

  /** Fixes the order of these moments, whichever run ends first. */
  plan(moments: readonly RunMoment[]): void {
    for (const moment of moments) {
      if (!this.byMoment.has(keyOf(moment))) this.byMoment.set(keyOf(moment), { moment, isPlanned: true, trials: [] })
    }
  }

  add(moment: RunMoment, trial: Trial): void {
    const entry = this.byMoment.get(keyOf(moment)) ?? { moment, isPlanned: false, trials: [] }
    entry.trials.push(trial)
    this.byMoment.set(keyOf(moment), entry)
  }

  /** Keeps only the runs of the whole command. */
  forgetParts(): void {
    for (const entry of this.byMoment.values()) entry.trials = entry.trials.filter((trial) => !trial.files)
  }

  /** All that have failed at least once, each with the line at which it last did. */
  suspects(): { subject: Subject; line: number | undefined }[] {
    const failures = this.trials().flatMap((trial) =>
      [...trial.byId.values()].filter(({ error }) => error !== undefined),
    )
    return [...new Map(failures.map((outcome) => [outcome.subject.id, outcome])).values()]
  }

  /** The tests that no run at some planned moment has told of, and those that were skipped there. */
  gaps(): { missing: Subject[]; skipped: Subject[] } {
    const planned = [...this.byMoment.values()].filter(({ isPlanned }) => isPlanned)
    const inEveryRun = (list: 'missing' | 'skipped') => {
      const found = planned.flatMap(({ moment, trials }) =>
        [...new Set(trials.flatMap((trial) => trial[list]))].filter((subject) =>
          this.trialsOf(subject, moment).every((trial) => trial[list].includes(subject)),
        ),
      )
      return [...new Set(found)]
    }
    return { missing: inEveryRun('missing'), skipped: inEveryRun('skipped') }
  }

  /** The runs that tell of a subject, at one moment or at all. */
  trialsOf(subject: Subject, moment?: RunMoment): Trial[] {
    const all = moment ? (this.byMoment.get(keyOf(moment))?.trials ?? []) : this.trials()
    return all.filter(({ files, isBroad }) => {
      if (!files) return true
      if (subject.path !== undefined) return files.has(subject.path)
      return isBroad && !(subject === WHOLE_COMMAND && this.ignoresExitOfParts)
    })
  }

  /** One for each moment at which the subject's file has been run, in the order of the plan. */
  observationsOf(subject: Subject): Observation[] {
    return [...this.byMoment.values()]
      .map(({ moment, isPlanned }) => ({ moment, isPlanned, ...tally(subject, this.trialsOf(subject, moment)) }))
      .filter(({ runs }) => runs > 0)
  }

  /**
   * The files with which a subject has failed so many runs at the present and has never passed, though it has never
   * failed there with them all.
   */
  partThatFails(subject: Subject, present: RunMoment, runs: number): Files {
    const atPresent = this.trialsOf(subject, present)
    const files = atPresent.findLast((trial) => trial.files)?.files
    const whole = atPresent.filter((trial) => !trial.files)
    if (!files || tally(subject, whole).errors.length > 0) return undefined
    const isWithin = (trial: Trial) => trial.files && [...trial.files].every((file) => files.has(file))
    const hasPassed = tally(subject, this.trialsOf(subject).filter(isWithin)).passes > 0
    return !hasPassed && tally(subject, atPresent.filter(isWithin)).errors.length >= runs ? files : undefined
  }

  private trials(): Trial[] {
    return [...this.byMoment.values()].flatMap(({ trials }) => trials)
  }
}
