import { calendarAt } from './calendar.ts'
import { dayOf, instantOn, localFields, MS_PER_DAY, MS_PER_HOUR, type RunMoment } from './moment.ts'
import { chanceToRecover, failsForGood, type Onset, onsetBetween } from './verdicts/expiry.ts'
import { firstUntried, hasFailed, hasPassed, inOrder, type Observation } from './verdicts/observation.ts'
import { patternOf } from './verdicts/pattern.ts'
import { zoneCause } from './verdicts/zone-cause.ts'

/** What is known of a test besides its runs. */
export interface Bounds {
  readonly horizon: RunMoment
  /** How long before midnight a run must start to end on the same day. */
  readonly leadMs: number
  /** Days on which it may well expire. Wrong ones cost runs, and change no verdict. */
  readonly hintDays?: () => readonly number[]
  /** @default true */
  readonly readsClock?: boolean
  /** Whether all runs must be in the zone of the present. */
  readonly keepsZone?: boolean
}

interface Judgement {
  /** The moment that shows the failure. */
  readonly witness: Observation
  /** The run that would settle the verdict or sharpen it. Undefined once it is final. */
  readonly needs?: RunMoment | undefined
}

interface Hazard {
  readonly kind: 'hazard'
  /** Only one that runs have tested. */
  readonly pattern?: string | undefined
  /** How much of the witness's time matters. */
  readonly lasts?: 'hours' | 'days' | 'always'
}

/** Why a test fails, as far as is known. */
export type Verdict = Judgement &
  ({ readonly kind: 'already-failing' | 'flaky' | 'unconfirmed' } | Hazard | ({ readonly kind: 'expiry' } & Onset))

const MIN_REPEATS = 2
const RUNS_TO_SET_ASIDE = 5
/** A test that skips itself at the moments chosen for it would otherwise be given more for ever. */
const MAX_SKIPPED_CHECKS = 6
const FAILING_DAYS_FOR_A_PERIOD = 2
const FAILING_DAYS_TO_TRY_A_WEEK = 3

export const MAX_RUNS_AT_A_MOMENT = 10
/** The accepted chance that a test which fails at random gets through its repeats as if time were the cause. */
export const MAX_CHANCE = 0.005

/** The share of the planned moments at which a test failed, and at least one of them. */
export function failureRateOf(all: readonly Observation[]): number {
  const planned = all.filter((seen) => seen.isPlanned)
  return Math.max(1, planned.filter(hasFailed).length) / Math.max(2, planned.length)
}

/** A test that failed in half of all runs needs more repeats than one that failed in one. */
function nextRepeat(witness: Observation, present: Observation, all: readonly Observation[]): RunMoment | undefined {
  const failureRate = failureRateOf(all)
  const repeats = witness.errors.length - 1
  const controls = present.runs - 1
  const isByChance = failureRate ** repeats * (1 - failureRate) ** controls > MAX_CHANCE
  let next: Observation | undefined
  if (repeats < MIN_REPEATS) next = witness
  // The suite may have broken for good since the first run, say by filling a table.
  else if (controls < 1) next = present
  else if (isByChance) next = failureRate > 0.5 ? present : witness
  return next && next.runs < MAX_RUNS_AT_A_MOMENT ? next.moment : undefined
}

/** Where the first failures in the zone of `origin` begin, and how many days of them come before any pass. */
function firstPeriod(all: readonly Observation[], origin: RunMoment, bounds: Bounds) {
  const inZone = inOrder(all).filter((seen) => seen.moment.zone === origin.zone && (hasFailed(seen) || hasPassed(seen)))
  const start = inZone.findIndex(hasFailed)
  const first = inZone[start]
  if (!first) return undefined
  const end = inZone.findIndex((seen, index) => index > start && hasPassed(seen))
  const days = new Set(inZone.slice(start, end < 0 ? undefined : end).map((seen) => dayOf(seen.moment))).size
  const onset = () => {
    const found = onsetBetween(
      inZone[start - 1]?.moment ?? origin,
      first.moment,
      bounds.leadMs,
      bounds.hintDays?.() ?? [],
    )
    return { ...found, needs: found.needs && firstUntried(all, [found.needs]) }
  }
  return { first, days, onset }
}

/** The same time of day as a failure, but sooner: on the first days, on its weekday, and on its day of the month. */
function soonerAlike(failure: RunMoment, present: RunMoment, firstDays: number): RunMoment[] {
  const { zone } = failure
  const localMs = localFields(failure).getTime()
  const { weekday, date } = calendarAt(localMs)
  const today = dayOf({ ...present, zone })
  const sooner = Array.from({ length: 62 }, (_, index) => today + index)
    .map((day) => ({
      ...calendarAt(day * MS_PER_DAY),
      epochMs: instantOn(day, (localMs % MS_PER_DAY) / MS_PER_HOUR, zone),
    }))
    .filter(({ epochMs }) => epochMs > present.epochMs && epochMs < failure.epochMs)
  return [
    ...sooner.slice(0, firstDays),
    sooner.find((day) => day.weekday === weekday),
    sooner.find((day) => day.date === date),
  ].flatMap((day) => (day ? { epochMs: day.epochMs, zone, reason: 'the time of a later failure' } : []))
}

function hazardOf(all: readonly Observation[], present: RunMoment, bounds: Bounds): Verdict {
  const failures = inOrder(all.filter(hasFailed))
  const witness = failures[0] as Observation
  const skipped = all.filter((seen) => !seen.isPlanned && !hasFailed(seen) && !hasPassed(seen))
  if (skipped.length >= MAX_SKIPPED_CHECKS) return { kind: 'hazard', witness }

  const byZone = zoneCause(all, present, bounds.readsClock ?? true)
  if (byZone?.needs) return { kind: 'hazard', witness, needs: byZone.needs }
  if (byZone) return { kind: 'hazard', witness, pattern: byZone.pattern, lasts: 'always' }

  const found = patternOf(all, present, bounds.keepsZone)
  if (found?.needs) return { kind: 'hazard', witness, needs: found.needs }
  if (found?.trait.isHourly) return { kind: 'hazard', witness, pattern: found.trait.text, lasts: 'hours' }
  if (found) {
    const isThatDay = ({ moment }: Observation) =>
      moment.zone === witness.moment.zone && dayOf(moment) === dayOf(witness.moment)
    const planned = failures.find((seen) => seen.isPlanned && isThatDay(seen))
    return { kind: 'hazard', witness: planned ?? witness, pattern: found.trait.text, lasts: 'days' }
  }

  const period = firstPeriod(all, { ...present, zone: witness.moment.zone }, bounds)
  const isFrequent = new Set(failures.map((seen) => dayOf(seen.moment))).size >= FAILING_DAYS_TO_TRY_A_WEEK
  const needs =
    firstUntried(all, soonerAlike(witness.moment, present, isFrequent ? 7 : 1)) ??
    (period && period.days >= FAILING_DAYS_FOR_A_PERIOD ? period.onset().needs : undefined) ??
    (witness.runs < MIN_REPEATS ? witness.moment : undefined)
  return { kind: 'hazard', witness, needs }
}

/**
 * Judges one test by all that has been seen of it. Undefined if it has never failed.
 * @param elsewhere In the order of the plan, and then of the checks.
 */
export function diagnose(present: Observation, elsewhere: readonly Observation[], bounds: Bounds): Verdict | undefined {
  const all = [present, ...elsewhere]
  const firstFailure = all.find(hasFailed)
  if (!firstFailure) return undefined
  const mixed = all.find((seen) => hasFailed(seen) && hasPassed(seen))
  if (mixed) return { kind: 'flaky', witness: mixed }
  if (firstFailure === present) {
    const mayBeFlaky = elsewhere.some(hasPassed) && present.runs < RUNS_TO_SET_ASIDE
    return { kind: 'already-failing', witness: present, needs: mayBeFlaky ? present.moment : undefined }
  }

  const isForGood = failsForGood(all)
  const repeated = all.find((seen) => seen.errors.length > MIN_REPEATS)
  // Tests that expire all fail at the last planned moment, so they can share their repeats.
  const shared = isForGood ? inOrder(all).findLast((seen) => seen.isPlanned && hasFailed(seen)) : undefined
  const witness = repeated ?? shared ?? firstFailure
  const repeat = nextRepeat(witness, present, all)
  if (repeat || witness.errors.length <= MIN_REPEATS) return { kind: 'unconfirmed', witness, needs: repeat }

  if (isForGood) {
    const needs = chanceToRecover(all, present.moment, bounds.horizon)
    if (needs) return { kind: 'hazard', witness: inOrder(all).find(hasFailed) ?? witness, needs }
    const period = firstPeriod(all, present.moment, bounds)
    if (period) return { kind: 'expiry', witness: period.first, ...period.onset() }
  }
  return hazardOf(all, present.moment, bounds)
}
