import { stops, waitsAfterEach } from '../rehearsal.ts'
import type { Survey, Use, Visit } from '../uses.ts'

/** The runs of a stop that end a clock of its own tool. The others count as finding none. */
export function ownVisits(use: Use, visits: readonly Visit[]): Visit[] {
  return visits.map((visit) => (visit.clock && stops(use, visit.clock) ? visit : { ...visit, clock: undefined }))
}

/** Whether the clock is about to end anyway, each time that this stop runs. */
export function isNeedless(visits: readonly Visit[]): boolean {
  return visits.length > 0 && visits.every(({ clock, scope, isLast }) => !clock || (clock.scope === scope && isLast))
}

/** As `isNeedless`, where timers would stay held while the hooks of set-up files run. */
export function isLastAct(visits: readonly Visit[], { config }: Survey): boolean {
  return isNeedless(visits) && !(waitsAfterEach(config) && visits.some(({ clock }) => clock))
}
