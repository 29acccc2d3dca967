import { writeFileSync } from 'node:fs'
import { isLauncher, mainScript } from './main-script.ts'

/** Names the file by which a process tells `stilltime run` that it took the time. */
export const RECEIPT_VARIABLE = 'STILLTIME_RECEIPT'

/** Runs in each Node process of a `stilltime run`, before its own code. Returns true once there is a receipt. */
export function probe(): boolean {
  if (isLauncher(mainScript())) return false
  try {
    writeFileSync(process.env[RECEIPT_VARIABLE] ?? '', 'taken')
  } catch {
    // The command has ended, or the variable was left behind. The program must run all the same.
  }
  return true
}
