import { existsSync } from 'node:fs'
import { temporaryClockFolder } from '@stilltime/core/launcher'

const FOLDER_VARIABLE = 'STILLTIME_SERVER_CLOCK'

/** The folder for `server: 'shared'`. The first process of a run makes it, and its workers inherit the name. */
export function serversFolder(): string {
  const inherited = process.env[FOLDER_VARIABLE]
  const folder = inherited && existsSync(inherited) ? inherited : temporaryClockFolder().path
  process.env[FOLDER_VARIABLE] = folder
  return folder
}
