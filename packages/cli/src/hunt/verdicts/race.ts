import type { ReadRecord } from '../../probe/records.ts'
import type { Race, RaceTurn } from '../../watch/task.ts'
import { MAX_CHANCE, MAX_RUNS_AT_A_MOMENT } from '../diagnose.ts'
import type { Midnight } from '../midnights.ts'
import { MS_PER_HOUR, MS_PER_MINUTE } from '../moment.ts'

const MIN_FAILURES = 3
const CONTROL_RUNS = 3
/** How many turns are tried to each side of one that fails, in search of the reads that it comes between. */
const MAX_SEARCH = 8

/** The smallest thing that has to pass between two reads for a test to fail. */
export type RaceUnit = Midnight['unit'] | SmallUnit
type SmallUnit = 'hour' | 'minute' | 'second' | 'millisecond'

/** Where each smaller unit turns by itself, counted from a midnight. The last is no turn but a millisecond's. */
const AFTER_MIDNIGHT_MS: Readonly<Record<SmallUnit, number>> = {
  hour: 10 * MS_PER_HOUR,
  minute: 10 * MS_PER_HOUR + 10 * MS_PER_MINUTE,
  second: 10 * MS_PER_HOUR + 10 * MS_PER_MINUTE + 1000,
  millisecond: 10 * MS_PER_HOUR + 10 * MS_PER_MINUTE + 1100,
}

/** Every run with one race clock, as one test went through them. */
export interface RaceOutcome {
  readonly runs: number
  readonly passes: number
  readonly errors: readonly string[]
  /** In the first run: the reads of its file's set-up that came before its own, and its own. */
  readonly setupReads: readonly ReadRecord[]
  readonly ownReads: readonly ReadRecord[]
}

/** A test that fails when time passes between its reads of the clock. */
export interface RaceVerdict {
  readonly kind: 'race'
  readonly unit: RaceUnit
  /** For a midnight or more, the zone in which it turns. */
  readonly zone: string | undefined
  /** The clock with which it fails every time. */
  readonly race: Race
  readonly error: string
  /** The read before the turn and the one after it. Fewer if it made fewer. */
  readonly reads: readonly ReadRecord[]
}

/** Thrown to end a line of reasoning at the first run that it lacks. */
export class Lacking {
  readonly race: Race
  constructor(race: Race) {
    this.race = race
  }
}

/** Throws {@link Lacking} for a clock that has not been run. */
type Lookup = (race: Race) => RaceOutcome

/** Whether the test has failed in each of at least so many runs. */
function failsAt(lookup: Lookup, race: Race, runs = 1): boolean {
  const { runs: made, errors } = lookup(race)
  if (errors.length === made && made < runs) throw new Lacking(race)
  return errors.length === made
}

/** The turn at `index` comes between the read at that index and the next. */
function turnsAmong({ setupReads, ownReads }: RaceOutcome): RaceTurn[] {
  return [
    ...setupReads.slice(1).map((_, index): RaceTurn => ({ phase: 'setup', afterReads: index + 1 })),
    ...ownReads
      .map((_, index): RaceTurn => ({ phase: 'test', afterReads: index }))
      .slice(setupReads.length > 0 ? 0 : 1),
  ]
}

/**
 * A test fails for every turn between the two reads that disagree, and for none outside them.
 * @returns Undefined if no one millisecond is enough: the test allows some, and the steps of several reads added up.
 */
function readsAtFault(lookup: Lookup, unit: RaceUnit, witness: Race): ReadRecord[] | undefined {
  const outcome = lookup(witness)
  const reads = [...outcome.setupReads, ...outcome.ownReads]
  const turns = turnsAmong(outcome)
  if (turns.length < 2) return reads
  const clock: Race = unit === 'millisecond' ? { ...witness, steps: 'turn' } : witness
  const fails = (index: number) => turns[index] !== undefined && failsAt(lookup, { ...clock, ...turns[index] })

  let start = turns.findIndex(({ phase, afterReads }) => phase === witness.phase && afterReads === witness.afterReads)
  if (unit === 'millisecond') {
    const order = [...turns.keys()].sort((one, other) => Number(one < start) - Number(other < start))
    start = order.find(fails) ?? -1
    if (start < 0) return undefined
  }
  if (start < 0) return []
  let [first, last] = [start, start]
  while (start - first < MAX_SEARCH && fails(first - 1)) first--
  while (last - start < MAX_SEARCH && fails(last + 1)) last++
  return [reads[first], reads[last + 1]].flatMap((read) => read ?? [])
}

/** The smallest turn that fails a test. */
function smallestTurn(
  lookup: Lookup,
  found: Race,
  midnights: readonly Midnight[],
): Pick<RaceVerdict, 'unit' | 'zone' | 'race'> | undefined {
  const at = (unit: SmallUnit) => ({
    unit,
    zone: undefined,
    race: { ...found, turnMs: (midnights[0] ?? found).turnMs + AFTER_MIDNIGHT_MS[unit] },
  })
  const fails = ({ race }: { race: Race }) => failsAt(lookup, race)
  if (fails(at('second'))) return fails(at('millisecond')) ? at('millisecond') : at('second')
  if (fails(at('hour'))) return fails(at('minute')) ? at('minute') : at('hour')
  return midnights.map(({ unit, zone, turnMs }) => ({ unit, zone, race: { ...found, turnMs } })).find(fails)
}

function judge(
  lookup: Lookup,
  found: Race,
  midnights: readonly Midnight[],
  failureRate: number,
): RaceVerdict | undefined {
  const turn = smallestTurn(lookup, found, midnights)
  if (!turn) return undefined
  const { unit, race } = turn

  // For a larger unit, the pass at the next smaller one has shown that nothing else about this clock breaks the test.
  if (unit === 'millisecond' && failsAt(lookup, { ...race, steps: 'none' }, CONTROL_RUNS)) return undefined
  // No real clock goes back between tests, as this one does.
  const isShort = unit === 'millisecond' || unit === 'second'
  if (isShort && !failsAt(lookup, { ...race, isForwardOnly: true })) return undefined

  const failuresNeeded = Math.max(MIN_FAILURES, Math.ceil(Math.log(MAX_CHANCE) / Math.log(Math.min(failureRate, 0.9))))
  // It has failed in the screen, and at any larger unit that was tried on the way here.
  const elsewhere = { minute: 2, second: 2, millisecond: 3 }[unit as string] ?? 1
  const runs = Math.min(MAX_RUNS_AT_A_MOMENT, Math.max(isShort ? 1 : 2, failuresNeeded - elsewhere))
  if (!failsAt(lookup, race, runs)) return undefined
  const reads = readsAtFault(lookup, unit, race)
  return reads && { kind: 'race', ...turn, error: lookup(race).errors[0] ?? '', reads }
}

/**
 * Judges a test that failed with the clock `found`, which turns at a midnight: a verdict, the next run that one needs,
 * or undefined if the failure was no race.
 * @param midnights Where each thing that turns at that midnight turns alone, smallest first.
 * @param failureRate How often it fails with an ordinary clock.
 */
export function diagnoseRace(
  lookup: Lookup,
  found: Race,
  midnights: readonly Midnight[],
  failureRate: number,
): RaceVerdict | { needs: Race } | undefined {
  try {
    return judge(lookup, found, midnights, failureRate)
  } catch (error) {
    if (error instanceof Lacking) return { needs: error.race }
    throw error
  }
}
