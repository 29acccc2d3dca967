import { listOf } from '../../text.ts'
import { dayOf, hourApartFromUtc, instantOn, MS_PER_HOUR, offsetMsOf, type RunMoment } from '../moment.ts'
import { firstUntried, hasFailed, hasPassed, type Observation } from './observation.ts'

const HALF_A_YEAR_DAYS = 185

/** A kind of zone, with the zones at its edges, whose clocks never change. It is named only if a test fails in those too. */
const KINDS = [
  { text: 'in a zone behind UTC', edges: ['Atlantic/Cape_Verde'], holds: (offsetMs: number) => offsetMs < 0 },
  { text: 'in a zone ahead of UTC', edges: ['Africa/Lagos'], holds: (offsetMs: number) => offsetMs > 0 },
  {
    text: 'in a zone whose offset is not whole hours',
    edges: ['Asia/Kathmandu'],
    holds: (offsetMs: number) => offsetMs % MS_PER_HOUR !== 0,
  },
  {
    text: 'in a zone other than UTC',
    edges: ['Atlantic/Cape_Verde', 'Africa/Lagos'],
    holds: (offsetMs: number) => offsetMs !== 0,
  },
]

/** Runs in a zone that differ in season, weekday and hour, and in whether the date is the UTC date. */
function otherTimesIn(zone: string, present: RunMoment): RunMoment[] {
  const [soon, later] = [dayOf(present) + 2, dayOf(present) + HALF_A_YEAR_DAYS]
  const reason = 'another time in the same zone'
  return [
    { epochMs: instantOn(later, (hourApartFromUtc(later, zone) + 12) % 24, zone), zone, reason },
    { epochMs: instantOn(soon, hourApartFromUtc(soon, zone), zone), zone, reason },
  ]
}

/**
 * Whether a test fails in some zones at any time, and in no others. Undefined if the runs so far rule that out.
 * @param readsClock False if its file was never seen to, in which case one time is as good as any.
 */
export function zoneCause(
  all: readonly Observation[],
  present: RunMoment,
  readsClock: boolean,
): { pattern: string; needs: RunMoment | undefined } | undefined {
  const failing = all.filter(hasFailed).map((seen) => seen.moment)
  const passing = all.filter(hasPassed).map((seen) => seen.moment)
  const zones = [...new Set(failing.map((moment) => moment.zone))]
  const [first] = zones
  if (first === undefined || passing.some((moment) => zones.includes(moment.zone))) return undefined

  const kind = KINDS.find(({ holds }) => failing.map(offsetMsOf).every(holds) && !passing.map(offsetMsOf).some(holds))
  const nowIn = (zone: string): RunMoment => ({ ...present, zone, reason: 'the present, in another zone' })
  const times = zones.flatMap((zone, index) => otherTimesIn(zone, present).slice(0, index === 0 ? 2 : 1))
  const needs = firstUntried(all, [nowIn(first), ...(readsClock ? times : []), ...(kind?.edges.map(nowIn) ?? [])])
  const isKind = kind && zones.length > 1
  return { pattern: isKind ? kind.text : `in ${listOf(zones)}`, needs }
}
