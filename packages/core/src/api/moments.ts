import { StilltimeError } from '../values/errors.ts'
import { readMoment } from '../values/when.ts'
import type { Zone } from '../values/zone.ts'

/** What a `when` comes to: the wall time, any that later reads are to take, and the clock's zone after it. */
export interface Moments {
  readonly epochsMs: readonly number[]
  readonly zone: Zone | undefined
  /** Whether `zone` is one that the text named in brackets. */
  readonly isNamed: boolean
}

/**
 * Reads `when` for a clock that has `zone` so far. A bracketed zone replaces it unless it `isFixed`; other text gives
 * its own only to a clock that has none. In an array, relative text counts from the entry before it.
 */
export function readWhen(when: unknown, zone: Zone | undefined, isFixed: boolean, nowMs: () => number): Moments {
  if (!Array.isArray(when)) {
    const { epochMs, bracketZone, impliedZone } = readMoment(when, { zone, nowMs })
    return {
      epochsMs: [epochMs],
      zone: isFixed ? zone : (bracketZone ?? zone ?? impliedZone),
      isNamed: bracketZone !== undefined,
    }
  }
  if (when.length === 0 || when.some(Array.isArray)) {
    throw new StilltimeError(
      'INVALID_TIME',
      `${when.length === 0 ? 'An empty' : 'A nested'} array names no time. List one time for each read.`,
    )
  }
  const first = readWhen(when[0], zone, isFixed, nowMs)
  const epochsMs = [...first.epochsMs]
  const context = { zone: first.zone, nowMs: () => epochsMs.at(-1) as number }
  for (const entry of when.slice(1)) epochsMs.push(readMoment(entry, context).epochMs)
  return { epochsMs, zone: first.zone, isNamed: first.isNamed }
}
