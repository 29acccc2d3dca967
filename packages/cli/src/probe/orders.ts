import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { RECORDS_VARIABLE } from './records.ts'

/** Lies in the folder of a run's records. */
export const ORDERS_FILE = 'orders.json'

/** What a hunt asks of the runners in one run. */
export interface Orders {
  /** The only test files to run, by absolute path. */
  readonly files?: readonly string[] | undefined
  /** Which call of `node --test` runs each file. A command may hold several. */
  readonly callers?: Readonly<Record<string, readonly string[]>> | undefined
  /** Set where the run tells nothing of coverage, or has to give lines as they are written. */
  readonly skipsCoverage?: boolean | undefined
  /** Add no flag, since the runner does not start with them. */
  readonly addsNothing?: boolean | undefined
}

/** This run's orders. */
export function readOrders(): Orders {
  const path = join(process.env[RECORDS_VARIABLE] ?? '', ORDERS_FILE)
  return process.env[RECORDS_VARIABLE] && existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {}
}
