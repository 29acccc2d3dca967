import type { LostRecord } from '../probe/records.ts'
import { listOf } from '../text.ts'
import { type Entry, NO_DETAILS, placeOf, type Setting } from './entries.ts'
import type { MachineCase } from './machine-hunt.ts'
import type { RunMoment } from './moment.ts'
import { hasFailed } from './verdicts/observation.ts'

const OUTSIDE_CLOCK = " (or it is sound, and sleeps for a clock that --slow cannot speed up, such as a database's)"

const ADVICE = {
  timer:
    "Await the work itself, or poll for its result. If the timer is a time limit, raise it, or hold it with timers: 'manual'.",
  unseen: 'Await what the test is waiting for, or poll for it. To wait for a clock outside Node, use real.sleep.',
  reads: 'Assert on the result and not on how long it took, or freeze the clock. A benchmark is the place for speed.',
  unknown: 'Look for a sleep, a time limit or a measured duration, and await the work itself in its place.',
  locale: 'Name the locale where the text is made, or give the test one with the option locale.',
}

function whereOf({ slow, locale }: RunMoment): string {
  return slow ? `on a machine ${slow} times slower` : `in the locale ${locale}`
}

function causeOf(lost: LostRecord | undefined): keyof typeof ADVICE {
  if (!lost) return 'unknown'
  if (!lost.timer) return 'reads'
  return lost.work ? 'timer' : 'unseen'
}

function storyOf({ timer, reads, work }: LostRecord): string {
  if (timer)
    return `${timer} fired ${work ? `before the end of ${work}` : `with no real work in sight${OUTSIDE_CLOCK}`}`
  return `${work ?? 'a wait'} came between two reads of the clock: ${reads.join(', then ')}`
}

/** The entry for a test that failed on a slower machine, or in another locale. */
export function machineEntry({ subject, line, verdict, observations, lost }: MachineCase, { runLine }: Setting): Entry {
  const { kind, witness, least } = verdict
  const { slow, locale } = witness.moment
  const failing = observations.filter(hasFailed).map(({ moment }) => moment)
  const pattern =
    failing.length > 1 ? `in the locales ${listOf(failing.flatMap((one) => one.locale ?? []))}` : whereOf(least)
  const isFinding = kind === 'slow' || kind === 'locale'
  const summaries = {
    slow: `Fails ${pattern}${lost ? `: ${storyOf(lost)}` : ''}`,
    locale: `Fails ${pattern}`,
    flaky: `Failed ${witness.errors.length} of ${witness.runs} runs ${whereOf(witness.moment)}${witness.passes > 0 ? '' : ', and some without that'}`,
    unconfirmed: `Failed ${whereOf(witness.moment)}, but was not repeated enough to rule out chance`,
    unchecked: slow
      ? 'Passed at first, but later failed at full speed too: it is flaky, or compares the date with file times or a database'
      : "Passed at first, but later failed in the machine's own locale too",
  }
  return {
    name: subject.name,
    file: subject.file ?? null,
    line: line ?? null,
    kind: kind === 'unchecked' ? 'flaky' : kind,
    summary: summaries[kind],
    ...placeOf(witness.moment),
    ...NO_DETAILS,
    ...(isFinding && {
      pattern,
      factor: least.slow ?? null,
      locale: locale ?? null,
      advice: ADVICE[slow ? causeOf(lost) : 'locale'],
    }),
    ...(kind === 'slow' && lost && { timer: lost.timer ?? null, reads: lost.reads, work: lost.work ?? null }),
    error: witness.errors[0] ?? '',
    // At its smallest factor a test is on the edge, so the line has the largest.
    reproduce: runLine(slow ? ['--slow', String(slow)] : ['--locale', locale ?? '']),
    failedAt: failing.map(placeOf),
  }
}
