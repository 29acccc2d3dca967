// Windows has no groups of processes. So each Node process of a command lists itself in a folder for as long as it lives.
import { spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync } from 'node:fs'
import { join } from 'node:path'

const LEAVING_MS = 5000

/** Makes the `rosterFolder` of a timeline inside `folder`. Undefined on other systems. */
export function createRoster(folder: string): string | undefined {
  if (process.platform !== 'win32') return undefined
  const rosterFolder = join(folder, 'processes')
  mkdirSync(rosterFolder)
  return rosterFolder
}

function listedIn(rosterFolder: string): number[] {
  try {
    return readdirSync(rosterFolder).map(Number).filter(Number.isInteger)
  } catch {
    return []
  }
}

function end(pid: number): void {
  try {
    process.kill(pid)
  } catch {
    // It has ended already.
  }
}

/** Ends these processes and, where `taskkill` can find them, the other programs that they have started. */
function endTrees(pids: readonly number[]): void {
  const args = [...pids.flatMap((pid) => ['/pid', String(pid)]), '/t', '/f']
  // By its full path, since Windows would look in the project's folder first.
  const taskkill = join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe')
  spawnSync(taskkill, args, { stdio: 'ignore', windowsHide: true })
}

/** Ends every process on a roster, and `leader`, which must not have exited: its number could be another's by now. */
export function endListed(rosterFolder: string, leader: number | undefined): void {
  const alive = (): number[] => [...new Set([...(leader === undefined ? [] : [leader]), ...listedIn(rosterFolder)])]
  const pids = alive()
  if (pids.length === 0) return
  endTrees(pids)
  // Any that `taskkill` missed, or that started meanwhile. A process leaves the roster a moment after it is ended.
  const giveUpMs = performance.now() + LEAVING_MS
  for (let left = alive(); left.length > 0 && performance.now() < giveUpMs; left = listedIn(rosterFolder)) {
    for (const pid of left) end(pid)
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20)
  }
}
