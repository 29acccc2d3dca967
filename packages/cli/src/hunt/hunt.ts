import type { RunRecord } from '../probe/records.ts'
import { commandLine, count } from '../text.ts'
import { runBaseline } from './baseline.ts'
import { type Certificate, expiringCertificates, withSources } from './certificates.ts'
import { daysWrittenIn } from './date-hints.ts'
import { diagnose, failureRateOf, type Verdict } from './diagnose.ts'
import { Evidence } from './evidence.ts'
import { guessExpiries } from './expiry-guesses.ts'
import { inLocales, type MachineCase, MachineHunt, slowerUpTo } from './machine-hunt.ts'
import { zonesAmong } from './midnights.ts'
import type { RunMoment } from './moment.ts'
import { type Narrowing, narrowingOf, plannedRequests } from './narrowing.ts'
import type { HuntOptions } from './options.ts'
import { justBefore, planMoments, startingEarlier } from './plan.ts'
import type { Progress } from './progress.ts'
import { RaceHunt } from './race-hunt.ts'
import { type Need, type RunRequest, Runs, requestsFor } from './runs.ts'
import { Roll, type Subject, WHOLE_COMMAND } from './subjects.ts'
import type { SuiteRun } from './suite-run.ts'
import { type Files, Survey } from './survey.ts'
import type { Machines } from './verdicts/machine.ts'
import type { Observation } from './verdicts/observation.ts'
import type { RaceVerdict } from './verdicts/race.ts'

/** Below this many days to search, a guess and the two runs that confirm it save nothing. */
const MIN_DAYS_TO_GUESS = 16

/** One test that failed at some point. */
export interface Case<Kind = Verdict | RaceVerdict> {
  readonly subject: Subject
  readonly line: number | undefined
  readonly verdict: Kind
  readonly observations: readonly Observation[]
}

/** All that a hunt learned. */
export interface HuntResult {
  /** As they were given, but in the project's own zone if the hunt kept to that. */
  readonly options: HuntOptions
  readonly cases: readonly Case[]
  readonly onOtherMachines: readonly MachineCase[]
  readonly certificates: readonly Certificate[]
  /** Tests that went unchecked at some moment, for want of a result or because they were skipped. */
  readonly missing: readonly Subject[]
  readonly skipped: readonly Subject[]
  /** What the run at the present recorded. */
  readonly baseline: readonly RunRecord[]
  readonly narrowing: Narrowing
  /** Whether the runner was left without the hunt's flags, as it does not start with them. */
  readonly addedNothing: boolean
  readonly plannedRuns: number
  readonly runs: number
  readonly filesRun: number
  readonly isInterrupted: boolean
}

/** What is found besides the verdicts on dates. */
type Found = Partial<Pick<HuntResult, 'certificates' | 'onOtherMachines'> & { races: readonly Case<RaceVerdict>[] }>

type Request = RunRequest & { readonly isPlanned?: boolean }

/** Runs the suite at the present, then at the planned moments, then wherever a verdict still needs it. */
export class Hunt {
  private options: HuntOptions
  private readonly progress: Progress
  private readonly runs: Runs
  private readonly roll = new Roll()
  private evidence = new Evidence()
  /** Of the runs on other kinds of machine. */
  private readonly otherEvidence: Evidence[] = []
  private readonly daysByFile = new Map<string, readonly number[]>()
  /** By subject, once a search has been made for it. */
  private readonly guessedDays = new Map<string, number | undefined>()
  private survey = new Survey([])
  private planned: readonly Request[] = []
  private needsOtherFiles: Subject | undefined

  constructor(options: HuntOptions, progress: Progress) {
    this.options = options
    this.progress = progress
    this.runs = new Runs(options, progress, this.roll)
  }

  /** Ends the runs in progress, after which `start` resolves with what is known. */
  interrupt(): void {
    this.runs.stop()
  }

  async start(): Promise<HuntResult> {
    const { command, present, slow, locales } = this.options
    const plannedRuns = slow ? 2 : this.share().length + 1
    this.progress.say(
      `Hunting in ${count(plannedRuns, 'run')} of ${commandLine(command)}, and more to check any failure.`,
    )

    this.evidence.plan([present])
    const survey = { surveys: true, surveysLocale: locales.length > 0, zone: present.zone, notesCertificates: true }
    const attempts = await runBaseline(this.runs, present, `1/${plannedRuns}`, slow ? undefined : survey)
    const baseline = attempts.at(-1)
    this.survey = new Survey(baseline?.records ?? [])
    this.adoptOwnZone()
    if (baseline) this.roll.open(baseline)
    for (const run of attempts) this.note(run, { moment: this.options.present })

    const found = baseline && (await (slow ? this.huntSlow(slow, baseline) : this.huntDates(baseline)))
    const { races = [], certificates = [], onOtherMachines = [] } = found ?? {}
    const explained = new Set([...races, ...onOtherMachines].map(({ subject }) => subject.id))
    const gaps = [this.evidence, ...this.otherEvidence].map((evidence) => evidence.gaps())
    return {
      options: this.options,
      cases: [...this.cases().filter(({ subject }) => !explained.has(subject.id)), ...races],
      onOtherMachines,
      certificates,
      missing: [...new Set(gaps.flatMap(({ missing }) => missing))],
      skipped: [...new Set(gaps.flatMap(({ skipped }) => skipped))],
      baseline: baseline?.records ?? [],
      narrowing: narrowingOf(this.survey, this.options, this.obstacle()),
      addedNothing: this.runs.addsNothing,
      plannedRuns: slow ? plannedRuns : this.share().length + 1,
      runs: this.runs.count,
      filesRun: this.runs.fileCount,
      isInterrupted: this.runs.isStopped,
    }
  }

  private share(): RunMoment[] {
    const { shard } = this.options
    return planMoments(this.options).filter((_, index) => index % shard.count === shard.index - 1)
  }

  /** Where a project sets its zone itself, the midnights and clock changes that matter are that zone's. */
  private adoptOwnZone(): void {
    const { present, horizon, zones } = this.options
    const [zone] = zonesAmong([this.survey.ownZone ?? ''])
    if (zones?.length !== 0 || !zone) return
    this.options = { ...this.options, present: { ...present, zone }, horizon: { ...horizon, zone } }
    this.evidence = new Evidence()
    this.evidence.plan([this.options.present])
  }

  private async huntDates({ records }: SuiteRun): Promise<Found> {
    const { present, shard, locales } = this.options
    await this.followPlan(this.share().map((moment) => startingEarlier(moment, this.runs.leadMs, present)))
    await this.investigate()
    // These depend on no moment, so one shard is enough.
    if (shard.index !== shard.count) return {}
    const certificates = await this.findCertificates(records)
    const races = await this.findRaces()
    const isOpen = (subject: Subject) => !this.caseOf(subject) && !races.some((race) => race.subject.id === subject.id)
    const files = this.options.native ? undefined : this.survey.localeFiles
    return { certificates, races, onOtherMachines: await this.tryOn(inLocales(present, locales), files, isOpen) }
  }

  private async huntSlow(factor: number, { durationMs }: SuiteRun): Promise<Found> {
    const machines = slowerUpTo(this.options.present, factor, durationMs)
    return { onOtherMachines: await this.tryOn(machines, undefined, (subject) => !this.caseOf(subject)) }
  }

  private tryOn(machines: Machines, files: Files, isOpen: (subject: Subject) => boolean): Promise<MachineCase[]> {
    const hunt = new MachineHunt(this.runs, this.roll, machines)
    this.otherEvidence.push(hunt.evidence)
    return hunt.start(files, isOpen)
  }

  private obstacle(): string | undefined {
    if (this.needsOtherFiles) return `${this.needsOtherFiles.name} fails without the other files`
    return this.runs.ranOtherFiles ? 'the runner could not be told which to run' : undefined
  }

  private async followPlan(moments: readonly RunMoment[]): Promise<void> {
    const broken = this.evidence.suspects().map(({ subject }) => subject)
    this.evidence.ignoresExitOfParts = broken.includes(WHOLE_COMMAND)
    const { note } = narrowingOf(this.survey, this.options, undefined)
    if (note) this.progress.say(note)
    this.evidence.plan(moments)
    this.planned = plannedRequests(moments, this.survey, broken, this.options).map((request, index) => ({
      ...request,
      step: `${index + 2}/${moments.length + 1}`,
      isPlanned: true,
    }))
    await this.run(this.planned.filter(({ files }) => files?.size !== 0))
  }

  private async investigate(): Promise<void> {
    while (!this.runs.isStopped) {
      await this.checkPartsAgainstWhole()
      await this.guessExpiries()
      const needs = this.cases().flatMap(({ subject, verdict }) =>
        verdict.needs ? { subject, moment: verdict.needs } : [],
      )
      if (needs.length === 0) return
      await this.runFor(needs)
    }
  }

  /** A test that needs another file's tests to run first fails in every run without them, and would be blamed on chance. */
  private async checkPartsAgainstWhole(): Promise<void> {
    const { present } = this.options
    const suspects = this.evidence.suspects().map(({ subject }) => subject)
    const files = suspects.map((subject) => this.evidence.partThatFails(subject, present, 1)).find(Boolean)
    if (files) await this.run([{ moment: present, files }, { moment: present }])
    this.needsOtherFiles ??= suspects.find((subject) => this.evidence.partThatFails(subject, present, 2))
    if (!this.needsOtherFiles || !this.runs.canNarrow) return
    this.runs.canNarrow = false
    this.evidence.forgetParts()
    await this.run(this.planned.filter((request) => request.files).map((request) => ({ ...request, step: 'again' })))
  }

  private async guessExpiries(): Promise<void> {
    const expiring = this.cases().flatMap(({ subject, verdict }) => {
      const isWide = verdict.kind === 'expiry' && verdict.latestDay - verdict.earliestDay >= MIN_DAYS_TO_GUESS
      return isWide && verdict.isBlind && subject.path && !this.guessedDays.has(subject.id)
        ? { subject, onset: verdict }
        : []
    })
    if (new Set(expiring.map(({ onset }) => onset.needs?.epochMs)).size < 2) return
    const { runs, roll, survey } = this
    const guesses = await guessExpiries(expiring, { runs, roll, survey, present: this.options.present })
    for (const { subject } of expiring) this.guessedDays.set(subject.id, guesses.get(subject.id))
  }

  /** One that a test makes afresh is never the same twice, and so never expires. */
  private async findCertificates(baseline: readonly RunRecord[]): Promise<Certificate[]> {
    const { present, horizon } = this.options
    const found = withSources(expiringCertificates(baseline, present.epochMs, horizon.epochMs))
    if (found.length === 0) return []
    const users = found.flatMap(({ usedBy }) => usedBy)
    const files = users.every((file) => file !== undefined) ? new Set(users) : undefined
    const again = await this.runs.one({ moment: present, files, task: { notesCertificates: true } })
    return found.filter(({ der }) => again?.records.some((entry) => entry.type === 'certificate' && entry.der === der))
  }

  private async findRaces(): Promise<Case<RaceVerdict>[]> {
    const { present } = this.options
    const hunt = new RaceHunt(this.runs, this.roll, this.survey, this.options)
    const screened = await hunt.screen()
    // A millisecond passes by itself more often where code is slower, as in a zone that has to be loaded first.
    const hazards = screened.flatMap(({ subject }) => {
      const verdict = this.caseOf(subject)
      return verdict?.kind === 'hazard' ? { subject, moment: verdict.witness.moment } : []
    })
    const mistaken = await hunt.passingIfReadsTookNoTime(hazards)
    const isOpen = ({ subject }: { subject: Subject }) =>
      mistaken.has(subject.id) || (this.caseOf(subject)?.kind ?? 'flaky') === 'flaky'
    const open = screened.filter(isOpen).map((suspect) => {
      const observations = this.evidence.observationsOf(suspect.subject)
      return { ...suspect, observations, failureRate: failureRateOf(observations) }
    })
    const verdicts = await hunt.settle(open)
    const races = open.flatMap((suspect) => {
      const verdict = verdicts.get(suspect.subject.id)
      return verdict ? { ...suspect, verdict } : []
    })

    // A test that fails on one side of a midnight has no need of the turn.
    const sides = races.flatMap(({ subject, verdict }) => {
      const midnight = { epochMs: verdict.race.turnMs, zone: present.zone, reason: 'after midnight' }
      return verdict.zone
        ? [justBefore(midnight, this.runs.leadMs), midnight].map((moment) => ({ subject, moment }))
        : []
    })
    await this.runFor(sides.filter(({ subject, moment }) => this.evidence.trialsOf(subject, moment).length === 0))
    await this.investigate()
    return races.filter(isOpen)
  }

  private cases(): Case<Verdict>[] {
    return this.evidence.suspects().flatMap(({ subject, line }) => {
      const verdict = this.caseOf(subject)
      return verdict ? { subject, line, verdict, observations: this.evidence.observationsOf(subject) } : []
    })
  }

  private caseOf(subject: Subject): Verdict | undefined {
    const [present, ...elsewhere] = this.evidence.observationsOf(subject)
    if (!present) return undefined
    return diagnose(present, elsewhere, {
      horizon: this.options.horizon,
      leadMs: this.runs.leadMs,
      hintDays: () => this.hintDaysFor(subject),
      keepsZone: this.options.zones?.length === 0,
      readsClock: this.survey.mayReadClock(subject.path),
    })
  }

  private hintDaysFor({ id, path }: Subject): readonly number[] {
    const guess = this.guessedDays.get(id)
    if (guess !== undefined || path === undefined) return guess === undefined ? [] : [guess]
    const days = this.daysByFile.get(path) ?? daysWrittenIn(path)
    this.daysByFile.set(path, days)
    return days
  }

  private runFor(needs: readonly Need[]): Promise<void> {
    return this.run(requestsFor(needs))
  }

  private run(requests: readonly Request[]): Promise<void> {
    return this.runs.all(requests, (run, request) => this.note(run, request))
  }

  private note(run: SuiteRun, { moment, files, isPlanned = false }: Request): void {
    this.evidence.add(moment, { ...this.roll.outcomesOf(run), files: this.runs.narrowed(files), isBroad: isPlanned })
  }
}
