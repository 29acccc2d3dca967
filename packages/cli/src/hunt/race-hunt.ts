import type { ReadRecord } from '../probe/records.ts'
import { type Race, type RaceTurn, testKey, turnText } from '../watch/task.ts'
import { zonesWrittenIn } from './date-hints.ts'
import { midnightsLike, otherWeekStartsMs, richestMidnightMs, zonesAmong } from './midnights.ts'
import type { Range } from './plan.ts'
import { filesOf, type Need, type RunRequest, type Runs, requestsFor, union } from './runs.ts'
import { type Outcome, type Outcomes, type Roll, type Subject, tally } from './subjects.ts'
import type { Files, Survey } from './survey.ts'
import { diagnoseRace, Lacking, type RaceOutcome, type RaceVerdict } from './verdicts/race.ts'

/** The most runs to spend on the turns that only some files have. */
const MAX_RUNS_FOR_FILES = 6

/** A run with a race clock. */
interface Screen extends Pick<RunRequest, 'offsets'> {
  readonly race: Race
  readonly files: Files
}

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
  private readonly survey: Survey
  private readonly range: Range
  private readonly byRace = new Map<string, RaceRun[]>()
  private readonly zonesByFile = new Map<string | undefined, string[]>()

  constructor(runs: Runs, roll: Roll, survey: Survey, range: Range) {
    this.runs = runs
    this.roll = roll
    this.survey = survey
    this.range = range
  }

  /** Turns a midnight at each place between two reads: the machine's, UTC's where that is another, and some files' own. */
  async screen(): Promise<RaceSuspect[]> {
    const commonMs = [...new Set(this.zonesOf(undefined).map((zone) => richestMidnightMs(this.range, zone)))]
    const screens: Screen[] = [
      ...commonMs.flatMap((turnMs) =>
        this.survey.turns().map(({ turn, files }) => ({ race: { ...turn, turnMs, steps: 'each' as const }, files })),
      ),
      ...this.screensOfFiles(commonMs),
    ]
    const failures = new Map<Screen, Outcome[]>()
    await this.run(screens, true, (screen, { byId }) => {
      failures.set(
        screen,
        [...byId.values()].filter(({ error }) => error !== undefined),
      )
    })
    const suspects = new Map<string, RaceSuspect>()
    for (const screen of screens) {
      const { race, offsets } = screen
      for (const { subject, line } of failures.get(screen) ?? []) {
        const turnMs = race.turnMs + (offsets?.[subject.path ?? '']?.fileMs ?? 0)
        if (!suspects.has(subject.id)) suspects.set(subject.id, { subject, line, found: { ...race, turnMs } })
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
      const needed = new Map<string, Screen>()
      for (const { subject, found, failureRate } of suspects) {
        const midnights = midnightsLike(found.turnMs, this.zonesOf(subject.path), this.range.present)
        const result = diagnoseRace((race) => this.outcomeOf(subject, race), found, midnights, failureRate)
        if (result && 'needs' in result) {
          const own = filesOf(subject)
          const others = needed.get(keyOf(result.needs))
          needed.set(keyOf(result.needs), { race: result.needs, files: others ? union(others.files, own) : own })
        } else if (result) verdicts.set(subject.id, result)
      }
      if (needed.size === 0 || this.runs.isStopped) return verdicts
      await this.run([...needed.values()], false, ({ race }, made) => {
        this.byRace.set(keyOf(race), [...(this.byRace.get(keyOf(race)) ?? []), made])
      })
    }
  }

  /** The zones whose midnight may matter to a file, the machine's first. */
  private zonesOf(file: string | undefined): string[] {
    const zones =
      this.zonesByFile.get(file) ??
      zonesAmong([
        this.range.present.zone,
        'UTC',
        ...(file ? [...this.survey.calendarOf(file).zones, ...zonesWrittenIn(file)] : []),
      ])
    this.zonesByFile.set(file, zones)
    return zones
  }

  /** Midnight in the zones that a file names, and the start of a week if it asks for weekdays. Each file has its own in one run. */
  private screensOfFiles(commonMs: readonly number[]): Screen[] {
    const turnsOf = (file: string) => {
      const zones = this.zonesOf(file)
      const weeks = this.survey.calendarOf(file).isWeekly
        ? zones.map((zone) => otherWeekStartsMs(this.range, zone))
        : []
      const all = [...(weeks[0] ?? []), ...zones.map((zone) => richestMidnightMs(this.range, zone)), ...weeks.flat()]
      return [...new Set(all)].filter((turnMs) => !commonMs.includes(turnMs))
    }
    const places = this.survey.turns()
    const turnsMs = new Map(
      [...new Set(places.flatMap(({ files }) => [...(files ?? [])]))].map((file) => [file, turnsOf(file)]),
    )
    const lateness = ({ phase, afterReads }: RaceTurn) => (phase === 'setup' ? afterReads + 3.5 : afterReads || 2.5)
    return places
      .toSorted((one, other) => lateness(one.turn) - lateness(other.turn))
      .flatMap(({ turn, files = [] }) =>
        Array.from({ length: MAX_RUNS_FOR_FILES }, (_, round): Screen[] => {
          const own = [...files].flatMap(
            (file) =>
              turnsMs
                .get(file)
                ?.slice(round, round + 1)
                .map((ms) => ({ file, ms })) ?? [],
          )
          const turnMs = own[0]?.ms
          if (turnMs === undefined) return []
          const offsets = Object.fromEntries(own.map(({ file, ms }) => [file, { fileMs: ms - turnMs, testsMs: {} }]))
          return [{ race: { ...turn, turnMs, steps: 'each' }, files: new Set(Object.keys(offsets)), offsets }]
        }).flat(),
      )
      .slice(0, MAX_RUNS_FOR_FILES)
  }

  private outcomeOf(subject: Subject, race: Race): RaceOutcome {
    const runs = (this.byRace.get(keyOf(race)) ?? []).filter(({ files }) => !files || files.has(subject.path ?? ''))
    if (!runs[0]) throw new Lacking(race)
    return { ...tally(subject, runs), ...readsOf(subject, runs[0]) }
  }

  private run(
    screens: readonly Screen[],
    isPlanned: boolean,
    onRun: (screen: Screen, run: RaceRun) => void,
  ): Promise<void> {
    const requests = screens.map((screen, index) => ({
      moment: {
        epochMs: screen.race.turnMs,
        zone: this.range.present.zone,
        reason: `with --race ${turnText(screen.race)}`,
      },
      files: this.runs.narrowed(screen.files),
      task: { race: screen.race },
      offsets: screen.offsets,
      step: isPlanned ? `race ${index + 1}/${screens.length}` : undefined,
      screen,
    }))
    return this.runs.all(requests, (run, { screen, files }) => {
      const reads = run.records.filter((entry) => entry.type === 'read')
      onRun(screen, { ...this.roll.outcomesOf(run), files, reads })
    })
  }
}
