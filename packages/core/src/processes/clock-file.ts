import { engine } from '../scopes/engine.ts'
import { nodeModule } from './node.ts'
import { recordReader, writeRecord } from './record-file.ts'
import type { ClockAddress, Course, Setting } from './timeline.ts'
import { OTHER_TEMPORARY_FOLDER, writingIn } from './writing.ts'

const FILE_NAME = /^stilltime-clock-(\d+)-\d+$/
const OWNER_CHECK_MS = 250

/** The owner's end of a clock's file. */
export interface ClockFile {
  readonly address: Omit<ClockAddress, 'atLaunch'>
  write(setting: Setting & { readonly course: Course }): void
  close(): void
}

function isAlive(pid: number): boolean {
  try {
    return nodeModule('process').kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

function removeFilesOfDeadOwners(folder: string): void {
  const fs = nodeModule('fs')
  for (const name of fs.readdirSync(folder)) {
    const ownerPid = FILE_NAME.exec(name)?.[1]
    if (!ownerPid || isAlive(Number(ownerPid))) continue
    try {
      fs.unlinkSync(nodeModule('path').join(folder, name))
    } catch {
      // Another user's, or another process came first.
    }
  }
}

/** Makes a file in the temporary folder, which is emptied when the clock ends. On Linux it has no name there, so that not even a crash leaves it behind. */
export function createClockFile(): ClockFile {
  const fs = nodeModule('fs')
  const process = nodeModule('process')
  const folder = nodeModule('os').tmpdir()
  // Tests stub Math.random.
  const token = nodeModule('crypto').randomInt(2 ** 47)
  const namedPath = nodeModule('path').resolve(folder, `stilltime-clock-${process.pid}-${token}`)
  const writing = <Result>(write: () => Result) => writingIn(folder, OTHER_TEMPORARY_FOLDER, write)
  const descriptor = writing(() => fs.openSync(namedPath, 'wx', 0o600))
  const namelessPath = `/proc/${process.pid}/fd/${descriptor}`
  const isNameless = process.platform === 'linux' && fs.existsSync(namelessPath)
  const remove = () => fs.rmSync(namedPath, { force: true })
  if (isNameless) {
    remove()
  } else {
    removeFilesOfDeadOwners(folder)
    process.once('exit', remove)
  }

  return {
    address: { path: isNameless ? namelessPath : namedPath, token, ownerPid: process.pid },
    write: (setting) => writing(() => writeRecord(fs, descriptor, { ...setting, token })),
    close() {
      fs.ftruncateSync(descriptor)
      fs.closeSync(descriptor)
      if (isNameless) return
      process.off('exit', remove)
      remove()
    },
  }
}

/** Reads a clock from another process or thread. The reader answers undefined once the clock or its owner has ended. */
export function followClock({ path, token, ownerPid, atLaunch }: ClockAddress): () => Setting | undefined {
  // Saved now, since the code in this process may mock them.
  const { closeSync, openSync, statSync } = nodeModule('fs')
  let descriptor: number | undefined
  try {
    // After the clock's end, its descriptor's number can belong to a pipe, and opening one may block.
    if (statSync(path).isFile()) descriptor = openSync(path, 'r')
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') return () => atLaunch
  }

  const read =
    descriptor === undefined ? undefined : recordReader<Setting & { token: number }>(nodeModule('fs'), descriptor)
  let ownerSeenMs = Number.NEGATIVE_INFINITY

  function isOwnerAlive(): boolean {
    const nowMs = engine.runtime.realNowMs()
    if (Math.abs(nowMs - ownerSeenMs) < OWNER_CHECK_MS) return true
    ownerSeenMs = nowMs
    return isAlive(ownerPid)
  }

  return () => {
    if (descriptor === undefined) return undefined
    const record = read?.()
    if (record?.token === token && isOwnerAlive()) return record
    closeSync(descriptor)
    descriptor = undefined
    return undefined
  }
}
