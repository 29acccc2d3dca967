import { keyOf, type RunMoment } from '../moment.ts'
import { hasFailed, hasPassed, type Observation } from './observation.ts'
import { type Point, pointAt, pointsAfter } from './points.ts'
import { type Trait, traitsBetween } from './traits.ts'

type Test = (point: Point) => boolean

/** What failures must have been seen to span, as far as the trait allows, so that it is not true of a corner only. */
function spansBeyond(first: Point): Test[] {
  return [
    ({ local }) => local.day !== first.local.day,
    ({ local }) => local.weekday !== first.local.weekday,
    ({ local }) => local.month !== first.local.month,
    ({ local }) => local.year !== first.local.year,
    ({ local }) => local.hour < 9,
    ({ local }) => local.hour >= 17,
    ({ local }) => local.date <= 15,
    ({ local }) => local.date > 15,
    ({ local }) => local.minute >= 10,
  ]
}

/** The first moment with the trait, unless the test is known to fail by then. */
function nextOccurrence(trait: Trait, within: readonly Point[], failing: readonly Point[]): Point | undefined {
  const [first] = within
  if (!first) return undefined
  const isSameDay = ({ local, moment }: Point) => local.day === first.local.day && moment.zone === first.moment.zone
  const isKnown = (point: Point) =>
    point.moment.epochMs <= first.moment.epochMs || (!trait.isHourly && isSameDay(point))
  if (failing.some(isKnown)) return undefined
  return (!trait.isHourly && within.find((point) => isSameDay(point) && point.local.hour === 12)) || first
}

/** The moment with the trait that differs most from those at which the test has failed. */
function leastAlike(within: readonly Point[], failing: readonly Point[]): Point | undefined {
  const unmet = spansBeyond(failing[0] as Point).filter((test) => !failing.some(test))
  const scores = within.map((point) => unmet.filter((test) => test(point)).length)
  const best = Math.max(0, ...scores)
  return best > 0 ? within[scores.indexOf(best)] : undefined
}

/** Where the clocks never change, so that the date and hour cannot pass for the zone's doing. */
function sameClockInUtc({ moment, offsetMs }: Point): Point {
  return pointAt({ epochMs: moment.epochMs + offsetMs, zone: 'UTC', reason: 'the date and hour of a failure' })
}

/**
 * The trait that explains a test's failures, and the run that would put it to the test. It is to be named only once it
 * needs no run: by then it has foretold the next failure and failures unlike the first, and has outlived its rivals.
 */
export function patternOf(
  all: readonly Observation[],
  present: RunMoment,
  keepsZone = false,
): { trait: Trait; needs: RunMoment | undefined } | undefined {
  const [failing = [], passing = []] = [hasFailed, hasPassed].map((has) =>
    all.filter(has).map((seen) => pointAt(seen.moment)),
  )
  const [trait, ...rivals] = traitsBetween(failing, passing)
  if (!trait) return undefined

  const tried = new Set(all.map((seen) => keyOf(seen.moment)))
  const zones = trait.isZonal ? new Set(failing.map((point) => point.moment.zone)) : [present.zone]
  const points = [...zones]
    .flatMap((zone) => pointsAfter(present, zone))
    .sort((one, other) => one.moment.epochMs - other.moment.epochMs)
  const within = points.filter(trait.holds)
  const isUntried = (point: Point | undefined) => point !== undefined && !tried.has(keyOf(point.moment))
  const firstWhere = (test: Test) => points.find((point) => test(point) && isUntried(point))
  // A window before a change of the clocks has to hold at its far end too.
  const edge = trait.isZonal && !trait.isHourly ? within[0] : undefined

  const steps = [
    () => nextOccurrence(trait, within, failing),
    () => leastAlike(within.filter(isUntried), failing),
    () => edge,
    () => (trait.isZonal && !keepsZone ? sameClockInUtc(failing[0] as Point) : undefined),
    ...(trait.doubts ?? []).map((doubt) => () => firstWhere(doubt)),
    ...rivals.map((rival) => () => firstWhere((point) => rival.holds(point) !== trait.holds(point))),
  ]
  for (const step of steps) {
    const point = step()
    if (isUntried(point)) return { trait, needs: point?.moment }
  }
  return { trait, needs: undefined }
}
