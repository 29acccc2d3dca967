import { dayOf, keyOf, type Moment, MS_PER_DAY, MS_PER_HOUR, startOfDayMs } from './moment.ts'
import { patternOf } from './pattern.ts'

/** Every run at one moment, as one test went through them. */
export interface Observation {
  readonly moment: Moment
  /** Whether the moment was chosen before any result was known. */
  readonly isPlanned: boolean
  /** Includes those in which the test did not run. */
  readonly runs: number
  readonly passes: number
  readonly errors: readonly string[]
}

/** What holds for a whole hunt. */
export interface Bounds {
  readonly horizon: Moment
  /** How long before midnight a run must start to end on the same day. */
  readonly leadMs: number
}

interface Judgement {
  /** The moment that shows the failure. */
  readonly witness: Observation
  /** The run that would settle the verdict or sharpen it. Undefined once it is final. */
  readonly needs?: Moment | undefined
}

/** Why a test fails, as far as is known. Days are counted from 1970, in the zone of the present. */
export type Verdict = Judgement &
  (
    | { readonly kind: 'already-failing' | 'flaky' | 'unconfirmed' }
    | { readonly kind: 'hazard'; readonly pattern: string | undefined }
    | { readonly kind: 'expiry'; readonly earliestDay: number; readonly latestDay: number }
  )

const MIN_REPEATS = 2
const MAX_RUNS_AT_A_MOMENT = 10
const RUNS_TO_SET_ASIDE = 5
/** The accepted chance that a test which fails at random gets through its repeats as if time were the cause. */
const MAX_CHANCE = 0.005
const FAILING_DAYS_FOR_EXPIRY = 3
/** Lands on another weekday, hour and month, and on another part of that month. */
const STRIDE_MS = 45 * MS_PER_DAY + 13 * MS_PER_HOUR

const hasFailed = (seen: Observation): boolean => seen.errors.length > 0
const hasPassed = (seen: Observation): boolean => seen.passes > 0

/** A test that failed in half of all runs needs more repeats than one that failed in one. */
function nextRepeat(witness: Observation, present: Observation, all: readonly Observation[]): Moment | undefined {
  const planned = all.filter((seen) => seen.isPlanned)
  const failureRate = Math.max(1, planned.filter(hasFailed).length) / Math.max(2, planned.length)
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

/** Tries the ends of days, so that a test which expires at noon is given that day and not the next. */
function bisect(lastPass: Moment, firstFailure: Observation, zone: string, leadMs: number): Verdict {
  const endOf = (day: number) => startOfDayMs(day + 1, zone) - leadMs
  const latestDay = dayOf({ epochMs: firstFailure.moment.epochMs, zone })
  const passingDay = dayOf({ epochMs: lastPass.epochMs, zone })
  const earliestDay = Math.min(latestDay, endOf(passingDay) > lastPass.epochMs ? passingDay : passingDay + 1)
  const epochMs = endOf(Math.floor((earliestDay + latestDay) / 2))
  const needs = earliestDay < latestDay ? { epochMs, zone, reason: 'the end of a day' } : undefined
  return { kind: 'expiry', witness: firstFailure, earliestDay, latestDay, needs }
}

/**
 * Judges one test by all that has been seen of it. Undefined if it has never failed.
 * @param elsewhere In the order in which they make good witnesses.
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

  const inTime = elsewhere
    .filter((seen) => hasFailed(seen) || hasPassed(seen))
    .sort((one, other) => one.moment.epochMs - other.moment.epochMs)
  const lastPassIndex = inTime.findLastIndex(hasPassed)
  const lastFailures = inTime.slice(lastPassIndex + 1)
  // Tests that expire all fail at the last planned moment, so they can share their repeats.
  const witness = lastFailures.findLast((seen) => seen.isPlanned) ?? firstFailure
  const repeat = nextRepeat(witness, present, all)
  if (repeat || witness.errors.length <= MIN_REPEATS) return { kind: 'unconfirmed', witness, needs: repeat }

  const { zone } = present.moment
  const untried = (moment: Moment | undefined) =>
    moment && all.every((seen) => keyOf(seen.moment) !== keyOf(moment)) ? moment : undefined
  const failing = all.filter(hasFailed).map((seen) => seen.moment)
  const passing = all.filter(hasPassed).map((seen) => seen.moment)
  const hazard = { kind: 'hazard', witness: firstFailure, pattern: patternOf(failing, passing, zone) } as const
  const [earliest] = lastFailures
  const latestMs = lastFailures.at(-1)?.moment.epochMs
  if (!earliest || latestMs === undefined) return hazard

  if (untried(bounds.horizon)) return { ...hazard, needs: bounds.horizon }
  if (new Set(lastFailures.map((seen) => dayOf(seen.moment))).size < FAILING_DAYS_FOR_EXPIRY) {
    return { ...hazard, needs: untried({ epochMs: latestMs + STRIDE_MS, zone, reason: 'a later day' }) }
  }
  const expiry = bisect((inTime[lastPassIndex] ?? present).moment, earliest, zone, bounds.leadMs)
  return { ...expiry, needs: untried(expiry.needs) }
}
