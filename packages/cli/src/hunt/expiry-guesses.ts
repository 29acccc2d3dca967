import { type FileOffsets, testKey } from '../watch/task.ts'
import type { RunMoment } from './moment.ts'
import type { Runs } from './runs.ts'
import type { Roll, Subject } from './subjects.ts'
import type { Survey } from './survey.ts'
import { endOfDay, type Onset } from './verdicts/expiry.ts'

interface Search {
  readonly subject: Subject
  readonly path: string
  earliestDay: number
  latestDay: number
}

/**
 * Searches for many expiry dates in the same runs, by giving each test a clock of its own. Tests that share state may
 * then fail for the wrong reason, so each answer is only a guess, for runs with one clock to confirm.
 * @returns The day by subject.
 */
export async function guessExpiries(
  expiring: readonly { subject: Subject; onset: Onset }[],
  { runs, roll, survey, present }: { runs: Runs; roll: Roll; survey: Survey; present: RunMoment },
): Promise<Map<string, number>> {
  const guesses = new Map<string, number>()
  let open = expiring.flatMap(({ subject, onset }): Search[] =>
    subject.path ? [{ subject, path: subject.path, ...onset }] : [],
  )
  const middleOf = (search: Search) => Math.floor((search.earliestDay + search.latestDay) / 2)
  const offsetOf = (search: Search) => endOfDay(middleOf(search), present.zone, runs.leadMs).epochMs - present.epochMs
  const hasOwnReads = ({ path, subject }: Search) => survey.readsInTest(path, subject.titles)

  while (open.length > 0) {
    const offsets: Record<string, FileOffsets> = {}
    for (const path of new Set(open.map((search) => search.path))) {
      const inFile = open.filter((search) => search.path === path)
      const fileMs = offsetOf(inFile.find((search) => !hasOwnReads(search)) ?? (inFile[0] as Search))
      const testsMs = inFile.filter(hasOwnReads).map((search) => [testKey(search.subject.titles), offsetOf(search)])
      offsets[path] = { fileMs, testsMs: Object.fromEntries(testsMs) }
    }
    // A test that only uses what its file read as it loaded can be searched for only while the file is at its time.
    open = open.filter((search) => hasOwnReads(search) || offsetOf(search) === offsets[search.path]?.fileMs)
    const moment = { ...present, reason: 'each expiring test at a day of its own' }
    const run = await runs.one({ moment, files: new Set(Object.keys(offsets)), offsets })
    if (!run) break
    const { byId } = roll.outcomesOf(run)
    for (const search of open) {
      if (byId.get(search.subject.id)?.error === undefined) search.earliestDay = middleOf(search) + 1
      else search.latestDay = middleOf(search)
      if (search.earliestDay === search.latestDay) guesses.set(search.subject.id, search.latestDay)
    }
    open = open.filter((search) => search.earliestDay < search.latestDay)
  }
  return guesses
}
