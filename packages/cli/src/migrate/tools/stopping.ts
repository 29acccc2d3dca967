import { stops } from '../timeline.ts'
import type { Use, Visit } from '../uses.ts'

/** The runs of a stop that end a clock of its own tool. The others count as finding none. */
export function ownVisits(use: Use, visits: readonly Visit[]): Visit[] {
  return visits.map((visit) => (visit.clock && stops(use, visit.clock) ? visit : { ...visit, clock: undefined }))
}

/** Whether the clock is about to end anyway, each time that this stop runs. */
export function isNeedless(visits: readonly Visit[]): boolean {
  const endsAnyway = ({ clock, phase, scope, isLast }: Visit): boolean =>
    !clock || (clock.scope === scope && (isLast || phase === 'afterEach' || phase === 'afterAll'))
  return visits.length > 0 && visits.every(endsAnyway)
}

/** As `isNeedless`, for a tool that holds timers, which a later hook may be waiting for. */
export function isLastAct(visits: readonly Visit[]): boolean {
  return visits.length > 0 && visits.every(({ clock, scope, isLast }) => !clock || (clock.scope === scope && isLast))
}
