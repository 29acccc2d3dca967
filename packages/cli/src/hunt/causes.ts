import { count } from '../text.ts'
import type { Entry } from './entries.ts'

const SHOWN_TESTS = 3
const SHOWN_FILES = 3

/** An error without the values that differ from test to test. */
function shapeOf(error: string): string {
  return error.replace(/'[^']*'|"[^"]*"|\d+/g, '')
}

/** Tests that start to fail on one day have one cause. Others must fail at the same times and in the same way. */
function causeOf(entry: Entry): string {
  const { kind, summary, reproduce, error, name } = entry
  if (kind === 'expiry' && entry.failedAt.length > 0) return summary
  if (kind === 'race' && entry.reads.length === 2) return summary
  if (kind === 'locale' || kind === 'slow') return JSON.stringify([summary, shapeOf(error)])
  if (kind === 'hazard') return JSON.stringify([entry.pattern ?? entry.at, reproduce, shapeOf(error)])
  return JSON.stringify([summary, error, kind === 'expiry' && name])
}

/** Entries that seem to have one cause, together. Both the groups and their members keep their order. */
export function byCause(entries: readonly Entry[]): Entry[][] {
  const groups = new Map<string, Entry[]>()
  for (const entry of entries) {
    if (!groups.get(causeOf(entry))?.push(entry)) groups.set(causeOf(entry), [entry])
  }
  return [...groups.values()]
}

/** A few of a group, from as many files as may be, and a line for the rest. */
export function sampleOf(group: readonly Entry[]): { shown: Entry[]; rest: string | undefined } {
  if (group.length <= SHOWN_TESTS + 1) return { shown: [...group], rest: undefined }
  const firstOfFiles = group.filter((entry) => group.find(({ file }) => file === entry.file) === entry)
  const shown = [...new Set([...firstOfFiles, ...group])].slice(0, SHOWN_TESTS)
  const others = group.filter((entry) => !shown.includes(entry))
  const files = [...new Set(others.flatMap(({ file }) => file ?? []))]
  const where = files.length > SHOWN_FILES ? count(files.length, 'file') : files.join(', ')
  return { shown, rest: `and ${others.length} more${where && ` in ${where}`}` }
}
