import { appendFileSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'

/** Names the folder in which the processes of one run leave their records. */
export const RECORDS_VARIABLE = 'STILLTIME_HUNT_RECORDS'

/** The runners whose tests a hunt can name. */
export type RunnerName = 'Vitest' | 'Jest' | 'Mocha' | 'node:test'

/** How one test ended. Skipped tests leave no record. */
export interface TestRecord {
  readonly type: 'test'
  readonly file: string | undefined
  readonly titles: readonly string[]
  /** The first line of the error. Undefined for a pass. */
  readonly error: string | undefined
  /** A file, suite or hook, which runners mention only when it fails. */
  readonly onlyWhenFailed?: boolean
}

/** What a process under a hunt tells the hunt. */
export type RunRecord =
  | TestRecord
  | { readonly type: 'reached' }
  | { readonly type: 'browser' }
  | { readonly type: 'runner'; readonly name: RunnerName; readonly snapshotFlags: readonly string[] }

// Saved at load, since Mocha and node:test run the user's tests, and their mocks, in this process.
const append = appendFileSync
const folder = process.env[RECORDS_VARIABLE]

/** Writes at once, so that a run that is killed keeps what it had found. */
export function record(entry: RunRecord): void {
  if (!folder) return
  try {
    append(join(folder, `${process.pid}.jsonl`), `${JSON.stringify(entry)}\n`)
  } catch (error) {
    // A daemon may outlive the run that started it, and so the folder.
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error
  }
}

/** The first line of whatever a test threw, without colours. */
export function firstLine(thrown: unknown): string {
  const { name, message } = Object(thrown) as { name?: unknown; message?: unknown }
  let text = Object(thrown) === thrown ? '' : String(thrown ?? '')
  if (typeof message === 'string') text = [name, message.trim()].filter(Boolean).join(': ')
  const line = stripVTControlCharacters(text).trim().split(/\r?\n/, 1)[0]
  return line?.trim() || 'Failed with no message'
}

/** Records the failure of something other than a test. With no titles, it is the file's. */
export function recordFailure(file: string | undefined, titles: readonly string[], thrown: unknown): void {
  const shown = titles.length > 0 ? titles : ['(the file as a whole)']
  record({ type: 'test', file, titles: shown, error: firstLine(thrown), onlyWhenFailed: true })
}
