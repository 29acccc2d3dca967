import type { RunMoment } from '../moment.ts'
import { hasFailed, hasPassed, type Observation } from './observation.ts'

const MIN_FAILURES = 3

/** Another kind of machine on which to try the suite at the present: a slower one, or one with another locale. */
export interface Machines {
  readonly kind: 'slow' | 'locale'
  /** Every test is tried on these. */
  readonly planned: readonly RunMoment[]
  /** Like those in all but the one thing, so that a test which fails here too has another cause. */
  readonly control: RunMoment
  /** Ever nearer to the first planned one. A test is taken to fail on all from some point on. */
  readonly lesser: readonly RunMoment[]
}

/** Why a test fails on another machine. `needs` is the run that would settle that or sharpen it. */
export interface MachineVerdict {
  /** `unchecked` fails on the control too. */
  readonly kind: Machines['kind'] | 'flaky' | 'unconfirmed' | 'unchecked'
  /** The planned machine that shows the failure. */
  readonly witness: Observation
  /** The least machine that fails it. */
  readonly least: RunMoment
  readonly needs?: RunMoment | undefined
}

/** Judges a test that passed at the present by its runs on other machines. Undefined if it failed on none. */
export function diagnoseMachine(
  machines: Machines,
  seenAt: (moment: RunMoment) => Observation,
): MachineVerdict | undefined {
  const { kind, planned, control, lesser } = machines
  const failures = planned.map(seenAt).filter(hasFailed)
  const witness = failures.find((seen) => !hasPassed(seen)) ?? failures[0]
  if (!witness) {
    // Its runs may have been set aside, for those of all files.
    const untried = planned.map(seenAt).find(({ runs }) => runs === 0)
    return untried && { kind: 'unconfirmed', witness: untried, least: untried.moment, needs: untried.moment }
  }
  const verdict = { witness, least: witness.moment }
  if (hasPassed(witness)) return { ...verdict, kind: 'flaky' }
  // A run that skipped the test counts as made, so that none is asked for without end.
  if (witness.runs < 2) return { ...verdict, kind: 'unconfirmed', needs: witness.moment }
  const atControl = seenAt(control)
  if (atControl.runs === 0) return { ...verdict, kind: 'unconfirmed', needs: control }
  if (hasFailed(atControl)) return { ...verdict, kind: hasPassed(atControl) ? 'flaky' : 'unchecked' }

  const below = lesser.map(seenAt)
  const open = below.slice(below.findLastIndex((seen) => hasPassed(seen) || seen.runs > seen.errors.length) + 1)
  const failing = [...open.filter(hasFailed), witness]
  const untried = open.slice(
    0,
    open.includes(failing[0] as Observation) ? open.indexOf(failing[0] as Observation) : undefined,
  )
  const isConfirmed = hasPassed(atControl) && failing.flatMap(({ errors }) => errors).length >= MIN_FAILURES
  const needs =
    untried[untried.length >> 1]?.moment ?? (isConfirmed || witness.runs >= MIN_FAILURES ? undefined : witness.moment)
  return { kind: isConfirmed ? kind : 'unconfirmed', witness, least: (failing[0] as Observation).moment, needs }
}
