import { printable } from '../text.ts'
import { type Changes, Uneditable } from './changes.ts'

/** Where a command runs and prints. */
export interface Terminal {
  readonly cwd: string
  print(text: string): void
}

/** A place that a command leaves to the user. */
export interface Leftover {
  readonly path: string
  readonly line?: number | undefined
  /** What is in the way, and what to do. */
  readonly advice: string
}

export function leftoverFrom(error: unknown, path: string, wayOut = ''): Leftover {
  if (!(error instanceof Uneditable)) throw error
  return { path, line: error.line, advice: `${error.message} ${wayOut}`.trim() }
}

/** Saves the changes, or shows them, and lists what is left. Gives the number of files changed and the exit code. */
export function conclude(
  changes: Changes,
  leftovers: readonly Leftover[],
  isDryRun: boolean,
  { print }: Terminal,
): { changed: number; code: number } {
  const left = [...leftovers]
  let changed = 0
  for (const path of changes.paths()) {
    try {
      if (!isDryRun) changes.save(path)
      print(isDryRun ? changes.diff(path) : `${changes.isNew(path) ? 'Created' : 'Changed'} ${changes.nameOf(path)}`)
      changed++
    } catch (error) {
      left.push(leftoverFrom(error, path))
      // The files that follow would name one that is not there.
      if (changes.isNew(path)) break
    }
  }
  const lines = left.map(
    ({ path, line, advice }) => `  ${changes.nameOf(path)}${line ? `:${line}` : ''}  ${printable(advice)}`,
  )
  if (left.length > 0) print(`${changed > 0 ? '\n' : ''}Left for you:\n${[...new Set(lines)].join('\n')}\n`)
  return { changed, code: left.length > 0 ? 1 : 0 }
}
