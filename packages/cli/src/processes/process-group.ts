import type { ChildProcess } from 'node:child_process'
import { endListed } from '../windows/roster.ts'

/** A command and all that it has started. */
export interface Group {
  /** The command, which was started detached. On Windows it is left out once it may have exited. */
  readonly pid?: number | undefined
  /** On Windows, the `rosterFolder` of its timeline. */
  readonly rosterFolder?: string | undefined
}

/** The group of a command, as it is now. */
export function groupOf({ pid, exitCode, signalCode }: ChildProcess, rosterFolder: string | undefined): Group {
  return rosterFolder && (exitCode !== null || signalCode !== null) ? { rosterFolder } : { pid, rosterFolder }
}

/** Signals every process of a group. On Windows any signal ends them. */
export function signalGroup({ pid, rosterFolder }: Group, signal: NodeJS.Signals): void {
  try {
    if (rosterFolder) endListed(rosterFolder, pid)
    else if (pid !== undefined) process.kill(-pid, signal)
  } catch {
    // The whole group has ended already.
  }
}
