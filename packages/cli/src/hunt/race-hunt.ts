import type { ReadRecord } from '../probe/records.ts'
import { type Race, testKey, turnText } from '../watch/task.ts'
import { MS_PER_DAY, offsetMsOf, type RunMoment } from './moment.ts'
import { nextMidnight } from './plan.ts'
import { filesOf, type Need, type RunRequest, type Runs, requestsFor, union } from './runs.ts'
import { type Outcomes, type Roll, type Subject, tally } from './subjects.ts'
import type { Files, Survey } from './survey.ts'
import { diagnoseRace, Lacking, type RaceOutcome, type RaceVerdict } from './verdicts/race.ts'

interface RaceRun extends Outcomes {
  readonly files: Files
  readonly reads: readonly ReadRecord[]
}

/** A test that failed when a midnight came between two of its reads. */
export interface RaceSuspect {
  readonly subject: Subject
  readonly line: number | undefined
  readonly found: Race
}

function keyOf({ turnMs, phase, afterReads, steps, isForwardOnly = false }: Race): string {
  return [turnMs, phase, afterReads, steps, isForwardOnly].join()
}

function readsOf(subject: Subject, run: RaceRun): Pick<RaceOutcome, 'setupReads' | 'ownReads'> {
  const { reads } = run
  if (subject.path === undefined) return { setupReads: [], ownReads: reads.filter((read) => read.file === undefined) }
  const key = testKey(run.byId.get(subject.id)?.titles ?? subject.titles)
  const isOwn = ({ file, titles }: ReadRecord) =>
    file === subject.path && titles !== undefined && testKey(titles) === key
  const earlier = reads.slice(0, reads.some(isOwn) ? reads.findIndex(isOwn) : undefined).filter((read) => !read.titles)
  // Where files share modules, another may have been the one to load what this test uses.
  const ofFile = earlier.filter((read) => read.file === subject.path)
  return {
    setupReads: ofFile.length > 0 || !reads.some(isOwn) ? ofFile : earlier.slice(-1),
    ownReads: reads.filter(isOwn),
  }
}

/** Looks for tests that fail when time passes between two reads of the clock. */
export class RaceHunt {
  private readonly runs: Runs
  private readonly roll: Roll
  private readonly zone: string
  private readonly byRace = new Map<string, RaceRun[]>()

  constructor(runs: Runs, roll: Roll, zone: string) {
    this.runs = runs
    this.roll = roll
    this.zone = zone
  }

  /** Turns the next midnight at each place between two reads, and the next UTC midnight too where that is another. */
  async screen(survey: Survey, present: RunMoment): Promise<RaceSuspect[]> {
    const midnight = nextMidnight(present)
    const utcMidnightMs = (Math.floor(present.epochMs / MS_PER_DAY) + 1) * MS_PER_DAY
    const turnsMs = offsetMsOf(midnight) === 0 ? [midnight.epochMs] : [midnight.epochMs, utcMidnightMs]
    const screens = turnsMs.flatMap((turnMs) =>
      survey.turns().map(({ turn, files }) => ({ race: { ...turn, turnMs, steps: 'each' as const }, files })),
    )
    await this.run(screens, (index) => `race ${index + 1}/${screens.length}`)
    const suspects = new Map<string, RaceSuspect>()
    for (const { race } of screens) {
      for (const { subject, error, line } of this.byRace.get(keyOf(race))?.[0]?.byId.values() ?? []) {
        if (error !== undefined && !suspects.has(subject.id)) suspects.set(subject.id, { subject, line, found: race })
      }
    }
    return [...suspects.values()]
  }

  /** The subjects that pass at these moments once no time passes between reads that come close together. */
  async passingIfReadsTookNoTime(needs: readonly Need[]): Promise<Set<string>> {
    const passing = new Set<string>()
    const requests = requestsFor(needs).map((request) => {
      const race: Race = { turnMs: request.moment.epochMs + 100, phase: 'test', afterReads: 0, steps: 'none' }
      return { ...request, task: { race } }
    })
    await this.runs.all(requests, (run, { moment }) => {
      const outcomes = this.roll.outcomesOf(run)
      const here = needs.filter((need) => need.moment.epochMs === moment.epochMs && need.moment.zone === moment.zone)
      for (const { subject } of here) if (tally(subject, [outcomes]).passes > 0) passing.add(subject.id)
    })
    return passing
  }

  /** Makes the runs that these suspects need, and returns the verdicts on those that have a race, by subject. */
  async settle(suspects: readonly (RaceSuspect & { failureRate: number })[]): Promise<Map<string, RaceVerdict>> {
    for (;;) {
      const verdicts = new Map<string, RaceVerdict>()
      const needed = new Map<string, { race: Race; files: Files }>()
      for (const { subject, found, failureRate } of suspects) {
        const result = diagnoseRace((race) => this.outcomeOf(subject, race), found, failureRate)
        if (result && 'needs' in result) {
          const own = filesOf(subject)
          const others = needed.get(keyOf(result.needs))
          needed.set(keyOf(result.needs), { race: result.needs, files: others ? union(others.files, own) : own })
        } else if (result) verdicts.set(subject.id, result)
      }
      if (needed.size === 0 || this.runs.isStopped) return verdicts
      await this.run([...needed.values()])
    }
  }

  private outcomeOf(subject: Subject, race: Race): RaceOutcome {
    const runs = (this.byRace.get(keyOf(race)) ?? []).filter(({ files }) => !files || files.has(subject.path ?? ''))
    if (!runs[0]) throw new Lacking(race)
    return { ...tally(subject, runs), ...readsOf(subject, runs[0]) }
  }

  private run(races: readonly { race: Race; files: Files }[], stepOf?: (index: number) => string): Promise<void> {
    const requests = races.map(({ race, files }, index): RunRequest & { race: Race } => ({
      moment: { epochMs: race.turnMs, zone: this.zone, reason: `with --race ${turnText(race)}` },
      files: this.runs.narrowed(files),
      task: { race },
      step: stepOf?.(index),
      race,
    }))
    return this.runs.all(requests, (run, { race, files }) => {
      const reads = run.records.filter((entry) => entry.type === 'read')
      const made = { ...this.roll.outcomesOf(run), files, reads }
      this.byRace.set(keyOf(race), [...(this.byRace.get(keyOf(race)) ?? []), made])
    })
  }
}
