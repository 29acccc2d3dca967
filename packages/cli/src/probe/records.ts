import { appendFileSync } from 'node:fs'
import { join } from 'node:path'
import type { CalendarUse } from '../watch/calendar-use.ts'
import { describeFailure, lineOf } from './failure.ts'

/** Names the folder in which the processes of one run leave their records. */
export const RECORDS_VARIABLE = 'STILLTIME_HUNT_RECORDS'

/** The runners whose tests a hunt can name. */
export type RunnerName = 'Vitest' | 'Jest' | 'Mocha' | 'node:test'

/** How one test ended, unless it was skipped. */
export interface TestRecord {
  readonly type: 'test'
  readonly file: string | undefined
  /** The runner's project, where it has several. */
  readonly project?: string | undefined
  readonly titles: readonly string[]
  /** The error on one line, with its values. Undefined for a pass. */
  readonly error: string | undefined
  /** Where in the file it was thrown. */
  readonly line?: number | undefined
  /** A file, suite or hook, which runners mention only when it fails. */
  readonly onlyWhenFailed?: boolean
}

/** A test file used the clock, the zone or the locale, or started a process that may have. */
export interface UseRecord {
  readonly type: 'use'
  readonly what: 'clock' | 'zone' | 'locale' | 'launch'
  /** Undefined where any file may depend on it. `site` then says where it was. */
  readonly file: string | undefined
  readonly site: string | undefined
  readonly sharesModules: boolean
  /** The zone that it was in, if the project had set a `TZ` of its own. */
  readonly ownZone: string | undefined
}

/** One read of the clock that counts towards a turn. */
export interface ReadRecord {
  readonly type: 'read'
  readonly file: string | undefined
  /** Undefined outside a test. */
  readonly titles: readonly string[] | undefined
  /** `src/a.js:3` and its callers. Empty in a survey. */
  readonly sites: readonly string[]
}

/** A race that real work lost to the clock, in a run with `--slow`. A test's last is the likeliest cause of its failure. */
export interface LostRecord {
  readonly type: 'lost'
  readonly file: string | undefined
  readonly titles: readonly string[] | undefined
  /** The timer that fired, as `setTimeout of 50 ms at src/a.js:3`. */
  readonly timer: string | undefined
  /** Otherwise, the two places that read the clock. */
  readonly reads: readonly string[]
  /** As `the child process git (src/a.js:2)`. */
  readonly work: string | undefined
}

/** What a process under a hunt tells the hunt. */
export type RunRecord =
  | TestRecord
  | UseRecord
  | ReadRecord
  | LostRecord
  | ({ readonly type: 'calendar'; readonly file: string } & CalendarUse)
  /** A test that was skipped, or a suite with all that is in it. */
  | ({ readonly type: 'skipped' } & Origin)
  /** A runner that runs many files got to the end of them. */
  | { readonly type: 'finished' }
  | { readonly type: 'reached' }
  | { readonly type: 'browser' }
  | { readonly type: 'remark'; readonly text: string }
  | { readonly type: 'certificate'; readonly der: string; readonly isPeers: boolean; readonly file: string | undefined }
  | { readonly type: 'file'; readonly file: string; readonly caller: string }
  | {
      readonly type: 'runner'
      readonly name: RunnerName
      readonly version?: string | undefined
      readonly snapshotFlags: readonly string[]
    }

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

/** Which test a record is of. */
export type Origin = Pick<TestRecord, 'file' | 'project' | 'titles'>

/** Records how a test ended. */
export function recordTest(origin: Origin, failure: { thrown: unknown } | undefined, onlyWhenFailed = false): void {
  const error = failure && describeFailure(failure.thrown)
  record({ type: 'test', ...origin, error, line: failure && lineOf(failure.thrown, origin.file), onlyWhenFailed })
}

/** Records the failure of something other than a test. With no titles, it is the file's. */
export function recordFailure(origin: Origin, thrown: unknown): void {
  const titles = origin.titles.length > 0 ? origin.titles : ['(the file as a whole)']
  recordTest({ ...origin, titles }, { thrown }, true)
}
