// From the source, since a thousand hunts through the command would take hours.
import { diagnose } from '../src/hunt/diagnose.ts'
import { planMoments, startingEarlier } from '../src/hunt/plan.ts'

export const HOUR_MS = 3_600_000
export const DAY_MS = 24 * HOUR_MS
const LEAD_MS = 60_000

export function rangeFrom(epochMs: number, zone = 'UTC') {
  return {
    present: { epochMs, zone, reason: 'present' },
    horizon: { epochMs: epochMs + 3652 * DAY_MS, zone, reason: 'horizon' },
    zones: undefined,
  }
}

export function plannedFor(range) {
  return planMoments(range).map((moment) => startingEarlier(moment, LEAD_MS, range.present))
}

const formats = new Map()

/** A date whose UTC fields are a moment's local ones, by way of Intl. */
export function localOf({ epochMs, zone }) {
  if (zone === '+05:30') return new Date(epochMs + 5.5 * HOUR_MS)
  const fields = { dateStyle: 'short', timeStyle: 'medium', timeZone: zone }
  if (!formats.has(zone)) formats.set(zone, new Intl.DateTimeFormat('sv', fields))
  return new Date(Date.parse(`${formats.get(zone).format(epochMs).replace(' ', 'T')}Z`) + (epochMs % 1000))
}

/** Hunts one test, given as a function of the moment. */
export function verdictOn(range, planned, fails, bounds = {}) {
  const seen = new Map()
  const run = (moment, isPlanned) => {
    const key = `${moment.epochMs} ${moment.zone}`
    const entry = seen.get(key) ?? { moment, isPlanned, runs: 0, passes: 0, errors: [] }
    seen.set(key, entry)
    entry.runs++
    if (fails(moment)) entry.errors.push('failed')
    else entry.passes++
  }
  for (const moment of [range.present, ...planned]) run(moment, true)
  for (let checks = 0; checks < 30; checks++) {
    const [present, ...elsewhere] = seen.values()
    const verdict = diagnose(present, elsewhere, { horizon: range.horizon, leadMs: LEAD_MS, ...bounds })
    if (!verdict?.needs) return verdict && { ...verdict, checks }
    run(verdict.needs, false)
  }
  throw new Error('No verdict after 30 checks')
}
