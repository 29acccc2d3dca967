import { keyOf, type RunMoment } from '../moment.ts'

/** Every run at one moment, as one test went through them. */
export interface Observation {
  readonly moment: RunMoment
  /** Whether the moment was chosen before any result was known. */
  readonly isPlanned: boolean
  /** Runs of the test's file. Includes those in which the test was skipped. */
  readonly runs: number
  readonly passes: number
  readonly errors: readonly string[]
}

export const hasFailed = (seen: Observation): boolean => seen.errors.length > 0
export const hasPassed = (seen: Observation): boolean => seen.passes > 0

/** Earliest first. */
export function inOrder(all: readonly Observation[]): Observation[] {
  return all.toSorted((one, other) => one.moment.epochMs - other.moment.epochMs)
}

/** The first of these moments that has not been run. */
export function firstUntried(all: readonly Observation[], moments: readonly RunMoment[]): RunMoment | undefined {
  const tried = new Set(all.map((seen) => keyOf(seen.moment)))
  return moments.find((moment) => !tried.has(keyOf(moment)))
}
