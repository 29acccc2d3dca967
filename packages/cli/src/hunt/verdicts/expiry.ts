import { dayOf, instantOn, localFields, MS_PER_DAY, MS_PER_HOUR, type RunMoment, startOfDayMs } from '../moment.ts'
import { firstUntried, hasFailed, hasPassed, inOrder, type Observation } from './observation.ts'

const FAILING_DAYS_FOR_EXPIRY = 3
/** Lands on another weekday, hour and month, and on another part of that month. */
const STRIDE_MS = 45 * MS_PER_DAY + 13 * MS_PER_HOUR
/** A test that goes by the local date expires this much later in one zone than in another, at most. */
const ZONE_SPREAD_MS = 26 * MS_PER_HOUR

/** The days on which a test may first fail, counted from 1970 in the zone of the present. */
export interface Onset {
  readonly earliestDay: number
  readonly latestDay: number
  /** The run that would narrow them. */
  readonly needs?: RunMoment | undefined
  /** Whether that run is for want of any better guess than the middle. */
  readonly isBlind?: boolean
}

/** Late in a day, so that a test which expires at noon is given that day and not the next. */
export function endOfDay(day: number, zone: string, leadMs: number): RunMoment {
  return { epochMs: startOfDayMs(day + 1, zone) - leadMs, zone, reason: 'the end of a day' }
}

/** Narrows the time between a pass and a failure, trying the days around `hintDays` before any others. */
export function onsetBetween(
  lastPass: RunMoment,
  failure: RunMoment,
  leadMs: number,
  hintDays: readonly number[],
): Onset {
  const { zone } = failure
  const latestDay = dayOf(failure)
  const passingDay = dayOf(lastPass)
  const isPastIt = endOfDay(passingDay, zone, leadMs).epochMs <= lastPass.epochMs
  const earliestDay = Math.min(latestDay, isPastIt ? passingDay + 1 : passingDay)
  if (earliestDay === latestDay) return { earliestDay, latestDay }
  const hinted = [...new Set(hintDays.flatMap((day) => [day - 1, day, day + 1]))]
    .filter((day) => day >= earliestDay && day < latestDay)
    .sort((one, other) => one - other)
  const day = hinted[(hinted.length - 1) >> 1] ?? Math.floor((earliestDay + latestDay) / 2)
  return { earliestDay, latestDay, needs: endOfDay(day, zone, leadMs), isBlind: hinted.length === 0 }
}

/** Whether no run has passed at a later time than one that failed. */
export function failsForGood(all: readonly Observation[]): boolean {
  const passing = all.filter(hasPassed).map((seen) => seen.moment)
  return all
    .filter(hasFailed)
    .every(({ moment }) =>
      passing.every((pass) => pass.epochMs < moment.epochMs + (pass.zone === moment.zone ? 0 : ZONE_SPREAD_MS)),
    )
}

/** The same date, weekday and time in a later year. */
function calendarTwin(moment: RunMoment): RunMoment {
  const local = localFields(moment)
  const twin = new Date(local)
  for (
    let years = 1;
    years === 1 || twin.getUTCDay() !== local.getUTCDay() || twin.getUTCDate() !== local.getUTCDate();
    years++
  ) {
    twin.setUTCFullYear(local.getUTCFullYear() + years, local.getUTCMonth(), local.getUTCDate())
  }
  const epochMs = instantOn(
    Math.floor(twin.getTime() / MS_PER_DAY),
    (local.getTime() % MS_PER_DAY) / MS_PER_HOUR,
    moment.zone,
  )
  return { epochMs, zone: moment.zone, reason: 'the date and weekday of the present' }
}

/** A run that could show that a test which seems to fail for good passes again. Undefined once there have been enough. */
export function chanceToRecover(
  all: readonly Observation[],
  present: RunMoment,
  horizon: RunMoment,
): RunMoment | undefined {
  const failing = inOrder(all.filter(hasFailed)).map((seen) => seen.moment)
  const hasFewDays = new Set(failing.map(dayOf)).size < FAILING_DAYS_FOR_EXPIRY
  const laterDay = { ...present, epochMs: (failing.at(-1) ?? present).epochMs + STRIDE_MS, reason: 'a later day' }
  // Until it has passed all round the year, it may just need something that the present has.
  const hasPassedAYear = all.some((seen) => hasPassed(seen) && seen.moment.epochMs > present.epochMs + 366 * MS_PER_DAY)
  return firstUntried(all, [
    horizon,
    ...(hasFewDays ? [laterDay] : []),
    ...(hasPassedAYear ? [] : [calendarTwin(present)]),
  ])
}
