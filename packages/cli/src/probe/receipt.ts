import { writeFileSync } from 'node:fs'
import type { Timeline } from '@stilltime/core/launcher'
import { isLauncher, mainScript } from './main-script.ts'

/** Runs in each Node process of a `stilltime run`, before its own code. Returns true once there is a receipt. */
export function probe({ receiptFile = '' }: Timeline): boolean {
  if (isLauncher(mainScript())) return false
  try {
    writeFileSync(receiptFile, '')
  } catch {
    // The command has ended, and its folder is gone. This process must run all the same.
  }
  return true
}
